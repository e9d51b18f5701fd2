#include "solver/methods/statics/graphical.hpp"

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

/// With only `part` loaded, the other part is a strut: its reaction lies along its chord.
class LoadedSide {
public:
  LoadedSide(const Arch& arch, Side part, const Page& page)
      : arch_(&arch), part_(part), left_(part == Side::Left), page_(page),
        hinge_(arch.structure.hinge.value()),
        near_(left_ ? arch.structure.axis().a() : arch.structure.axis().b()),
        far_(left_ ? arch.structure.axis().b() : arch.structure.axis().a()) {}

  OneSide solve() {
    findResultant();
    const Geometry& geometry = arch_->structure.geometry;
    page_.say("graphical.strut"_phrase, {partName(opposite(part_)), Name(farLetter())});
    const Formula run = geometry.written(left_ ? far_.x() - hinge_.x() : hinge_.x());
    const Formula climb = geometry.written(hinge_.y() - far_.y());
    const Formula strut =
        page_.define(named("beta", ""), dim::angle,
                     run.isNothing() ? Formula(Value::pi() / 2, dim::angle) : atan(climb / run));
    const std::optional<Point> meeting = findMeeting(run, climb);

    page_.say("graphical.triangle"_phrase, {Name(nearLetter()), Name(farLetter())});
    const Quantity arm = page_.define(named("p", ""), dim::length,
                                      arch_->structure.span() * sin(strut) +
                                          geometry.written(far_.y() - near_.y()) * cos(strut));
    const Quantity force = page_.define(named("R", farLetter()), dim::force, turning_ / arm);
    const Quantity farUp =
        page_.define(named("V", farLetter()), dim::force, force * sin(strut), Sense::Upward);
    const Quantity farIn =
        page_.define(named("H", farLetter()), dim::force, force * cos(strut), Sense::Inward);
    const Quantity nearUp =
        page_.define(named("V", nearLetter()), dim::force, down_ - farUp, Sense::Upward);
    const Quantity nearIn = page_.define(named("H", nearLetter()), dim::force,
                                         left_ ? farIn - right_ : farIn + right_, Sense::Inward);
    const Reactions found =
        left_ ? Reactions{nearUp, farUp, nearIn, farIn} : Reactions{farUp, nearUp, farIn, nearIn};
    const ConcurrentForces forces{
        {named(right_.isNothing() ? "W" : "R", ""), {right_.evaluate(), -down_.evaluate()}},
        meeting,
        {named("R", "A"), {found.inwardA.evaluate(), found.verticalA.evaluate()}},
        {named("R", "B"), {-found.inwardB.evaluate(), found.verticalB.evaluate()}}};
    page_.add(GraphicalFigure{{forces}});
    return {found, forces};
  }

private:
  [[nodiscard]] const char* nearLetter() const { return left_ ? "A" : "B"; }
  [[nodiscard]] const char* farLetter() const { return left_ ? "B" : "A"; }
  [[nodiscard]] Name named(const Name& letter, const char* subscript) const {
    return letter.sub(subscript).sub(left_ ? "l" : "r");
  }

  void findResultant() {
    const Cut cut = cutAt(arch_->structure, hinge_);
    page_.say("graphical.resultant"_phrase, {partName(part_), Name(nearLetter())});
    const Share loads = arch_->loading().on(part_, cut, page_);
    const auto define = [&](const Name& name, Dimension dimension, const Formula& formula,
                            Sense sense) {
      return formula.isNothing() ? formula : Formula(page_.define(name, dimension, formula, sense));
    };
    down_ = define(named("W", ""), dim::force, loads.down, Sense::Downward);
    right_ = define(named("F", ""), dim::force, loads.right, Sense::Rightward);
    const Formula sideways = right_ * cut.above(near_.y());
    turning_ = page_.define(named("S", ""), dim::moment,
                            down_ * cut.into(part_, near_.x()) + (left_ ? sideways : -sideways) +
                                loads.moment);
  }

  /// Where the strut's line meets the load's: the point of it about which the load has no moment.
  [[nodiscard]] std::optional<Point> findMeeting(const Formula& run, const Formula& climb) const {
    const Formula inward = left_ ? right_ : -right_;
    const Formula rate = down_ * run - inward * climb;
    if (rate.evaluate().isZero()) {
      page_.say("graphical.parallel"_phrase);
      return {};
    }
    const Geometry& geometry = arch_->structure.geometry;
    page_.say("graphical.meeting"_phrase, {Name(farLetter()), Name(nearLetter())});
    const Formula span = arch_->structure.span();
    const Quantity reach = page_.define(
        "k", dim::number,
        (down_ * span + inward * geometry.written(far_.y() - near_.y()) - turning_) / rate);
    const Quantity x = page_.define("x_D", dim::length, left_ ? span - reach * run : reach * run);
    const Quantity y = page_.define("y_D", dim::length, geometry.written(far_.y()) + reach * climb);
    return Point{x.value, y.value};
  }

  const Arch* arch_;
  Side part_;
  bool left_;
  Page page_;
  Station hinge_;
  Station near_;
  Station far_;
  Formula down_;
  Formula right_;
  /// The load's moment about its own support, the way that a downward load turns.
  Formula turning_;
};

} // namespace

Findings solveGraphically(Arch& arch, const Page& parent) {
  const Structure& structure = arch.structure;
  if (!structure.hinge || structure.fixedEnds || !structure.holdsB || structure.geometry.hangs) {
    throw Refused("graphical.needs_three_hinges"_phrase);
  }
  if (arch.loading().size() == 0) {
    throw Refused("graphical.needs_loads"_phrase);
  }
  const Reactions& calculated = arch.system(parent).reactions;
  Reactions sum;
  GraphicalFigure figure;
  for (const Side part : {Side::Left, Side::Right}) {
    if (arch.loading().countOn(part, cutAt(structure, *structure.hinge)) > 0) {
      const OneSide side =
          LoadedSide(arch, part, parent.open({"graphical.side_title"_phrase, {partName(part)}}))
              .solve();
      const Reactions& own = side.reactions;
      sum = {sum.verticalA + own.verticalA, sum.verticalB + own.verticalB,
             sum.inwardA + own.inwardA, sum.inwardB + own.inwardB};
      figure.sides.push_back(side.forces);
    }
  }
  const Page page = parent.open("graphical.sum_title"_phrase);
  page.say(figure.sides.size() > 1 ? "graphical.sum"_phrase : "graphical.one_side"_phrase);
  if (figure.sides.size() > 1) {
    page.add(std::move(figure));
  }
  Findings findings;
  const auto gather = [&](Scalar scalar, const Name& name, const Formula& drawn,
                          const Formula& expected, Sense sense) {
    const Quantity total = page.define(name, dim::force, drawn, sense);
    const double miss = std::abs(sampled(total.value - expected.evaluate(), arch.sample));
    if (miss > checkTolerance * (arch.forceScale() + std::abs(sampled(total.value, arch.sample))) &&
        !arch.sheet.followsSlips()) {
      throw CheckFailed("the graphical solution disagrees with equilibrium");
    }
    findings.scalars.push_back({{{scalar}}, total, sense});
  };
  gather(Scalar::VerticalA, "V_A", sum.verticalA, calculated.verticalA, Sense::Upward);
  gather(Scalar::VerticalB, "V_B", sum.verticalB, calculated.verticalB, Sense::Upward);
  gather(Scalar::HorizontalA, "H_A", sum.inwardA, calculated.inwardA, Sense::Inward);
  gather(Scalar::HorizontalB, "H_B", sum.inwardB, calculated.inwardB, Sense::Inward);
  return findings;
}

} // namespace intrados
