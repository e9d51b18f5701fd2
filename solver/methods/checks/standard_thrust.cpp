#include "solver/methods/checks/standard_thrust.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/calculus.hpp"

namespace intrados {
namespace {

constexpr std::size_t mostPointLoads = 3;

bool isLevelParabola(const Structure& structure) {
  const Axis& axis = structure.axis();
  const Curve& curve = axis.segment(0).curve();
  const auto coefficients =
      axis.size() == 1 ? coefficientsIn(curve.y, curve.variable) : std::nullopt;
  return coefficients && coefficients->size() == 3 && structure.heightOfB().isZero();
}

/// The sum of 5PL·k(1 − k)(1 + k − k²)/(8h); none unless every load is a vertical force.
std::optional<Formula> standardThrust(const Structure& structure, const Loading& loading,
                                      const Page& page) {
  const Formula span = structure.span();
  const Formula rise =
      structure.geometry.written(structure.geometry.at(Length(structure.geometry.span) / 2).y());
  Formula sum;
  for (std::size_t index = 0; index < loading.size(); ++index) {
    const Station& at = loading[index].start();
    const std::vector<Component> here = loading.componentsAt(at);
    if (loading[index].isSpread() || here.size() != 1 || here[0].kind != Component::Kind::Down) {
      return {};
    }
    const Formula k = page.define(loading.size() == 1 ? Name("k") : Name("k").sub(index + 1),
                                  dim::number, structure.geometry.written(at.x()) / span);
    sum = sum + times(here[0].size, 5 * span * k * (1 - k) * (1 + k - square(k))) / (8 * rise);
  }
  return sum;
}

} // namespace

bool showStandardThrust(const Structure& structure, const ForceSystem& system, const Page& page) {
  const Loading& loading = *system.loading;
  if (structure.fixedEnds || !structure.holdsB || loading.size() == 0 ||
      loading.size() > mostPointLoads || !isLevelParabola(structure)) {
    return false;
  }
  const Formula& thrust = system.reactions.inwardB;
  const std::optional<Formula> standard =
      standardThrust(structure, loading, page.sheet().scratch());
  if (!standard || standard->evaluate() != thrust.evaluate()) {
    return false;
  }
  page.say("check.standard_thrust"_phrase);
  const Quantity quoted =
      page.define(Name("H").primed(), dim::force, standardThrust(structure, loading, page).value());
  page.add(Check{quoted - thrust, page.shown(dim::force), {}});
  return true;
}

} // namespace intrados
