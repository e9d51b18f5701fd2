#include "solver/methods/checks/standard_results.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/route.hpp"
#include "solver/math/calculus.hpp"
#include "solver/methods/elastic/thrust_formula.hpp"
#include "solver/methods/sections/numeric_section.hpp"
#include "solver/verify/equilibrium.hpp"

#include <cmath>

namespace intrados {
namespace {

/// A book's formula for one reaction.
struct Quotation {
  Reaction reaction;
  Formula formula;
};
using Quotations = std::vector<Quotation>;

/// On a standard arch the two ends have one thrust, which takes the letter of neither.
Name nameOf(Reaction reaction) { return reaction == inwardB ? "thrust"_role : reaction.name(); }

/// A load P at the fraction k of the span.
struct StandingLoad {
  Formula load;
  Formula k;
  Formula span;
  Formula rise;
};

Quotations onSemicircle(const StandingLoad& standing) {
  const auto& [load, k, span, rise] = standing;
  return {{inwardB, 4 * load * k * (1 - k) / Formula(Value::pi())}};
}

Quotations onTwoHingedParabola(const StandingLoad& standing) {
  const auto& [load, k, span, rise] = standing;
  return {{inwardB, 5 * load * span * k * (1 - k) * (1 + k - square(k)) / (8 * rise)}};
}

Quotations onFixedParabola(const StandingLoad& standing) {
  const auto& [load, k, span, rise] = standing;
  return {{inwardB, 15 * load * span * square(k) * square(1 - k) / (4 * rise)},
          {momentA, load * span * k * square(1 - k) * (5 * k - 2) / 2},
          {momentB, load * span * square(k) * (1 - k) * (3 - 5 * k) / 2}};
}

class Book {
public:
  Book(const LoadedStructure& loaded, const Loading& loading, const std::optional<Closure>& closure,
       const OpenStep& step)
      : structure_(&loaded.structure), rib_(&loaded.rib), loading_(&loading), closure_(&closure),
        step_(step) {}

  /// The formulas, each after the conditions under which it holds.
  [[nodiscard]] std::optional<Quotations> lookUp() const {
    const Structure& structure = *structure_;
    const bool thrusts =
        structure.thrust() != nullptr && (!structure.tie || structure.tie->height.value.isZero());
    const bool isPinned = thrusts && !structure.tie;
    const bool isFixed = structure.holds(twoPins) && structure.holds(momentA) &&
                         structure.holds(momentB) && !structure.tie && !structure.leans();
    const bool isElastic = closure_->has_value() && !structure.isHinged();
    const bool pointLoadsBend =
        isElastic && hasFewPointLoads() && closure_->value().isOfBendingAlone();
    const bool isParabola = isElastic && isSecantParabola();
    return tryRoutes<Quotations>({
        {thrusts && structure.isHinged() &&
             2 * structure.hinge().point.x == structure.geometry.span.value &&
             uniformParts() == 1 && !step_.sheet().isSymbolic(),
         [&] { return ofThreeHinges(); }},
        {pointLoadsBend && isPinned && isUniformSemicircle(structure, *rib_),
         [&] { return ofPointLoads("check.of_semicircle"_phrase, onSemicircle); }},
        {pointLoadsBend && isPinned && isParabola,
         [&] { return ofPointLoads("check.of_pinned_parabola"_phrase, onTwoHingedParabola); }},
        {pointLoadsBend && isFixed && isParabola,
         [&] { return ofPointLoads("check.of_fixed_parabola"_phrase, onFixedParabola); }},
        {thrusts && isParabola &&
             (loading_->size() == 0 || uniformParts() == 1 || uniformParts() == 2),
         [&] { return ofIntegrals(closure_->value()); }},
    });
  }

private:
  /// Whether the axis is one parabola, on which the second moment goes as the secant of the slope.
  [[nodiscard]] bool isSecantParabola() const {
    const Curve& curve = structure_->axis().segment(0).curve();
    const auto powers = coefficientsIn(curve.y, curve.variable);
    return structure_->axis().size() == 1 && powers && powers->size() == 3 &&
           rib_->bendingWeight(0).evaluate() == 1;
  }

  [[nodiscard]] bool hasFewPointLoads() const {
    constexpr std::size_t most = 3;
    bool holds = loading_->size() > 0 && loading_->size() <= most;
    for (std::size_t index = 0; holds && index < loading_->size(); ++index) {
      const std::vector<Component> here = loading_->componentsAt((*loading_)[index].start());
      holds = !(*loading_)[index].isSpread() && here.size() == 1 &&
              here[0].kind == Component::Kind::Down;
    }
    return holds;
  }

  /// The span over the loaded length, where the only load is uniform, acts down on the plan and
  /// reaches a support. Otherwise 0.
  [[nodiscard]] Value uniformParts() const {
    if (loading_->size() != 1) {
      return 0;
    }
    const LoadPicture picture = loading_->pictures().front();
    const auto* spread = std::get_if<DistributedPicture>(&picture);
    const Value& span = structure_->geometry.span.value;
    const Value& from = (*loading_)[0].start().point.x;
    const Value& to = (*loading_)[0].end().point.x;
    const bool holds = spread != nullptr && spread->isUniform() &&
                       spread->measure == DistributedPicture::Measure::Projected &&
                       spread->direction == Point{0, -1} && (from.isZero() || to == span);
    return holds ? span / (to - from) : 0;
  }

  [[nodiscard]] Formula intensity() const {
    return std::get<DistributedPicture>(loading_->pictures().front()).start;
  }
  [[nodiscard]] Formula rise() const {
    const Geometry& geometry = structure_->geometry;
    return geometry.written(geometry.at(Length(geometry.span) / 2).y());
  }
  [[nodiscard]] Reaction thrust() const { return structure_->tie ? tieForce : inwardB; }

  [[nodiscard]] Quotations ofThreeHinges() const {
    step_.say("check.standard_thrust"_phrase);
    return {{thrust(), intensity() * square(structure_->span()) /
                           (8 * structure_->geometry.written(structure_->hinge().y()))}};
  }

  [[nodiscard]] Quotations ofPointLoads(Phrase arch,
                                        Quotations (*formulas)(const StandingLoad&)) const {
    step_.say("check.standard_results"_phrase, {nested(arch)});
    Quotations sums;
    for (std::size_t index = 0; index < loading_->size(); ++index) {
      const Station& at = (*loading_)[index].start();
      const Name name =
          loading_->size() == 1 ? "span_fraction"_role : "span_fraction"_role.sub(index + 1);
      const Quantity k = step_.define(name, dim::number,
                                      structure_->geometry.written(at.x()) / structure_->span());
      const Quotations terms =
          formulas({loading_->componentsAt(at).front().size, k, structure_->span(), rise()});
      sums.resize(terms.size());
      for (std::size_t row = 0; row < terms.size(); ++row) {
        sums[row] = {terms[row].reaction, sums[row].formula + terms[row].formula};
      }
    }
    return sums;
  }

  /// Temperature, settlement and yield keep the terms that the working gave them.
  [[nodiscard]] Quotations ofIntegrals(const Closure& closure) const {
    const Formula span = structure_->span();
    const Dimension volume = dim::area * dim::length;
    step_.say("check.standard_integrals"_phrase, {nameOf(thrust())});
    Formula gap;
    if (loading_->size() > 0) {
      gap = step_.define("gap"_role.in(Case::Loads).in(Case::Compared), dim::force * volume,
                         intensity() * rise() * pow(span, 3) / Formula(15 * uniformParts()));
    }
    const Case part = closure.otherFlexibility.isNothing() ? Case::Actual : Case::Bending;
    const Quantity flexibility = step_.define("flexibility"_role.in(part).in(Case::Compared),
                                              volume, 8 * square(rise()) * span / 15);
    return {{thrust(), (gap + closure.otherGaps) / (flexibility + closure.otherFlexibility)}};
  }

  const Structure* structure_;
  const Rib* rib_;
  const Loading* loading_;
  const std::optional<Closure>* closure_;
  OpenStep step_;
};

} // namespace

bool showStandardResults(const LoadedStructure& loaded, const ForceSystem& system,
                         const std::optional<Closure>& closure, const OpenStep& step) {
  const Structure& structure = loaded.structure;
  if (!step.records() || !structure.kind->carries(Scalar::Normal) ||
      !structure.heightOfB().isZero()) {
    return false;
  }
  const std::optional<Quotations> quotations =
      Book(loaded, *system.loading, closure, step).lookUp();
  for (const auto& [reaction, formula] : quotations.value_or(Quotations())) {
    const Dimension dimension = reaction.kind == Reaction::Kind::Turn ? dim::moment : dim::force;
    const Quantity quoted = step.define(nameOf(reaction).in(Case::Compared), dimension, formula);
    const Formula miss = quoted - system.reactions[reaction];
    const double size = std::abs(sampled(quoted.value, loaded.sample)) +
                        loaded.forceScale() * reachOf(structure, dimension, loaded.sample);
    requireWithin(valueAtSample(miss, loaded.sample).toDouble(), checkTolerance * size,
                  "a reaction disagrees with its standard formula");
    step.add(Check{miss, step.shown(dimension), {}});
  }
  return quotations.has_value();
}

} // namespace intrados
