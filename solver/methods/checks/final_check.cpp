#include "solver/methods/checks/final_check.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/calculus.hpp"

#include "solver/methods/checks/standard_results.hpp"
#include "solver/methods/displacements/strained_rib.hpp"
#include "solver/methods/statics/statics.hpp"
#include "solver/methods/statics/symmetry.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

class SystemCheck {
public:
  SystemCheck(const LoadedStructure& loaded, const ForceSystem& system, const OpenStep& step)
      : loaded_(&loaded), structure_(&loaded.structure), system_(&system), step_(step),
        span_(sampled(structure_->geometry.span.value, loaded.sample)) {}

  void run(bool imposed) {
    const Axis& axis = structure_->axis();
    const Imbalance whole =
        imbalanceOf(wholeBody(*structure_, *system_), axis.a().point, span_, loaded_->sample);
    require(whole.forcesVanish() && whole.momentVanishes(), "the arch is not in equilibrium");
    momentScale_ = whole.momentScale;
    const EquilibriumPlan plan = planOf(*structure_, *system_->loading);
    for (const Station& hinge : structure_->hinges) {
      const Cut cut = cutInHinge(*structure_, hinge);
      const Side part = opposite(plan.part);
      const FreeBodyFigure body = partBody(*structure_, *system_, cut, part);
      require(std::abs(imbalanceOf(body, hinge.point, span_, loaded_->sample).counterclockwise) <=
                  checkTolerance * momentScale_,
              "the hinge carries a moment");
      const Remark why(loaded_->ring ? "check.ring"_phrase
                                     : structure_->kind->word("check.hinge"_phrase),
                       {partName(part), someLength(hinge.point.x)});
      showMoments({Condition::Kind::AboutHinge, &hinge, part}, structure_->kind->hingeCentre, why);
    }
    const bool clamped = structure_->holds(Reaction::Kind::Turn);
    const bool hasMoments =
        system_->loading->size() > 0 || clamped || !structure_->heightOfB().isZero();
    // Equilibrium holds whatever the redundants are. It tests only how they were added to the
    // released reactions, and under symmetry not even that.
    const bool isIdle =
        structure_->indeterminacy() > 0 && structure_->heightOfB().isZero() &&
        (system_->loading->size() == 0 ||
         system_->reactions[momentA].evaluate() == system_->reactions[momentB].evaluate());
    if (!structure_->isHinged() && hasMoments && !isIdle) {
      const Name centre = letterOf(opposite(plan.centre));
      showMoments(momentsAbout(axis, opposite(plan.centre)), centre,
                  {"check.whole"_phrase, {centre}});
    }
    if (structure_->indeterminacy() > 0) {
      checkCompatibility(imposed, whole.forceScale);
    }
  }

private:
  static void require(bool holds, const char* otherwise) {
    if (!holds) {
      throw CheckFailed(otherwise);
    }
  }

  [[nodiscard]] bool isOnPage(const Station& centre) const {
    const Value& y = centre.point.y;
    const auto isHeight = [&](const Value& result) { return result == y || result == -y; };
    return !y.isNumeric() || (y * 1000).toInteger() || centre.y().isNamed() || !step_.records() ||
           structure_->kind->carries(Scalar::Moment) ||
           std::ranges::any_of(loaded_->sheet.results(), isHeight);
  }

  /// Shows an equation that the solution did not use.
  void showMoments(const Condition& condition, const Name& centre, const Remark& why) const {
    OpenStep step = step_;
    // An equation in which no reaction has a moment checks none, and one about a point that was
    // never found cannot be repeated. They are worked aside.
    if (const Formula own = sumOf(*structure_, condition, system_->reactions, {});
        (own.operands().empty() && own.evaluate().isZero()) || !isOnPage(*condition.centre)) {
      step = loaded_->sheet.scratch();
    }
    step.add(why);
    const Loading& loading = *system_->loading;
    const bool atHinge = condition.kind == Condition::Kind::AboutHinge;
    if (atHinge && loading.hasForceAloneAt(*condition.centre)) {
      step.say("thrust.load_on_hinge"_phrase);
    }
    const LoadOnPart loads =
        atHinge ? loading.on(condition.body, cutInHinge(*structure_, *condition.centre), step)
                : loading.whole(condition.body, cutAt(*structure_, *condition.centre), step);
    const Formula moment = sumOf(*structure_, condition, system_->reactions, loads);
    require(std::abs(valueAtSample(moment, loaded_->sample).toDouble()) <=
                checkTolerance * momentScale_,
            "a check's moments do not vanish");
    // Under symmetry the other part gives the equation of the working again, digit for digit.
    const bool mirrorsWorking = atHinge && step.records() && structure_->heightOfB().isZero() &&
                                2 * condition.centre->point.x == structure_->geometry.span.value &&
                                isSymmetric(loading, structure_->geometry);
    step.add(Check{.formula = moment,
                   .dimension = step.shown(dim::moment),
                   .balance = Balance{Balance::Kind::Moments, centre},
                   .isWeak = mirrorsWorking});
  }

  void checkCompatibility(bool imposed, double forceScale) const {
    // Strains that force nothing need no α here, and close their gaps by themselves.
    const bool strained = imposed && (!loaded_->rib.isHeated() || loaded_->problem.expansion);
    const StrainedRib rib(imposed ? loaded_->work : loaded_->exactWork, *system_, strained,
                          loaded_->sample);
    const double tolerance = rib.tolerance(forceScale);
    for (const double gap : rib.kinematics.gaps()) {
      require(std::abs(gap) <= tolerance, "the rib does not fit its supports");
    }
  }

  const LoadedStructure* loaded_;
  const Structure* structure_;
  const ForceSystem* system_;
  OpenStep step_;
  double span_;
  double momentScale_ = 0;
};

void showThrustAt(const UnitStretch& stretch, const Value& parameter, const OpenStep& step) {
  const Formula& thrust = stretch.reactions[tieForce].isNothing() ? stretch.reactions[inwardB]
                                                                  : stretch.reactions[tieForce];
  const Value& variable = stretch.variable.value;
  if (thrust.kind() == Formula::Kind::Named && coefficientsIn(thrust.evaluate(), variable)) {
    Quantity place = stretch.variable;
    place.value = parameter;
    step.say("check.line_gives"_phrase);
    step.define(thrust.quantity().name, dim::force,
                instantiateFactored(thrust.evaluate(), variable, place));
  }
}

} // namespace

void checkSystem(LoadedStructure& loaded, const ForceSystem& system, const OpenStep& step) {

  const bool isElastic = loaded.structure.indeterminacy() > 0 && !loaded.missOfShape;
  // Of two checks that reach as far, the first is printed.
  if (isElastic) {
    showStandardResults(loaded, system, loaded.closure(), step);
  }
  // The resultants of a load that follows the shape would balance whatever the shape; its depth
  // would not.
  SystemCheck(loaded, system, loaded.missOfShape ? loaded.sheet.scratch() : step).run(true);
  if (loaded.missOfShape) {
    requireWithin(sampled(loaded.missOfShape->evaluate(), loaded.sample),
                  checkTolerance * sampled(loaded.structure.geometry.span.value, loaded.sample),
                  "the shape misses its given point");
    // With its pull given, the shape is symmetric by construction, and would meet B anyhow.
    if (!loaded.problem.shape.thrust) {
      step.say("check.shaping"_phrase);
      step.add(Check{.formula = *loaded.missOfShape, .dimension = dim::length, .isWeak = true});
    }
  } else if (!isElastic) {
    showStandardResults(loaded, system, loaded.closure(), step);
  }
}

void checkUnitLoad(LoadedStructure& loaded, const std::vector<UnitStretch>& stretches,
                   const OpenStep& step) {
  const bool closed = loaded.structure.indeterminacy() == 0;
  for (const UnitStretch& stretch : stretches) {
    const Axis& axis = loaded.structure.axis();
    const Value x = (3 * stretch.fromX + 2 * stretch.toX) / 5;
    const Value parameter = stretch.parameterAt(axis, x);
    const Station at = loaded.structure.indeterminacy() > 0
                           ? axis.atX(x)
                           : Station{0, {x, 0}, x, stretch.load.rank};
    const Loading load = unitLoadAt(loaded.structure.geometry, at);
    const OpenStep shown =
        (&stretch == &stretches.front() ? step : loaded.sheet.scratch()).per(dim::force);
    const ForceSystem system{&load, stretch.reactionsAt(parameter)};
    std::vector<Remark> forces;
    for (const auto& [which, force] : system.reactions) {
      if (const Formula size = unsignedPart(force);
          closed && size.kind() == Formula::Kind::Named && which != inwardB) {
        forces.push_back({"item"_phrase, {size.quantity()}});
      }
    }
    shown.say(forces.empty() ? "check.unit_load"_phrase : "check.unit_load_gives"_phrase,
              {someLength(x), forces});
    // Equilibrium holds whatever a redundant is, so it is then no check to print.
    SystemCheck(loaded, system, closed ? shown : loaded.sheet.scratch()).run(false);
    if (!closed && shown.records() && !loaded.sheet.isSymbolic()) {
      showThrustAt(stretch, parameter, shown);
    }
    if (!closed) {
      showStandardResults(loaded, system, loaded.closureUnderLoads(), shown);
    }
  }
}

void checkAreas(const LoadedStructure& loaded, Scalar scalar, const InfluenceLine& line,
                const OpenStep& step) {
  const Structure& structure = loaded.structure;
  const Curve& curve = structure.axis().segment(0).curve();
  const auto powers = coefficientsIn(curve.y, curve.variable);
  if (!structure.isThreeHinged() || !structure.holds(twoPins) || structure.tie ||
      !structure.columns.empty() || structure.axis().size() != 1 || !powers ||
      powers->size() != 3 || (scalar != Scalar::Moment && scalar != Scalar::Shear)) {
    return;
  }
  Formula area;
  for (const InfluenceLine::Part& part : line.parts) {
    const auto ordinate = [&](const Value& x) {
      return signedConstant(valueAt(part.piece, x), line.dimension());
    };
    area = area + Formula(part.toX - part.fromX, dim::length) *
                      positiveFirst(ordinate(part.fromX) + ordinate(part.toX)) / 2;
  }
  if (area.operands().empty()) {
    return;
  }
  requireWithin(valueAtSample(area, loaded.sample).toDouble(),
                checkTolerance *
                    std::pow(1 + sampled(structure.geometry.span.value, loaded.sample), 2),
                "the areas of an influence line do not cancel");
  step.say("check.areas"_phrase, {line.label.name});
  step.add(Check{area, line.dimension() * dim::length, {}});
}

void checkAxis(const LoadedStructure& loaded, const OpenStep& step) {
  const Geometry& geometry = loaded.structure.geometry;
  const Segment& last = geometry.axis.segment(geometry.axis.size() - 1);
  // Only an axis whose constants had to be found can miss B.
  if (last.isVertical() || geometry.axis.size() > 1 ||
      !(geometry.radius || geometry.findsDimensions || geometry.middle) ||
      (geometry.radius && geometry.span.value == 2 * geometry.radius->value &&
       loaded.structure.levelOfB().isNothing())) {
    return;
  }
  const Formula miss = last.height(geometry.span) - loaded.structure.levelOfB();
  requireWithin(sampled(miss.evaluate(), loaded.sample),
                checkTolerance * sampled(geometry.span.value, loaded.sample), "the axis misses B");
  step.needs(geometry.working);
  step.say("check.axis"_phrase);
  step.add(Check{miss, dim::length, {}});
}

} // namespace intrados
