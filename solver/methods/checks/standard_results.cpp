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

/// A product over the span, as one fraction, with the span cancelled if it is a factor.
std::pair<Formula, Formula> overSpan(const Formula& product, const Formula& span) {
  Formula above = product.kind() == Formula::Kind::Negation ? -Formula(1) : 1;
  Formula below = 1;
  bool cancelled = false;
  const auto take = [&](const auto& again, const Formula& factor) -> void {
    if (factor.kind() == Formula::Kind::Product) {
      for (const Formula& each : factor.operands()) {
        again(again, each);
      }
    } else if (factor.kind() == Formula::Kind::Quotient) {
      again(again, factor.operands()[0]);
      below = below * factor.operands()[1];
    } else if (factor.kind() != Formula::Kind::Named ||
               factor.quantity().name != span.quantity().name || std::exchange(cancelled, true)) {
      above = above * factor;
    }
  };
  take(take, unsignedPart(product));
  return {above, cancelled ? below : below * span};
}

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
    const bool spread = std::ranges::any_of(*loads, &StandingLoad::spread);
    const bool isPlain = std::ranges::none_of(
        *loads, [](const StandingLoad& on) { return on.spread && isFraction(on); });
    const bool coversAll = std::ranges::all_of(
        *loads, [](const StandingLoad& on) { return !on.spread || on.k.evaluate() == 1; });
    const bool isPinned = thrusts && isElastic_;
    const bool isParabola = isElastic_ && rib_->isSecantParabola();
    const bool isSemicircle = isElastic_ && geometry.radius &&
                              2 * geometry.radius->value == geometry.span.value &&
                              rib_->weight(0).evaluate() == geometry.radius->value;
    const bool isExact = !loaded_->work.rule();
    const bool isCurved = geometry.axis.size() == 1 && !step_.sheet().isSymbolic();
    if (thrusts && structure.isHinged() && 2 * structure.hinge().point.x == geometry.span.value &&
        coversAll && !loads->empty() && !step_.sheet().isSymbolic()) {
      quoteThreeHinged(*loads);
    } else if (isParabola && isExact && loads->empty() && isOnlyHeated() &&
               (isPinned || isClamped)) {
      step_.say("check.standard"_phrase, {nested(isClamped ? "check.of_fixed_parabola"_phrase
                                                           : "check.of_pinned_parabola"_phrase),
                                          nested("check.under_heat"_phrase)});
      compare({{thrust(), (isClamped ? 45 : 15) * rib_->rigidity() * rib_->thermalStrain() /
                              ((isClamped ? 4 : 8) * square(rib_->rise()))}},
              true);
    } else if (isPinned && isSemicircle && isExact && loads->empty() && isOnlyHeated()) {
      step_.say("check.standard"_phrase,
                {nested("check.of_semicircle"_phrase), nested("check.under_heat"_phrase)});
      compare({{thrust(), 4 * rib_->rigidity() * rib_->thermalStrain() /
                              (Formula(Value::pi()) * square(geometry.radius.value()))}},
              true);
    } else if (isFixed && isSemicircle && isExact && loads->size() == 1 &&
               (spread ? 1 : 2) * loads->front().k.evaluate() == 1) {
      const Formula pi(Value::pi());
      const Formula& load = loads->front().load;
      step_.say("check.standard"_phrase,
                {nested("check.of_fixed_semicircle"_phrase), casesOf(*loads)});
      compare({{thrust(), spread ? load * geometry.radius.value() * pi / (3 * (square(pi) - 8))
                                 : load * (4 - pi) / (square(pi) - 8)}},
              true);
    } else if (isPinned && isSemicircle && isPlain && isExact) {
      quote("check.of_semicircle"_phrase, *loads, &Book::onSemicircle, true);
    } else if ((isPinned || isFixed) && isPortal() && coversAll && isExact) {
      height_ = placeNamed("rise"_role, rib_->rise().evaluate(), dim::length);
      ratio_ = Formula((rib_->weight(0) / rib_->weight(1)).evaluate()) * height_ / span_;
      quote("check.of_portal"_phrase, *loads, &Book::onPortal, true);
    } else if (isPinned && (isCurved || isParabola)) {
      quote("check.of_pinned_parabola"_phrase, *loads, &Book::onPinnedParabola,
            isParabola && isExact);
    } else if (isFixed && (isCurved || isParabola)) {
      quote("check.of_fixed_parabola"_phrase, *loads, &Book::onFixedParabola,
            isParabola && isExact);
    }
  }

  /// The free spread of a curved beam is the gap that the thrust of a two-hinged arch would close.
  void lookUpSpread(const Quantity& spread) {
    const std::optional<std::vector<StandingLoad>> loads = standingLoads();
    const auto& radius = structure_->geometry.radius;
    const bool isSemicircle = radius && 2 * radius->value == span_.evaluate() &&
                              rib_->weight(0).evaluate() == radius->value;
    if (!loads || loads->size() != 1 || (!isSemicircle && !rib_->isSecantParabola()) ||
        (isSemicircle && loads->front().spread && isFraction(loads->front()))) {
      return;
    }
    step_.say("check.spread"_phrase, {nested(isSemicircle ? "check.of_semicircle"_phrase
                                                          : "check.of_pinned_parabola"_phrase),
                                      casesOf(*loads)});
    const Quantity closing = step_.define(
        "thrust"_role.in(Case::Compared), dim::force,
        sumOver(*loads, isSemicircle ? &Book::onSemicircle : &Book::onPinnedParabola, step_)
            .back()
            .formula);
    const Quantity again = step_.define(
        spread.name.in(Case::Compared), dim::length,
        isSemicircle
            ? closing * Formula(Value::pi()) * pow(Formula(*radius), 3) / (2 * rib_->rigidity())
            : 8 * closing * square(rib_->rise()) * span_ / (15 * rib_->rigidity()));
    requireWithin(sampled(again.value - spread.value, loaded_->sample),
                  checkTolerance * std::abs(sampled(again.value, loaded_->sample)),
                  "a displacement disagrees with its standard formula");
    step_.add(Check{again - spread, dim::length, {}});
  }

private:
  using Rule = Quotations (Book::*)(const StandingLoad&) const;

  /// A few point loads, and uniform loads on the plan that reach a support. All act down.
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
      } else {
        const LoadPicture picture = loading.pictures()[index];
        const auto* spread = std::get_if<DistributedPicture>(&picture);
        const Station& to = loading[index].end();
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

  /// The loads in words, since a formula holds for no others.
  static std::vector<Remark> casesOf(const std::vector<StandingLoad>& loads) {
    std::vector<Remark> cases;
    for (const StandingLoad& on : loads) {
      const Phrase whole =
          on.k.evaluate() == 1 ? "check.under_whole"_phrase : "check.under_half"_phrase;
      const Phrase plain = on.spread ? whole : "check.under_central"_phrase;
      const Phrase part = on.spread ? "check.under_part"_phrase : "check.under_point"_phrase;
      if (const Phrase words =
              isFraction(on) || (!on.spread && on.k.evaluate() == 1) ? part : plain;
          std::ranges::count(cases, words, &Remark::phrase) == 0) {
        cases.push_back({words, {Name(on.fromA ? "A" : "B")}});
      }
    }
    return cases;
  }

  void quoteThreeHinged(const std::vector<StandingLoad>& loads) const {
    const Formula rise =
        structure_->geometry.written(structure_->hinge().y() * structure_->kind->thrustSign);
    Formula sum;
    std::vector<Remark> rules;
    for (const StandingLoad& on : loads) {
      const Value k = on.k.evaluate();
      const bool isCentral = 2 * k == 1;
      const Formula nearer((knownSign(2 * k - 1) == 1 ? 1 - k : k) * span_.evaluate(), dim::length);
      sum = sum + (on.spread   ? on.load * square(span_) / (8 * rise)
                   : isCentral ? on.load * span_ / (4 * rise)
                               : on.load * nearer / (2 * rise));
      const Phrase words = on.spread   ? "check.under_whole"_phrase
                           : isCentral ? "check.under_central"_phrase
                                       : "check.under_nearer"_phrase;
      if (std::ranges::count(rules, words, &Remark::phrase) == 0) {
        rules.emplace_back(words);
      }
    }
    step_.say("check.standard"_phrase,
              {nested(structure_->kind->picture.cable ? "check.of_cable"_phrase
                                                      : "check.of_three_hinges"_phrase),
               rules});
    compare({{thrust(), sum}}, true);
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
    const Formula below = height_ * stiffness;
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

  [[nodiscard]] Quotations sumOver(const std::vector<StandingLoad>& loads, Rule rule,
                                   const OpenStep& step) const {
    const bool several = std::ranges::count_if(loads, isFraction) > 1;
    Quotations sums;
    std::vector<Remark> fractions;
    for (std::size_t index = 0; index < loads.size(); ++index) {
      StandingLoad on = loads[index];
      if (isFraction(on)) {
        const Quantity k{!several ? "span_fraction"_role : "span_fraction"_role.sub(index + 1),
                         on.k.evaluate(), dim::number};
        fractions.push_back(k.value.isNumeric()
                                ? Remark("check.fraction"_phrase,
                                         {k.name, on.k, Quantity{{}, k.value, k.dimension}})
                                : Remark("item"_phrase, {k}));
        on.k = k;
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
    if (!fractions.empty()) {
      step.say("check.fractions"_phrase, {fractions});
    }
    return sums;
  }

  /// A term of the working, in the data that it was worked from.
  [[nodiscard]] Formula inData(const Formula& term) const {
    const Entry* line =
        term.kind() == Formula::Kind::Named ? step_.sheet().lineOf(term.quantity()) : nullptr;
    return line != nullptr ? std::get<Line>(*line).formula : term;
  }

  /// The thrust of a parabola whose ends move or whose rib or tie yields, as books give it.
  [[nodiscard]] Formula strainedParabola(const Formula& ofLoads) const {
    const auto overBending = [&](const Formula& term) {
      if (term.isNothing()) {
        return term;
      }
      const auto [above, below] = overSpan(inData(term), span_);
      return 15 * above / (8 * square(rib_->rise()) * below);
    };
    const StrainTerms& gap = closure_.gap;
    const StrainTerms& closing = closure_.flexibility;
    return positiveFirst(ofLoads + overBending(gap.shortening) + overBending(gap.yield) +
                         overBending(gap.temperature) + overBending(gap.settlement)) /
           (1 + overBending(closing.shortening) + overBending(closing.yield));
  }

  /// On any arch but a parabola, temperature, settlement and yield keep the terms of the working.
  void quote(Phrase arch, const std::vector<StandingLoad>& loads, Rule rule, bool exact) {
    const bool mixed = !closure_.isOfBendingAlone;
    // Under a unit load, the other terms of the gap are functions of its place.
    if (closure_.gap.unbent().hasVariables() ||
        (loads.empty() && (!mixed || rule != &Book::onPinnedParabola))) {
      return;
    }
    bool agrees = exact;
    const auto workOn = [&](const OpenStep& step) {
      std::vector<Remark> cases = casesOf(loads);
      if (!closure_.gap.temperature.isNothing()) {
        cases.emplace_back("check.under_heat"_phrase);
      }
      if (!closure_.gap.settlement.isNothing()) {
        cases.emplace_back("check.under_spread"_phrase);
      }
      if (agrees && !mixed && loads.size() == 1 && loads[0].spread &&
          2 * loads[0].k.evaluate() == 1) {
        step.say("check.antisymmetric"_phrase);
      }
      step.say(agrees ? "check.standard"_phrase : "check.near_standard"_phrase,
               {nested({arch, {height_}}), cases});
      if (!ratio_.isNothing()) {
        ratio_ = step.define("stiffness_ratio"_role, dim::number, ratio_);
      }
      Quotations sums = sumOver(loads, rule, step);
      // Two loads leave room for one formula, and only the thrust is near that of another arch.
      if (sums.size() > 1 && (loads.size() > 1 || !exact)) {
        sums.erase(sums.begin());
      }
      if (mixed && rule == &Book::onPinnedParabola && (exact || loads.empty())) {
        sums = {{thrust(), strainedParabola(loads.empty() ? 0 : sums[0].formula)}};
      } else if (mixed) {
        const Formula& bending = closure_.flexibility.bending;
        const Formula ofLoads =
            step.define(nameOf(thrust()).in(Case::Loads), dim::force, sums[0].formula) * bending;
        sums = {{thrust(),
                 (ofLoads + closure_.gap.unbent()) / (bending + closure_.flexibility.unbent())}};
      }
      return sums;
    };
    const double miss = exact ? 0 : missOf(workOn(step_.sheet().scratch()).back());
    agrees = miss < checkTolerance;
    if (miss < 0.07) {
      compare(workOn(step_), agrees);
    }
  }

  /// As a fraction of the result.
  [[nodiscard]] double missOf(const Quotation& quoted) const {
    const double found = sampled(system_->reactions[quoted.reaction].evaluate(), loaded_->sample);
    return std::abs(sampled(quoted.formula.evaluate(), loaded_->sample) / found - 1);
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
      const Formula found = structure_->kind->turned(system_->reactions[reaction]);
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
  /// Of a portal's columns.
  Quantity height_;
  /// Of a portal: the stiffness of its beam over that of a column.
  Formula ratio_;
  OpenStep step_;
};

} // namespace

void showStandardResults(const LoadedStructure& loaded, const ForceSystem& system,
                         const std::optional<Closure>& closure, const OpenStep& step) {
  const Structure& structure = loaded.structure;
  // Under one uniform load, a cable's working is the standard formula itself.
  const bool isWorkedCable = loaded.shapeFollowsReactions && !loaded.problem.shape.thrust &&
                             structure.isHinged() && structure.kind->picture.cable;
  if (step.records() && (structure.kind->carries(Scalar::Normal) || isWorkedCable) &&
      structure.heightOfB().isZero()) {
    Book(loaded, system, closure, step).lookUp();
  }
}

void showStandardSpread(const LoadedStructure& loaded, const ForceSystem& system,
                        std::span<const Answer> answers, const OpenStep& step) {
  const Structure& structure = loaded.structure;
  if (!step.records() || loaded.sheet.isSymbolic() || structure.restraints.size() != 3 ||
      !structure.holds(pinAndRoller) || structure.leans() || structure.hasSprings() ||
      !structure.heightOfB().isZero() || loaded.work.rule() || loaded.rib.isHeated() ||
      loaded.rib.settles() || loaded.rib.shortening() != RibShortening::Neglected) {
    return;
  }
  for (const Answer& each : answers) {
    const Effect& effect = each.query.effect;
    if (effect.scalar == Scalar::ShiftX && effect.at &&
        structure.placement().locate(*effect.at, loaded.sheet.scratch()).point ==
            structure.axis().b().point) {
      Book(loaded, system, {}, step).lookUpSpread(each.quantity);
    }
  }
}

} // namespace intrados
