#include "solver/methods/checks/standard_results.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/algebra/fraction.hpp"
#include "solver/methods/sections/numeric_section.hpp"
#include "solver/verify/equilibrium.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace intrados {
namespace {

/// A book's formula for one reaction.
struct Quotation {
  Reaction reaction;
  Formula formula;
};
using Quotations = std::vector<Quotation>;

/// A point load at the fraction k of the span, or a uniform one over that fraction from A or B.
struct StandingLoad {
  Formula load;
  Formula k;
  bool spread = false;
  bool fromA = true;
};

class Book {
public:
  Book(const LoadedStructure& loaded, const ForceSystem& system,
       const std::optional<Closure>& closure, const OpenStep& step)
      : loaded_(&loaded), structure_(&loaded.structure), rib_(&loaded.rib), system_(&system),
        closure_(closure.value_or(Closure())), isElastic_(closure && !structure_->isHinged()),
        span_(structure_->span()), step_(step) {}

  /// The formulas, each after the conditions under which it holds.
  void lookUp() {
    const Structure& structure = *structure_;
    const Geometry& geometry = structure.geometry;
    const bool thrusts =
        structure.thrust() != nullptr && (!structure.tie || structure.tie->height.value.isZero());
    const bool isClamped = isElastic_ && structure.holds(twoPins) && structure.holds(momentA) &&
                           structure.holds(momentB) && !structure.tie && !structure.leans();
    const bool isFixed = isClamped && closure_.isOfBendingAlone;
    const std::optional<std::vector<StandingLoad>> loads = standingLoads();
    if (!loads) {
      if (isElastic_ && (isFixed || (thrusts && !structure.tie)) && closure_.isOfBendingAlone &&
          isPortal() && system_->loading->size() == 1) {
        quoteSway();
      }
      return;
    }
    const bool spread = loads->size() == 1 && loads->front().spread;
    const Value share = spread ? loads->front().k.evaluate() : Value();
    const bool isPlain = !spread || share == 1 || 2 * share == 1;
    const bool isPinned = thrusts && isElastic_;
    const bool isParabola = isElastic_ && rib_->isSecantParabola();
    const bool isSemicircle = isElastic_ && geometry.radius &&
                              2 * geometry.radius->value == geometry.span.value &&
                              rib_->weight(0).evaluate() == geometry.radius->value;
    const bool isExact = !loaded_->work.rule();
    const bool isCurved = geometry.axis.size() == 1 && !step_.sheet().isSymbolic();
    if (thrusts && structure.isHinged() && 2 * structure.hinge().point.x == geometry.span.value &&
        share == 1 && !step_.sheet().isSymbolic()) {
      step_.say("check.standard_thrust"_phrase);
      compare({{thrust(), loads->front().load * square(span_) /
                              (8 * geometry.written(structure.hinge().y()))}},
              true);
    } else if (isParabola && isExact && loads->empty() && isOnlyHeated() &&
               (isPinned || isClamped)) {
      step_.say("check.standard"_phrase, {nested(isClamped ? "check.of_fixed_parabola"_phrase
                                                           : "check.of_pinned_parabola"_phrase)});
      compare({{thrust(), (isClamped ? 45 : 15) * rib_->rigidity() * rib_->thermalStrain() /
                              ((isClamped ? 4 : 8) * square(rib_->rise()))}},
              true);
    } else if (isFixed && isSemicircle && isExact && loads->size() == 1 && !spread &&
               2 * loads->front().k.evaluate() == 1) {
      const Formula pi(Value::pi());
      step_.say("check.standard"_phrase, {nested("check.of_fixed_semicircle"_phrase)});
      compare({{thrust(), loads->front().load * (4 - pi) / (square(pi) - 8)}}, true);
    } else if (isPinned && isSemicircle && isPlain && isExact) {
      quote("check.of_semicircle"_phrase, *loads, &Book::onSemicircle, true);
    } else if ((isPinned || isFixed) && isPortal() && (!spread || share == 1) && isExact) {
      ratio_ = Formula((rib_->weight(0) / rib_->weight(1)).evaluate()) * rib_->rise() / span_;
      quote("check.of_portal"_phrase, *loads, &Book::onPortal, true);
    } else if (isPinned && (isCurved || isParabola)) {
      quote("check.of_pinned_parabola"_phrase, *loads, &Book::onPinnedParabola,
            isParabola && isExact);
    } else if (isFixed && (isCurved || isParabola)) {
      quote("check.of_fixed_parabola"_phrase, *loads, &Book::onFixedParabola,
            isParabola && isExact);
    }
  }

private:
  using Rule = Quotations (Book::*)(const StandingLoad&) const;

  /// A few point loads, or one uniform load on the plan that reaches a support. All act down.
  [[nodiscard]] std::optional<std::vector<StandingLoad>> standingLoads() const {
    const Loading& loading = *system_->loading;
    constexpr std::size_t most = 3;
    std::vector<StandingLoad> loads;
    for (std::size_t index = 0; index < std::min(loading.size(), most); ++index) {
      const Station& from = loading[index].start();
      const std::vector<Component> here = loading.componentsAt(from);
      const auto written = [&](const Length& length) {
        return structure_->geometry.written(length) / span_;
      };
      if (!loading[index].isSpread() && here.size() == 1 && here[0].kind == Component::Kind::Down) {
        loads.push_back({here[0].size, written(from.x())});
      } else if (loading.size() == 1) {
        const LoadPicture picture = loading.pictures().front();
        const auto* spread = std::get_if<DistributedPicture>(&picture);
        const Station& to = loading[0].end();
        if (spread != nullptr && spread->isUniform() &&
            spread->measure == DistributedPicture::Measure::Projected &&
            spread->direction == Point{0, -1} &&
            (from.point.x.isZero() || to.point.x == structure_->geometry.span.value)) {
          loads.push_back({spread->start, written(to.x() - from.x()), true, from.point.x.isZero()});
        }
      }
    }
    return loads.size() == loading.size() ? std::optional(loads) : std::nullopt;
  }

  [[nodiscard]] bool isOnlyHeated() const {
    return rib_->isHeated() && !rib_->settles() && !structure_->tie && !structure_->hasSprings() &&
           rib_->shortening() == RibShortening::Neglected;
  }

  /// Two equal columns and a level beam, each of one section.
  [[nodiscard]] bool isPortal() const {
    const Axis& axis = structure_->axis();
    return axis.size() == 3 && axis.segment(0).isVertical() && axis.segment(2).isVertical() &&
           !axis.segment(1).curve().y.hasVariables() && !rib_->weight(1).hasVariables() &&
           !rib_->weight(0).hasVariables() && !rib_->weight(0).evaluate().isZero() &&
           rib_->weight(0).evaluate() == rib_->weight(2).evaluate();
  }

  [[nodiscard]] Reaction thrust() const { return structure_->tie ? tieForce : inwardB; }

  /// Whether its formula needs k. For a half or the whole, books give one plain coefficient.
  static bool isFraction(const StandingLoad& on) {
    return on.k.evaluate() != 1 && 2 * on.k.evaluate() != 1;
  }

  /// number·above·shape/below, where `shape` is a polynomial in k.
  static Formula scaled(const StandingLoad& on, Value number, const Formula& above, Formula shape,
                        const Formula& below) {
    if (!isFraction(on)) {
      number = number * std::exchange(shape, 1).evaluate();
    }
    const Value parts(std::llround(plainNumber(number).value().denominator().toDouble()));
    return signedConstant(number * parts) * above * shape / (Formula(parts) * below);
  }

  [[nodiscard]] Quotations onSemicircle(const StandingLoad& on) const {
    const Formula pi(Value::pi());
    return {{thrust(), on.spread ? scaled(on, Value::ratio(4, 3),
                                          on.load * structure_->geometry.radius.value(), on.k, pi)
                                 : scaled(on, 4, on.load, on.k * (1 - on.k), pi)}};
  }

  [[nodiscard]] Quotations onPinnedParabola(const StandingLoad& on) const {
    const Formula& k = on.k;
    return {{thrust(), on.spread
                           ? scaled(on, Value::ratio(1, 16), on.load * square(span_),
                                    square(k) * (5 - 5 * square(k) + 2 * pow(k, 3)), rib_->rise())
                           : scaled(on, Value::ratio(5, 8), on.load * span_,
                                    k * (1 - k) * (1 + k - square(k)), rib_->rise())}};
  }

  [[nodiscard]] Quotations onFixedParabola(const StandingLoad& on) const {
    const Formula& k = on.k;
    if (!on.spread) {
      return {{momentA,
               scaled(on, Value::ratio(1, 2), on.load * span_, k * square(1 - k) * (5 * k - 2), 1)},
              {inwardB, scaled(on, Value::ratio(15, 4), on.load * span_, square(k) * square(1 - k),
                               rib_->rise())}};
    }
    const Formula size = on.load * square(span_);
    return {{on.fromA ? momentA : momentB,
             scaled(on, Value::ratio(-1, 2), size, square(k) * pow(1 - k, 3), 1)},
            {inwardB, scaled(on, Value::ratio(1, 8), size,
                             pow(k, 3) * (10 - 15 * k + 6 * square(k)), rib_->rise())}};
  }

  [[nodiscard]] Quotations onPortal(const StandingLoad& on) const {
    const Formula stiffness = structure_->holds(momentA) ? ratio_ + 2 : 2 * ratio_ + 3;
    const Formula below = rib_->rise() * stiffness;
    return {{thrust(), on.spread ? on.load * square(span_) / (4 * below)
                                 : scaled(on, Value::ratio(3, 2), on.load * span_,
                                          on.k * (1 - on.k), below)}};
  }

  /// A sideways load at the top of a portal is antisymmetric, as the beam keeps its length.
  void quoteSway() const {
    const Loading& loading = *system_->loading;
    const std::vector<Component> here = loading.componentsAt(loading[0].start());
    if (!loading[0].isSpread() && here.size() == 1 && here[0].kind == Component::Kind::Right &&
        loading[0].start().point.y == rib_->rise().evaluate()) {
      step_.say("check.sway"_phrase);
      const Quantity half =
          step_.define(inwardB.name().in(Case::Compared), dim::force, here[0].size / 2);
      step_.add(Check{half - system_->reactions[inwardB], dim::force, {}});
    }
  }

  /// Temperature, settlement and yield keep the terms that the working gave them.
  void quote(Phrase arch, const std::vector<StandingLoad>& loads, Rule rule, bool exact) {
    const bool mixed = !closure_.isOfBendingAlone;
    // Under a unit load, the other terms of the gap are functions of its place.
    if (closure_.gap.unbent().hasVariables() ||
        (loads.empty() && (exact || !mixed || rule != &Book::onPinnedParabola))) {
      return;
    }
    const auto workOn = [&](const OpenStep& step) {
      step.say(exact ? "check.standard"_phrase : "check.near_standard"_phrase, {nested(arch)});
      if (!ratio_.isNothing()) {
        ratio_ = step.define("stiffness_ratio"_role, dim::number, ratio_);
      }
      Quotations sums;
      for (std::size_t index = 0; index < loads.size(); ++index) {
        StandingLoad on = loads[index];
        if (isFraction(on)) {
          on.k = step.define(loads.size() == 1 ? "span_fraction"_role
                                               : "span_fraction"_role.sub(index + 1),
                             dim::number, on.k);
        } else {
          // A span that was found by trial makes even the whole of it a rounded number.
          on.k = Formula(on.k.evaluate() == 1 ? Value(1) : Value::ratio(1, 2));
        }
        const Quotations terms = (this->*rule)(on);
        sums.resize(terms.size());
        for (std::size_t row = 0; row < terms.size(); ++row) {
          sums[row] = {terms[row].reaction, sums[row].formula + terms[row].formula};
        }
      }
      // Two loads leave room for one formula, and only the thrust is near that of another arch.
      if (sums.size() > 1 && (loads.size() > 1 || !exact)) {
        sums.erase(sums.begin());
      }
      if (mixed) {
        const Formula bending =
            loads.empty() ? 8 * square(rib_->rise()) * span_ / 15 : closure_.flexibility.bending;
        const Formula ofLoads = loads.empty() ? 0
                                              : step.define(nameOf(thrust()).in(Case::Loads),
                                                            dim::force, sums[0].formula) *
                                                    bending;
        sums = {{thrust(),
                 (ofLoads + closure_.gap.unbent()) / (bending + closure_.flexibility.unbent())}};
      }
      return sums;
    };
    if (exact || isNear(workOn(step_.sheet().scratch()).back())) {
      compare(workOn(step_), exact);
    }
  }

  [[nodiscard]] bool isNear(const Quotation& quoted) const {
    const double found = sampled(system_->reactions[quoted.reaction].evaluate(), loaded_->sample);
    return std::abs(sampled(quoted.formula.evaluate(), loaded_->sample) - found) <
           0.07 * std::abs(found);
  }

  /// On a standard arch the two ends have one thrust, which takes the letter of neither.
  static Name nameOf(Reaction reaction) {
    return reaction == inwardB ? "thrust"_role : reaction.name();
  }

  void compare(const Quotations& quotations, bool exact) const {
    Check last;
    for (const auto& [reaction, formula] : quotations) {
      const Dimension dimension = reaction.kind == Reaction::Kind::Turn ? dim::moment : dim::force;
      const Quantity quoted = step_.define(nameOf(reaction).in(Case::Compared), dimension, formula);
      const Formula& found = system_->reactions[reaction];
      last = {quoted - found, step_.shown(dimension), {}, !exact};
      if (!exact) {
        continue;
      }
      const double size = std::abs(sampled(quoted.value, loaded_->sample)) +
                          loaded_->forceScale() * reachOf(*structure_, dimension, loaded_->sample);
      requireWithin(valueAtSample(last.formula, loaded_->sample).toDouble(), checkTolerance * size,
                    "a reaction disagrees with its standard formula");
    }
    step_.add(last);
  }

  const LoadedStructure* loaded_;
  const Structure* structure_;
  const Rib* rib_;
  const ForceSystem* system_;
  Closure closure_;
  bool isElastic_;
  Formula span_;
  /// Of a portal: the stiffness of its beam over that of a column.
  Formula ratio_;
  OpenStep step_;
};

} // namespace

void showStandardResults(const LoadedStructure& loaded, const ForceSystem& system,
                         const std::optional<Closure>& closure, const OpenStep& step) {
  const Structure& structure = loaded.structure;
  if (step.records() && structure.kind->carries(Scalar::Normal) && structure.heightOfB().isZero()) {
    Book(loaded, system, closure, step).lookUp();
  }
}

} // namespace intrados
