#include "solver/methods/moving/placed_load.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/forces/support_forces.hpp"
#include "solver/model/loads/concentrated.hpp"
#include "solver/model/loads/projected.hpp"
#include "solver/model/scalar_kind.hpp"

#include <cmath>

namespace intrados {
namespace {

constexpr std::size_t mostLoads = 4;

struct Standing {
  Loading loading;
  std::vector<Remark> places;
};

Standing stand(const Geometry& geometry, const PlacedLoad& placed) {
  std::vector<Loading::Item> loads;
  std::vector<Remark> places;
  for (const Arrow& axle : placed.axles) {
    loads.push_back({pointLoad(geometry.axis.atX(axle.at.x), axle.label, Direction::Down)});
    places.push_back({"trial.at"_phrase, {axle.label.name, someLength(axle.at.x)}});
  }
  std::vector<std::pair<Value, Value>> joined;
  for (const auto& [from, to] : placed.covered) {
    if (!joined.empty() && joined.back().second == from) {
      joined.back().second = to;
    } else {
      joined.emplace_back(from, to);
    }
  }
  for (const auto& [from, to] : joined) {
    const Quantity& intensity = placed.intensity.value();
    for (LoadPtr& load : projectedLoads(geometry, geometry.axis.atX(from), geometry.axis.atX(to),
                                        {intensity, intensity}, Direction::Down)) {
      loads.push_back({std::move(load)});
    }
    places.push_back({"check.covering"_phrase, {intensity.name, someLength(from), someLength(to)}});
  }
  return {Loading(geometry, std::move(loads)), std::move(places)};
}

Formula effectByStatics(LoadedStructure& loaded, const PlacedLoad& placed, const Page& page) {
  const Standing standing = stand(loaded.structure.geometry, placed);
  page.say("check.standing"_phrase, {standing.places});
  const ForceSystem system{&standing.loading, loaded.reactionsTo(standing.loading, page)};
  const auto& section = placed.line->section;
  return section ? Formula(Section(loaded.structure, *section, page)
                               .force(placed.scalar, system, placed.side))
                 : reactionNamed(loaded.structure, system.reactions, placed.scalar);
}

} // namespace

bool solveWhereItStands(LoadedStructure& loaded, const PlacedLoad& placed, const Page& page) {
  if (loaded.sheet.isSymbolic() || loaded.structure.indeterminacy() > 0 ||
      isOfBeam(placed.scalar) || !loaded.structure.columns.empty() ||
      placed.axles.size() + placed.covered.size() > mostLoads) {
    return false;
  }
  bool agrees = false;
  ifWithinReach([&] {
    const double direct =
        effectByStatics(loaded, placed, loaded.sheet.scratch()).evaluate().toDouble();
    agrees = std::abs(direct - placed.effect.value.toDouble()) <= 1e-10 * std::abs(direct);
  });
  if (agrees) {
    const Formula direct = effectByStatics(loaded, placed, page.brief());
    page.add(Check{direct - leaf(placed.effect), placed.effect.dimension, {}});
  }
  return agrees;
}

} // namespace intrados
