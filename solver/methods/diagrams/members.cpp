#include "solver/methods/diagrams/members.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/root_working.hpp"
#include "solver/math/calculus.hpp"
#include "solver/methods/sections/section.hpp"
#include "solver/methods/statics/free_body.hpp"

#include <algorithm>

namespace intrados {
namespace {

class MemberWorking {
public:
  MemberWorking(LoadedStructure& loaded, std::vector<Scalar> forces, const OpenStep& parent)
      : loaded_(&loaded), structure_(&loaded.structure), system_(&loaded.system(parent)),
        portions_(*structure_, *system_), forces_(std::move(forces)), step_(parent) {
    withMoment_ = std::erase(forces_, Scalar::Moment) > 0;
  }

  void workAll(const OpenStep& parent) {
    for (std::size_t index = 0; index < portions_.size(); ++index) {
      if (index == 0 || portions_.start(index).segment != portions_.start(index - 1).segment) {
        openMember(index, parent);
      }
      if (withMoment_) {
        moment(portions_.start(index), Side::Right);
      }
      normalAndShear(index);
      if (withMoment_) {
        moment(portions_.end(index), Side::Left);
        ifWithinReach([&] { peak(index); });
      }
    }
  }

private:
  void openMember(std::size_t index, const OpenStep& parent) {
    const Axis& axis = structure_->axis();
    const std::size_t segment = portions_.start(index).segment;
    member_ = axis.letterAt(axis.junctions()[segment].point).value().identifier +
              axis.letterAt(axis.junctions()[segment + 1].point).value().identifier;
    step_ = parent.open({"member.title"_phrase, {Name(member_)}});
    part_ = system_->loading->lighterSide(portions_.cut(index));
    step_.say("member.part"_phrase, {sideName(part_)});
    tangent_ = portions_.segment(index).tangent(forces_.empty() ? loaded_->sheet.scratch() : step_,
                                                portions_.cut(index).names.value());
    if (part_ == Side::Right && std::ranges::count(forces_, Scalar::Shear) > 0) {
      step_.say("member.from_right"_phrase);
    }
    if (step_.draws() && !forces_.empty()) {
      ifWithinReach([&] { drawCut(index); });
    }
  }

  void drawCut(std::size_t index) const {
    const Curve curve = portions_.curve(index);
    const Cut cut =
        cutAt(*structure_, structure_->axis().atParameter(portions_.start(index).segment,
                                                          (curve.from + curve.to) / 2));
    FreeBodyFigure figure = partBody(*structure_, *system_, cut, part_);
    figure.cut = faceAt(*structure_, cut, part_);
    figure.construction = {"caption.member_cut"_phrase};
    step_.add(std::move(figure));
  }

  [[nodiscard]] Formula formulaAt(Scalar scalar, const Cut& cut, const OpenStep& step) const {
    return sectionForce(*structure_, scalar,
                        netForces(*structure_, system_->reactions,
                                  system_->loading->on(part_, cut, step), cut, part_),
                        tangent_);
  }

  /// Each moment is worked once, unless a couple makes it jump.
  void moment(const Station& at, Side side) {
    const Cut cut = cutAt(*structure_, at, side);
    const Value value = formulaAt(Scalar::Moment, cut, loaded_->sheet.scratch()).evaluate();
    const bool again = last_ && last_->first == at.point;
    const auto letter = structure_->axis().letterAt(at.point);
    const bool isReaction =
        (at.point == structure_->axis().a().point && structure_->holds(momentA)) ||
        (at.point == structure_->axis().b().point && structure_->holds(momentB));
    const bool passedOn = again && last_->second == value;
    if (passedOn && letter && !value.isZero() &&
        structure_->axis().junctions()[cut.at.segment].point == at.point) {
      step_.say("member.corner"_phrase,
                {*letter, Quantity{"moment"_role.sub(letter->identifier), value, dim::moment}});
    }
    if (passedOn || isReaction) {
      return;
    }
    step_.say(again ? "member.just_past"_phrase : "member.at"_phrase,
              {nested(describe(structure_->axis(), at))});
    const Name name = letter ? "moment"_role.sub(letter->identifier) : "moment"_role;
    step_.define(name.in(again ? Case::OtherPart : Case::Actual), dim::moment,
                 formulaAt(Scalar::Moment, cut, step_), Sense::Sagging);
    last_ = {at.point, value};
  }

  void normalAndShear(std::size_t index) {
    const std::array cuts{cutAt(*structure_, portions_.start(index), Side::Right),
                          cutAt(*structure_, portions_.end(index), Side::Left)};
    const bool constant = std::ranges::none_of(forces_, [&](Scalar scalar) {
      return formulaAt(scalar, portions_.cut(index), loaded_->sheet.scratch())
          .evaluate()
          .hasVariables();
    });
    for (std::size_t end = 0; end < (constant ? 1U : 2U) && !forces_.empty(); ++end) {
      const Cut& cut = cuts.at(end);
      if (constant) {
        step_.say("member.throughout"_phrase, {nested(portions_.describeEnds(index))});
      } else {
        step_.say(end == 0 ? "member.just_past"_phrase : "member.just_before"_phrase,
                  {nested(describe(structure_->axis(), cut.at))});
      }
      const NetForces net = netForces(*structure_, system_->reactions,
                                      system_->loading->on(part_, cut, step_), cut, part_);
      for (const Scalar scalar : forces_) {
        const ForceLabel label = labelOf(*structure_, scalar);
        step_.define(label.name, label.dimension, sectionForce(*structure_, scalar, net, tangent_),
                     label.sense);
      }
    }
  }

  void peak(std::size_t index) {
    const Curve curve = portions_.curve(index);
    const Cut cut = portions_.cut(index);
    const Value shear = formulaAt(Scalar::Shear, cut, loaded_->sheet.scratch()).evaluate();
    const std::vector<Root> roots = rootsBetween(shear, curve.variable, curve.from, curve.to);
    if (roots.empty()) {
      return;
    }
    const Segment& segment = portions_.segment(index);
    if (forces_.empty()) {
      tangent_ = segment.tangent(step_, cut.names.value());
    }
    if (curve.y.hasVariables() && system_->loading->has(Component::Kind::Right)) {
      structure_->geometry.showCoordinates(step_);
    }
    step_.say("member.peak"_phrase);
    step_.define("shear"_role, dim::force, formulaAt(Scalar::Shear, cut, step_));
    for (const Root& root : roots) {
      const Quantity place = showRoot(root, shear, segment.variable(), step_);
      Section(*structure_, structure_->axis().atParameter(cut.at.segment, root.value),
              step_.brief(), place)
          .force(Scalar::Moment, *system_, Side::Right);
    }
  }

  LoadedStructure* loaded_;
  const Structure* structure_;
  const ForceSystem* system_;
  Portions portions_;
  /// But for M.
  std::vector<Scalar> forces_;
  bool withMoment_ = false;
  OpenStep step_;
  std::string member_;
  Side part_ = Side::Left;
  Tangent tangent_;
  std::optional<std::pair<Point, Value>> last_;
};

} // namespace

bool isWorkedByMembers(const LoadedStructure& loaded) {
  const Geometry& geometry = loaded.structure.geometry;
  return geometry.isFrame() && !geometry.axis.letters().empty() && !loaded.loading().isMany();
}

void workMembers(LoadedStructure& loaded, const std::vector<Scalar>& forces,
                 const OpenStep& parent) {
  MemberWorking(loaded, forces, parent).workAll(parent);
}

} // namespace intrados
