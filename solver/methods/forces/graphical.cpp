#include "solver/methods/forces/graphical.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/statics/statics.hpp"
#include "solver/verify/equilibrium.hpp"

#include <cmath>

namespace intrados {
namespace {

struct OneSide {
  Reactions reactions;
  ConcurrentForces forces;
};

/// A force to the three digits that a scale can read.
Quantity scaled(const Name& name, const Formula& force) {
  const double size = force.evaluate().toDouble();
  if (size == 0) {
    return {name, 0, dim::force};
  }
  const Value unit = pow(Value(10), Value(std::lround(std::floor(std::log10(std::abs(size)))) - 2));
  return {name, std::llround(size / unit.toDouble()) * unit, dim::force};
}

/// With only `part` loaded, the other part is a strut: its reaction lies along its chord.
class LoadedSide {
public:
  LoadedSide(const LoadedStructure& loaded, Side part, const OpenStep& step)
      : loaded_(&loaded), part_(part), left_(part == Side::Left), step_(step),
        sums_(loaded.sheet.isSymbolic() ? step : loaded.sheet.scratch()),
        hinge_(loaded.structure.hinge()),
        near_(left_ ? loaded.structure.axis().a() : loaded.structure.axis().b()),
        far_(left_ ? loaded.structure.axis().b() : loaded.structure.axis().a()) {}

  OneSide solve() {
    findResultant();
    const Geometry& geometry = loaded_->structure.geometry;
    step_.say("graphical.strut"_phrase, {partName(opposite(part_)), Name(farLetter())});
    sums_.say("graphical.strut_angle"_phrase);
    const Formula run = geometry.written(left_ ? far_.x() - hinge_.x() : hinge_.x());
    const Formula climb = geometry.written(hinge_.y() - far_.y());
    const Formula strut =
        sums_.define(named("strut_angle"_role, ""), dim::angle,
                     run.isNothing() ? Formula(Value::pi() / 2, dim::angle) : atan(climb / run));
    const std::optional<Point> meeting = findMeeting(run, climb);

    step_.say("graphical.triangle"_phrase, {loadName_, named("reaction"_role, nearLetter()),
                                            named("reaction"_role, farLetter())});
    sums_.say("graphical.in_symbols"_phrase, {Name(nearLetter()), Name(farLetter())});
    const Quantity arm = sums_.define(named("strut_arm"_role, ""), dim::length,
                                      loaded_->structure.span() * sin(strut) +
                                          geometry.written(far_.y() - near_.y()) * cos(strut));
    const Quantity force =
        sums_.define(named("reaction"_role, farLetter()), dim::force, turning_ / arm);
    const Quantity farUp = sums_.define(named("vertical"_role, farLetter()), dim::force,
                                        force * sin(strut), Sense::Upward);
    const Quantity farIn = sums_.define(named("thrust"_role, farLetter()), dim::force,
                                        force * cos(strut), Sense::Inward);
    const Quantity nearUp = sums_.define(named("vertical"_role, nearLetter()), dim::force,
                                         down_ - farUp, Sense::Upward);
    const Quantity nearIn = sums_.define(named("thrust"_role, nearLetter()), dim::force,
                                         left_ ? farIn - right_ : farIn + right_, Sense::Inward);
    const Support nearEnd = left_ ? Support::A : Support::B;
    const Support farEnd = left_ ? Support::B : Support::A;
    const Reactions found{{verticalAt(nearEnd), nearUp},
                          {verticalAt(farEnd), farUp},
                          {inwardAt(nearEnd), nearIn},
                          {inwardAt(farEnd), farIn}};
    const ConcurrentForces forces{
        {loadName_, {right_.evaluate(), -down_.evaluate()}},
        meeting,
        {named("reaction"_role, "A"), {found[inwardA].evaluate(), found[verticalA].evaluate()}},
        {named("reaction"_role, "B"), {-found[inwardB].evaluate(), found[verticalB].evaluate()}}};
    step_.add(GraphicalFigure{{forces}});
    return {found, forces};
  }

private:
  [[nodiscard]] const char* nearLetter() const { return left_ ? "A" : "B"; }
  [[nodiscard]] const char* farLetter() const { return left_ ? "B" : "A"; }
  [[nodiscard]] Name named(const Name& letter, const char* subscript) const {
    const bool alone =
        loaded_->loading().countOn(opposite(part_), cutInHinge(loaded_->structure, hinge_)) == 0;
    return letter.sub(subscript).sub(alone && *subscript != 0 ? "" : left_ ? "l" : "r");
  }

  void findResultant() {
    const Cut cut = cutInHinge(loaded_->structure, hinge_);
    const LoadOnPart plain = loaded_->loading().on(part_, cut, loaded_->sheet.scratch());
    const Formula only = unsignedPart(plain.down + plain.right);
    const bool isOneForce =
        only.kind() == Formula::Kind::Named && plain.moment.kind() != Formula::Kind::Sum;
    step_.say(isOneForce ? "graphical.one_load"_phrase : "graphical.resultant"_phrase,
              {partName(part_), Name(nearLetter()), only, named("load_moment"_role, "")});
    const OpenStep& step = isOneForce ? sums_ : step_;
    const LoadOnPart loads = loaded_->loading().on(part_, cut, step_);
    const auto define = [&](const Name& name, const Formula& formula, Sense sense) {
      return formula.isNothing() || isOneForce
                 ? formula
                 : Formula(step.define(name, dim::force, formula, sense));
    };
    down_ = define(named("resultant"_role, ""), loads.down, Sense::Downward);
    right_ = define(named("sideways_resultant"_role, ""), loads.right, Sense::Rightward);
    loadName_ = isOneForce ? only.quantity().name
                           : named(right_.isNothing() ? "resultant"_role : "reaction"_role, "");
    const Formula sideways = right_ * cut.above(near_.y());
    turning_ = step.define(named("load_moment"_role, ""), dim::moment,
                           down_ * cut.into(part_, near_.x()) + (left_ ? sideways : -sideways) +
                               loads.moment);
    if (!isOneForce && !down_.evaluate().isZero()) {
      step.say("graphical.resultant_place"_phrase, {Name(nearLetter())});
      step.define(named("load_arm"_role, ""), dim::length, turning_ / down_);
    }
  }

  /// Where the strut's line meets the load's: the point of it about which the load has no moment.
  [[nodiscard]] std::optional<Point> findMeeting(const Formula& run, const Formula& climb) const {
    const Formula inward = left_ ? right_ : -right_;
    const Formula rate = down_ * run - inward * climb;
    if (rate.evaluate().isZero()) {
      step_.say("graphical.parallel"_phrase);
      return {};
    }
    const Geometry& geometry = loaded_->structure.geometry;
    step_.say("graphical.meeting"_phrase, {Name(farLetter()), Name(nearLetter())});
    const Formula span = loaded_->structure.span();
    sums_.say("graphical.meeting_place"_phrase, {Name(farLetter())});
    const Quantity reach = sums_.define(
        "meeting_share"_role, dim::number,
        (down_ * span + inward * geometry.written(far_.y() - near_.y()) - turning_) / rate);
    const Quantity x =
        sums_.define("x"_role.sub("O"), dim::length, left_ ? span - reach * run : reach * run);
    const Quantity y =
        sums_.define("y"_role.sub("O"), dim::length, geometry.written(far_.y()) + reach * climb);
    return Point{x.value, y.value};
  }

  const LoadedStructure* loaded_;
  Side part_;
  bool left_;
  OpenStep step_;
  /// Where the lengths of the drawing are calculated: shown only in symbols, which have no scale.
  OpenStep sums_;
  Station hinge_;
  Name loadName_;
  Station near_;
  Station far_;
  Formula down_;
  Formula right_;
  /// The load's moment about its own support, the way that a downward load turns.
  Formula turning_;
};

} // namespace

Findings solveGraphically(LoadedStructure& loaded, SupportForces& supports,
                          const OpenStep& parent) {
  const Structure& structure = loaded.structure;
  if (!structure.isThreeHinged() || structure.tie) {
    throw Refused("graphical.needs_three_hinges"_phrase);
  }
  if (loaded.loading().size() == 0) {
    throw Refused("graphical.needs_loads"_phrase);
  }
  parent.needs(structure.dimensions);
  Reactions sum;
  GraphicalFigure figure;
  for (const Side part : {Side::Left, Side::Right}) {
    if (loaded.loading().countOn(part, cutInHinge(structure, structure.hinge())) > 0) {
      const OpenStep step = parent.open({"graphical.side_title"_phrase, {partName(part)}});
      if (part == Side::Left &&
          loaded.loading().countOn(Side::Right, cutInHinge(structure, structure.hinge())) > 0) {
        step.say("graphical.superposition"_phrase);
      }
      const OneSide side = LoadedSide(loaded, part, step).solve();
      for (const auto& [which, size] : side.reactions) {
        sum[which] = sum[which] + size;
      }
      figure.sides.push_back(side.forces);
    }
  }
  const OpenStep step = parent.open("graphical.sum_title"_phrase);
  step.setRole(Step::Role::Illustration);
  if (figure.sides.size() > 1) {
    step.say("graphical.sum"_phrase);
    step.add(std::move(figure));
  }
  Findings findings;
  if (!loaded.sheet.isSymbolic()) {
    const Quantity atA =
        scaled("reaction"_role.sub("A"), sqrt(square(sum[verticalA]) + square(sum[inwardA])));
    const Quantity atB =
        scaled("reaction"_role.sub("B"), sqrt(square(sum[verticalB]) + square(sum[inwardB])));
    step.say("graphical.scaled"_phrase, {atA, atB, scaled("vertical"_role.sub("A"), sum[verticalA]),
                                         scaled("thrust"_role.sub("A"), sum[inwardA]),
                                         scaled("vertical"_role.sub("B"), sum[verticalB]),
                                         scaled("thrust"_role.sub("B"), sum[inwardB])});
    findings.remarks.push_back({"graphical.answer"_phrase, {atA, atB}});
  }
  step.say("graphical.check"_phrase);
  for (const auto& [scalar, drawn] :
       {std::pair{Scalar::VerticalA, sum[verticalA]}, std::pair{Scalar::VerticalB, sum[verticalB]},
        std::pair{Scalar::HorizontalA, sum[inwardA]},
        std::pair{Scalar::HorizontalB, sum[inwardB]}}) {
    const double calculated = sampled(
        findings.scalars.emplace_back(supports.find(scalar, parent)).quantity.value, loaded.sample);
    const double miss = std::abs(valueAtSample(drawn, loaded.sample).toDouble() - calculated);
    if (miss > checkTolerance * (loaded.forceScale() + std::abs(calculated)) &&
        !loaded.sheet.followsSlips()) {
      throw CheckFailed("the graphical solution disagrees with equilibrium");
    }
  }
  return findings;
}

} // namespace intrados
