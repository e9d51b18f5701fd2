#include "solver/model/truss/truss.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/order.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace intrados {

namespace {

const StatedJoint& statedJoint(const Shape& shape, const std::string& name) {
  const auto found = std::ranges::find(shape.joints, name, &StatedJoint::name);
  if (found == shape.joints.end()) {
    throw Refused({name == "A" || name == "B" ? "truss.no_support"_phrase : "truss.no_joint"_phrase,
                   {Name(name)}});
  }
  return *found;
}

} // namespace

Value Truss::spanOf(const Shape& shape) { return statedJoint(shape, "B").at.x; }

Value Truss::measure(const Shape& shape, Scalar scalar) {
  if (scalar == Scalar::Span) {
    return spanOf(shape);
  }
  if (scalar == Scalar::Radius) {
    throw Refused("ask.no_radius"_phrase);
  }
  Point left = statedJoint(shape, "A").at;
  Value right = left.x;
  for (const StatedJoint& joint : shape.joints) {
    const int order = compareLengths(joint.at.y, left.y);
    if (order > 0 || (order == 0 && compareLengths(joint.at.x, right) > 0)) {
      right = joint.at.x;
    }
    if (order > 0 || (order == 0 && compareLengths(joint.at.x, left.x) < 0)) {
      left = joint.at;
    }
  }
  return scalar == Scalar::Rise ? left.y : (left.x + right) / 2;
}

Range Truss::byDistances(Range range, const Shape& shape) {
  for (Position* end : {&range.from, &range.to}) {
    if (end->kind == Position::Kind::Joint) {
      *end = {Position::Kind::FromA, statedJoint(shape, end->joint).at.x};
    } else if (end->kind == Position::Kind::FromCrown && shape.kind == ShapeKind::Trussed) {
      *end = {Position::Kind::FromA, measure(shape, Scalar::Crown) + end->value};
    }
  }
  return range;
}

Truss::Truss(const Problem& problem, const std::function<double(const Value&)>& sampled,
             Worksheet& sheet) {
  const Shape& shape = problem.shape;
  placeJoints(shape, sampled);
  span = sheet.given("span"_role, joints[jointOf(Support::B)].at.x, dim::length);
  for (const StatedBar& stated : shape.bars) {
    const JointIndex from = jointCalled(stated.ends.from);
    const JointIndex to = jointCalled(stated.ends.to);
    const Point run{joints[to].at.x - joints[from].at.x, joints[to].at.y - joints[from].at.y};
    joints[from].members.push_back(bars.size());
    joints[to].members.push_back(bars.size());
    bars.push_back({from, to, stated.ends.from + stated.ends.to,
                    apply(Function::Sqrt, run.x * run.x + run.y * run.y)});
  }
  hold(problem, sheet);
  for (const Restraint& each : restraints) {
    joints[jointOf(each.end)].members.push_back(bars.size() + restraintPulls_.size());
    restraintPulls_.push_back({sampled(each.actions[0].force.x), sampled(each.actions[0].force.y)});
  }
  chooseRedundants(problem.origin);
  findHinge();
  if (hinge) {
    hold(problem, sheet);
  }
}

void Truss::placeJoints(const Shape& shape, const std::function<double(const Value&)>& sampled) {
  if (const StatedJoint& a = statedJoint(shape, "A"); a.at != Point()) {
    throw Refused("truss.origin"_phrase, a.origin);
  }
  if (const StatedJoint& b = statedJoint(shape, "B"); knownSign(b.at.x).value_or(1) <= 0) {
    throw Refused("truss.b_on_right"_phrase, b.origin);
  }
  for (const StatedJoint& stated : shape.joints) {
    // Surds in the coordinates would only swell in every force.
    const Point at{decimalIfIrrational(stated.at.x), decimalIfIrrational(stated.at.y)};
    if (const auto twin = std::ranges::find(joints, at, &Joint::at); twin != joints.end()) {
      throw Refused({"truss.same_place"_phrase, {twin->name, Name(stated.name)}}, stated.origin);
    }
    joints.push_back({stated.name, at, {sampled(at.x), sampled(at.y)}});
  }
  supports_ = {jointCalled("A"), jointCalled("B")};
}

void Truss::hold(const Problem& problem, const Worksheet& sheet) {
  std::vector<Point> corners{{}, joints[jointOf(Support::B)].at};
  if (hinge) {
    corners.insert(corners.begin() + 1, joints[*hinge].at);
  }
  std::vector<SegmentPtr> chords;
  for (std::size_t index = 1; index < corners.size(); ++index) {
    chords.push_back(straightSegment(corners[index - 1], corners[index]));
  }
  const Layout layout = layoutOf(problem);
  for (const EndChange& change : layout.ends) {
    if (change.kind == EndKind::Fixed || change.turningSpring) {
      throw Refused("truss.no_moment"_phrase, change.origin);
    }
  }
  restraints = restraintsOfEnds(layout, outline.emplace(std::move(chords), corners), sheet);
  // A guide holds a pin only against sliding.
  std::erase_if(restraints,
                [](const Restraint& each) { return each.kind == Reaction::Kind::Turn; });
}

std::optional<Member> Truss::memberOf(Reaction which) const {
  const Restraint* found = restraintOf(restraints, which);
  return found == nullptr
             ? std::nullopt
             : std::optional(bars.size() + static_cast<std::size_t>(found - restraints.data()));
}

std::optional<Member> Truss::barBetween(JointIndex one, JointIndex other) const {
  const std::vector<Member>& members = joints[one].members;
  const auto found = std::ranges::find_if(
      members, [&](Member each) { return isBar(each) && otherEnd(each, one) == other; });
  return found == members.end() ? std::nullopt : std::optional(*found);
}

Point Truss::pullOn(Member member, JointIndex joint) const {
  if (!isBar(member)) {
    return restraint(member).actions[0].force;
  }
  const Point& far = joints[otherEnd(member, joint)].at;
  return {far.x - joints[joint].at.x, far.y - joints[joint].at.y};
}

Truss::Sketched Truss::sketchedPull(Member member, JointIndex joint) const {
  if (!isBar(member)) {
    return restraintPulls_[member - bars.size()];
  }
  const Sketched& far = joints[otherEnd(member, joint)].sketch;
  return {far.x - joints[joint].sketch.x, far.y - joints[joint].sketch.y};
}

Name Truss::nameOf(Member member) const {
  return isBar(member) ? "bar_force"_role.sub(bars[member].letters) : restraint(member).name();
}

TrussBody Truss::reachedFrom(JointIndex start, const std::function<bool(Member)>& passes,
                             std::optional<JointIndex> stop) const {
  TrussBody reached(joints.size());
  reached[start] = true;
  for (std::vector<JointIndex> open{start}; !open.empty();) {
    const JointIndex joint = open.back();
    open.pop_back();
    for (const Member member : joints[joint].members) {
      if (!isBar(member) || !passes(member)) {
        continue;
      }
      if (const JointIndex next = otherEnd(member, joint); !reached[next] && next != stop) {
        reached[next] = true;
        open.push_back(next);
      }
    }
  }
  return reached;
}

TrussBody Truss::part(Side side) const {
  return reachedFrom(
      jointOf(side == Side::Left ? Support::A : Support::B),
      [&](Member bar) { return !isRedundant(bar); }, hinge);
}

std::optional<JointIndex> Truss::imageOf(JointIndex joint) const {
  const auto found = std::ranges::find(
      joints, Point{span.value - joints[joint].at.x, joints[joint].at.y}, &Joint::at);
  return found == joints.end() ? std::nullopt
                               : std::optional(static_cast<JointIndex>(found - joints.begin()));
}

Skeleton Truss::skeleton() const {
  const Axis& line = outline.value();
  Skeleton skeleton{
      .axis = line.curvesBetween(line.a(), line.b()),
      .a = line.a().point,
      .b = line.b().point,
      .joints = mapped(joints, [](const Joint& each) { return Landmark{each.name, each.at}; }),
      .bars = mapped(bars, [](const Bar& each) { return BarLine{each.from, each.to}; })};
  std::tie(skeleton.supportA, skeleton.detailA) = pictureOfEnd(restraints, Support::A);
  std::tie(skeleton.supportB, skeleton.detailB) = pictureOfEnd(restraints, Support::B);
  return skeleton;
}

JointIndex Truss::jointCalled(const std::string& name) const {
  const auto found = std::ranges::find(joints, Name(name), &Joint::name);
  if (found == joints.end()) {
    throw Refused({"truss.no_joint"_phrase, {Name(name)}});
  }
  return static_cast<JointIndex>(found - joints.begin());
}

Member Truss::barCalled(const BarEnds& ends) const {
  const JointIndex from = jointCalled(ends.from);
  const std::optional<Member> bar = barBetween(from, jointCalled(ends.to));
  if (!bar) {
    throw Refused({"truss.no_bar"_phrase, {Name(ends.from), Name(ends.to)}});
  }
  return *bar;
}

std::optional<JointIndex> Truss::jointAt(const Position& position) const {
  using enum Position::Kind;
  if (position.kind == Position::Kind::Joint) {
    return jointCalled(position.joint);
  }
  if (position.kind == Hinge && hinge) {
    return hinge;
  }
  std::vector<JointIndex> found;
  const Value x = position.kind == FromB ? span.value - position.value : position.value;
  const bool isByX = position.kind == FromA || position.kind == FromB;
  for (JointIndex index = 0; index < joints.size(); ++index) {
    const auto isBelow = [&](const Truss::Joint& other) {
      return &other == &joints[index] || knownSign(joints[index].at.y - other.at.y) == 1;
    };
    if (isByX ? joints[index].at.x == x
        : position.kind == OnAxis
            ? joints[index].at == Point{x, position.height}
            : position.kind == FromCrown && x.isZero() && std::ranges::all_of(joints, isBelow)) {
      found.push_back(index);
    }
  }
  if (found.size() != 1 && !isByX) {
    throw Refused("truss.not_a_joint"_phrase);
  }
  return found.size() == 1 ? std::optional(found.front()) : std::nullopt;
}

} // namespace intrados
