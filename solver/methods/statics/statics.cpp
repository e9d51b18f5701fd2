#include "solver/methods/statics/statics.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/roles.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/forms/book_form.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/statics/equation_pair.hpp"
#include "solver/methods/statics/symmetry.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// Prefers the student's side; then the part with fewer loads, and the support with more unknowns.
EquilibriumPlan planFor(const Structure& structure, const Restraints& unknowns,
                        std::span<const Station> hinges, const Loading& loading) {
  const std::optional<Side> student = structure.dimensions.sheet().studentsSide();
  const bool aboutB = student ? student == Side::Left
                              : countAt(unknowns, Support::B) > countAt(unknowns, Support::A);
  return planEquilibrium(structure.axis(), unknowns, hinges, aboutB ? Support::B : Support::A,
                         hinges.empty() ? Side::Left
                                        : loading.lighterSide(cutInHinge(structure, hinges[0])));
}

/// Writes out a plan of equilibrium.
class Statics {
public:
  Statics(const Structure& structure, const Loading& loading, StaticsOptions options,
          const OpenStep& parent)
      : structure_(&structure), loading_(&loading), options_(options), parent_(parent),
        step_(parent), unknowns_(isBeam() ? restraintsOfBeam(structure.axis()) : structure.primary),
        onBearings_(includes(unknowns_, std::array{verticalA, verticalB}) &&
                    std::ranges::count(unknowns_, Reaction::Kind::Turn, &Reaction::kind) == 0),
        onPins_(includes(unknowns_, twoPins)) {
    parent_.needs(structure.dimensions);
  }

  /// `given` are forces in other restraints, which act as loads.
  Reactions solve(const Reactions& given = {}) {
    found_ = given;
    plan_ = planFor(*structure_, unknowns_,
                    isBeam() ? std::span<const Station>() : structure_->hinges, *loading_);
    const bool unequal = onPins_ && !structure_->heightOfB().isZero();
    step_ = parent_.open(!onBearings_ ? "no_loads.title"_phrase
                         : unequal    ? "unequal.title"_phrase
                         : isBeam()   ? "beam.title"_phrase
                                      : "vertical.title"_phrase);
    if (unequal && isOwnThrustLine()) {
      return solveFromCrown();
    }
    gatherLoads();
    for (const auto& [conditions, unknowns] : plan_.stages) {
      if (conditions.front().kind == Condition::Kind::AboutHinge && onBearings_ && !unequal) {
        step_ = parent_.open(*unknowns.front() == tieForce
                                 ? "tie_force.title"_phrase
                                 : structure_->kind->word("thrust.title"_phrase));
      }
      if (conditions.size() > 1) {
        solveTogether(conditions, unknowns);
      } else if (!isKnownWithoutWorking(conditions.front(), *unknowns.front())) {
        solveAlone(conditions.front(), *unknowns.front());
      }
    }
    return found_;
  }

  Reactions noteNoLoads() {
    step_ = parent_.open("no_loads.title"_phrase);
    step_.say("no_loads.nothing"_phrase);
    for (const Restraint& each : unknowns_) {
      if (!onBearings_ || each.kind != Reaction::Kind::Horizontal) {
        record(each, 0);
      } else if (onPins_ && each == inwardB) {
        record(each, 0);
        found_[inwardA] = found_[inwardB];
      }
    }
    return found_;
  }

private:
  [[nodiscard]] bool isBeam() const { return options_.release == Release::Beam; }
  [[nodiscard]] bool isReleased() const { return !isBeam() && structure_->indeterminacy() > 0; }
  [[nodiscard]] bool isPushedSideways() const { return !whole_.right.evaluate().isZero(); }

  [[nodiscard]] ForceLabel labelFor(Reaction reaction) const {
    ForceLabel label = labelOf(reaction);
    if (onPins_ && reaction.kind == Reaction::Kind::Horizontal) {
      label = {isPushedSideways() ? label.name : "thrust"_role, dim::force,
               structure_->kind->thrustSense};
    }
    // A thrust will change the horizontal reaction, even where it leaves the vertical ones.
    const bool willChange = isReleased() && options_.loadCase == Case::Actual &&
                            reaction.kind == Reaction::Kind::Horizontal && !structure_->tie;
    label.name = label.name.in(willChange ? Case::Released : options_.loadCase);
    return label;
  }
  /// The reaction whose unknown has this size. A cable's H pulls outward.
  [[nodiscard]] Formula signedAs(Reaction reaction, const Formula& size) const {
    return onPins_ && reaction.kind == Reaction::Kind::Horizontal ? structure_->kind->turned(size)
                                                                  : size;
  }
  [[nodiscard]] Formula letterFor(Reaction reaction) const {
    const ForceLabel label = labelFor(reaction);
    return step_.unknown(label.name, label.dimension);
  }

  [[nodiscard]] Balance balanceOf(const Condition& condition) const {
    if (condition.centre == nullptr) {
      return {condition.kind == Condition::Kind::Horizontal ? Balance::Kind::Horizontal
                                                            : Balance::Kind::Vertical};
    }
    return {Balance::Kind::Moments, condition.kind == Condition::Kind::AboutHinge
                                        ? structure_->kind->hingeCentre
                                        : Name(letterOf(plan_.centre))};
  }

  /// What multiplies an unknown. A thrust's lever arm is written as a positive length.
  [[nodiscard]] Formula coefficient(const Condition& condition, const Restraint& unknown) const {
    if (unknown.kind != Reaction::Kind::Horizontal || condition.centre == nullptr) {
      return sumOf(*structure_, condition, withForce({}, unknown, signedAs(unknown, 1)), {});
    }
    const Length arm = (condition.centre->y() - structure_->end(unknown.end).y()) *
                       signedAs(unknown, 1).evaluate();
    return knownSign(arm.value()) == -1 ? structure_->geometry.written(-arm)
                                        : -structure_->geometry.written(arm);
  }

  /// Whether it is a parabolic arch, hinged at its vertex, under one uniform load on the whole
  /// span.
  [[nodiscard]] bool isOwnThrustLine() const {
    const Axis& axis = structure_->axis();
    if (loading_->size() != 1 || axis.size() != 1 || !structure_->isHinged() ||
        structure_->indeterminacy() > 0 || !structure_->kind->carries(Scalar::Normal) ||
        step_.sheet().followsSlips()) {
      return false;
    }
    const Curve& curve = axis.segment(0).curve();
    const LoadPicture load = loading_->pictures().front();
    const auto* spread = std::get_if<DistributedPicture>(&load);
    const auto powers = coefficientsIn(curve.y, curve.variable);
    return spread != nullptr && spread->isUniform() && spread->direction == Point{0, -1} &&
           spread->measure == DistributedPicture::Measure::Projected &&
           (*loading_)[0].start().point == axis.a().point &&
           (*loading_)[0].end().point == axis.b().point && powers && powers->size() == 3 &&
           ((*powers)[1] + 2 * (*powers)[2] * structure_->hinge().point.x).isZero();
  }

  Reactions solveFromCrown() {
    const Station& crown = structure_->hinge();
    const Cut cut = cutInHinge(*structure_, crown);
    const LoadOnPart left = loading_->on(Side::Left, cut, step_);
    const Formula load = std::get<DistributedPicture>(loading_->pictures().front()).start;
    step_.say("unequal.level_at_crown"_phrase);
    record(*restraintOf(unknowns_, inwardA), load * square(cut.past({})) / (2 * cut.above({})),
           Balance{Balance::Kind::Moments, "A"});
    found_[inwardB] = found_[inwardA];
    step_.say("unequal.own_halves"_phrase);
    record(*restraintOf(unknowns_, verticalA), left.down);
    record(*restraintOf(unknowns_, verticalB), loading_->on(Side::Right, cut, step_).down);
    return found_;
  }

  void gatherLoads() {
    const bool isHalved = step_.records() && onBearings_ && structure_->heightOfB().isZero() &&
                          !step_.sheet().followsSlips() &&
                          isSymmetric(Loading(*loading_), structure_->geometry);
    loading_->resolve(step_, !isHalved || loading_->size() > 1);
    if (loading_->isMany()) {
      step_.say("vertical.table_centre"_phrase, {Name(letterOf(plan_.centre))});
    }
    const Condition moments = momentsAbout(structure_->axis(), plan_.centre);
    whole_ = loading_->whole(moments.body, cutAt(*structure_, *moments.centre), step_);
    if (!onBearings_ && step_.draws()) {
      std::vector<Remark> names;
      for (const Restraint& each : unknowns_) {
        names.push_back({"item"_phrase, {labelFor(each).name}});
      }
      step_.say(structure_->isHinged() ? "equilibrium.with_hinge"_phrase
                                       : "equilibrium.whole"_phrase,
                {names});
      draw(moments);
    }
  }

  /// Draws the free body of an equation of moments, with a letter for each unknown.
  void draw(const Condition& condition, bool showsCentre = true) const {
    if (!step_.draws()) {
      return;
    }
    ForceSystem system{loading_, {}};
    for (const Restraint& each : unknowns_) {
      if (each.kind != Reaction::Kind::Horizontal || !onBearings_ || onPins_ ||
          isPushedSideways()) {
        system.reactions[each] = signedAs(each, letterFor(each));
      }
      if (each.lean) {
        system.reactions[inwardAt(each.end)] = letterFor(inwardAt(each.end));
      }
    }
    // Between level supports, a cable's reactions are found as a beam's, but it still pulls.
    const bool pulls =
        isBeam() && structure_->kind->picture.cable && options_.loadCase == Case::Actual;
    if (pulls) {
      system.reactions[inwardA] = system.reactions[inwardB] =
          -step_.unknown("thrust"_role, dim::force);
    }
    const bool whole = condition.kind == Condition::Kind::AboutSupport;
    FreeBodyFigure figure =
        whole ? wholeBody(*structure_, system)
              : bodyUpToHinge(*structure_, system, cutInHinge(*structure_, *condition.centre),
                              condition.body);
    if (whole) {
      figure.resultants = loading_->resultants();
    }
    if (isBeam()) {
      std::erase_if(figure.landmarks, [&](const Landmark& landmark) {
        return landmark.name == structure_->kind->hingeCentre;
      });
    }
    if (showsCentre) {
      figure.momentCentre = condition.centre->point;
    }
    figure.released =
        structure_->indeterminacy() > 0 || (isBeam() && structure_->isHinged() && !pulls);
    step_.add(std::move(figure));
  }

  /// Names the free body of an equation of moments, and gives the loads on it.
  LoadOnPart takeFreeBody(const Condition& condition, Phrase aboutSupport) {
    if (condition.kind == Condition::Kind::AboutSupport) {
      step_.say(aboutSupport,
                {balanceOf(condition).centre, Name(letterOf(opposite(plan_.centre)))});
      if (onBearings_) {
        draw(condition);
      }
    }
    if (condition.kind != Condition::Kind::AboutHinge) {
      return whole_;
    }
    const Cut cut = cutInHinge(*structure_, *condition.centre);
    step_.say(structure_->kind->word("thrust.hinge"_phrase), {someLength(cut.at.point.x)});
    const bool tied = restraintOf(unknowns_, tieForce) != nullptr && cutsTie(*structure_, cut);
    const bool isStrut = onPins_ && !structure_->tie && structure_->kind->carries(Scalar::Normal) &&
                         loading_->countOn(condition.body, cut) == 0;
    step_.say(isStrut ? "thrust.unloaded_part"_phrase : "thrust.part"_phrase,
              {partName(condition.body), Name(condition.body == Side::Left ? "A" : "B")});
    if (tied) {
      step_.say("thrust.cut_tie"_phrase);
    }
    if (step_.records() && loading_->hasForceAloneAt(cut.at)) {
      step_.say("thrust.load_on_hinge"_phrase);
    }
    if (step_.draws()) {
      step_.say(structure_->kind->word("thrust.hinge_forces"_phrase));
    }
    draw(condition);
    return loading_->on(condition.body, cut, step_);
  }

  /// With no horizontal load, two bearings take one thrust or none; and symmetry gives both
  /// vertical reactions at once.
  bool isKnownWithoutWorking(const Condition& condition, const Restraint& unknown) {
    if (condition.kind == Condition::Kind::Horizontal && onBearings_ && !isPushedSideways()) {
      found_[unknown] = found_[inwardAt(opposite(unknown.end))];
      if (!onPins_ && !isBeam() && structure_->indeterminacy() == 0 && !structure_->leans() &&
          options_.loadCase == Case::Actual) {
        step_.say("vertical.no_sideways"_phrase,
                  {Name(letterOf(opposite(unknown.end))), unknown.name()});
      }
      return true;
    }
    if (condition.kind == Condition::Kind::AboutSupport && onBearings_ &&
        unknown.kind == Reaction::Kind::Vertical && takesHalf()) {
      step_.say("vertical.symmetry"_phrase);
      draw(condition, false);
      const Quantity half = define(verticalA, whole_.down / 2);
      found_[verticalA] = half;
      found_[verticalB] = define(verticalB, half);
    }
    return !found_[unknown].isNothing();
  }

  /// Whether each support takes half the load by symmetry.
  [[nodiscard]] bool takesHalf() const {
    return !whole_.down.isNothing() && !step_.sheet().followsSlips() &&
           (!onPins_ || structure_->heightOfB().isZero()) &&
           -2 * whole_.moment.evaluate() ==
               whole_.down.evaluate() * structure_->geometry.span.value &&
           isSymmetric(*loading_, structure_->geometry);
  }

  void solveAlone(const Condition& condition, const Restraint& unknown) {
    const Support other = opposite(unknown.end);
    if (condition.kind == Condition::Kind::Horizontal) {
      if (!found_[inwardAt(other)].isNothing()) {
        step_.say("thrust.other_side"_phrase);
      } else if (onBearings_) {
        step_.say(isReleased() && options_.loadCase != Case::UnitLoad ? "vertical.alone"_phrase
                                                                      : "vertical.roller"_phrase,
                  {Name(letterOf(other)), Name(letterOf(unknown.end))});
      }
    }
    const bool thrustDropsOut = onPins_ && structure_->heightOfB().isZero();
    const Formula known =
        sumOf(*structure_, condition, found_,
              takeFreeBody(condition, thrustDropsOut ? "vertical.moments_thrust"_phrase
                                                     : "vertical.moments"_phrase));
    Formula factor = coefficient(condition, unknown);
    if (onPins_ && structure_->kind->ordinate != Scalar::Height &&
        unknown.kind == Reaction::Kind::Horizontal &&
        condition.kind == Condition::Kind::AboutHinge && !(-factor).operands().empty()) {
      step_.say("cable.depth_of_point"_phrase);
      factor = -Formula(step_.define("from_chord"_role, dim::length, -factor));
    }
    const bool subtracted = factor.kind() == Formula::Kind::Negation;
    const Formula size = positiveFirst(unsignedPart(factor));
    // A sum of forces, or of moments for a moment, is solved at sight.
    const bool atSight = unknown.kind == Reaction::Kind::Turn ||
                         (condition.centre == nullptr && size.kind() == Formula::Kind::Constant);
    if (!atSight) {
      const Formula term = letterFor(unknown) * size;
      step_.add(Equation{subtracted ? known - term : term + known, 0, balanceOf(condition)});
    }
    const Formula rest = positiveFirst(subtracted ? known : negated(known));
    // In numbers, each lever arm stays as the figure shows it.
    record(unknown,
           (rest * size).hasSymbols() || rest.hasVariables() ? over(rest, size) : rest / size,
           atSight ? std::optional(balanceOf(condition)) : std::nullopt);
  }

  void solveTogether(const std::vector<Condition>& conditions,
                     const std::vector<const Restraint*>& unknowns) {
    if (!onPins_) {
      step_.say("equilibrium.together"_phrase);
    }
    EquationPair pair({letterFor(*unknowns[0]), letterFor(*unknowns[1])}, step_);
    for (const Condition& condition : conditions) {
      const LoadOnPart loads =
          takeFreeBody(condition, onPins_ ? "unequal.whole"_phrase : "vertical.moments"_phrase);
      pair.show({coefficient(condition, *unknowns[0]), coefficient(condition, *unknowns[1])},
                sumOf(*structure_, condition, found_, loads), balanceOf(condition));
    }
    pair.solve([&](std::size_t index, const Formula& formula) {
      const Restraint& unknown = *unknowns[index];
      record(unknown, formula);
      return signedAs(unknown, found_[unknown]);
    });
  }

  [[nodiscard]] Quantity define(Reaction reaction, const Formula& formula,
                                const std::optional<Balance>& balance = {}) const {
    const ForceLabel label = labelFor(reaction);
    return step_.define(label.name, label.dimension, formula, label.sense, balance);
  }

  void record(const Restraint& restraint, const Formula& formula,
              const std::optional<Balance>& balance = {}) {
    const Quantity force = define(restraint, formula, balance);
    // Most reactions of a cantilever or a guide are nil, and would only clutter later lines. The
    // one that answers an inclined roller is kept, to be listed beside it.
    const bool kept =
        onBearings_ || (restraint.kind == Reaction::Kind::Horizontal && structure_->leans());
    found_[restraint] = formula.isNothing() && !kept ? formula : signedAs(restraint, force);
    if (restraint.lean) {
      step_.say("equilibrium.leans"_phrase, {Name(letterOf(restraint.end)), restraint.lean->name});
      found_[inwardAt(restraint.end)] =
          define(inwardAt(restraint.end), force * tan(Formula(*restraint.lean)));
    }
  }

  const Structure* structure_;
  const Loading* loading_;
  StaticsOptions options_;
  OpenStep parent_;
  /// The step that is being written.
  OpenStep step_;
  Restraints unknowns_;
  /// Whether both ends rest on upright supports and are free to turn. The vertical reactions then
  /// come first, and the thrust has a step of its own.
  bool onBearings_;
  bool onPins_;
  EquilibriumPlan plan_;
  LoadOnPart whole_;
  Reactions found_;
};

} // namespace

Reactions solveStatics(const Structure& structure, const Loading& loading,
                       const StaticsOptions& options, const OpenStep& parent) {
  Statics statics(structure, loading, options, parent);
  return loading.size() == 0 ? statics.noteNoLoads() : statics.solve();
}

Reactions reactionsToUnit(const Structure& structure, const Restraint& redundant) {
  const Loading none(structure.geometry);
  const Reactions worked = Statics(structure, none, {Release::Primary, Case::UnitLoad},
                                   structure.dimensions.sheet().scratch())
                               .solve(withForce({}, redundant, 1));
  Reactions unit;
  for (const auto& [which, force] : worked) {
    const Value size = force.evaluate();
    unit[which] =
        size.isRational() || size.hasSymbols()
            ? bookForm(size)
            : signedConstant(size, labelOf(which).dimension / labelOf(redundant).dimension);
  }
  return unit;
}

EquilibriumPlan planOf(const Structure& structure, const Loading& loading) {
  return planFor(structure, structure.primary, structure.hinges, loading);
}

Formula sumOf(const Structure& structure, const Condition& condition, Reactions reactions,
              const LoadOnPart& loads) {
  if (condition.centre == nullptr) {
    return condition.kind == Condition::Kind::Horizontal
               ? reactions[inwardA] - reactions[inwardB] + loads.right
               : negated(loads.down) + reactions[verticalA] + reactions[verticalB];
  }
  if (condition.kind == Condition::Kind::AboutHinge) {
    const Cut cut = cutInHinge(structure, *condition.centre);
    return netForces(structure, reactions, loads, cut, condition.body).moment;
  }
  reactions[tieForce] = 0; // It is inside the whole structure.
  const Cut cut = cutAt(structure, *condition.centre);
  return netForces(structure, reactions, loads, cut, condition.body).moment -
         reactions[condition.body == Side::Right ? momentA : momentB];
}

Detail partName(Side part) {
  return nested(part == Side::Left ? "part.left"_phrase : "part.right"_phrase);
}

} // namespace intrados
