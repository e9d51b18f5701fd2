#include "solver/methods/statics/exploded_frame.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// The side of a joint on which the frame is cut. A force at the joint then goes with the member
/// that it acts across, where it cannot be taken for the force along a member.
Side sideOfCut(const Axis& axis, const Loading& loading, std::size_t joint) {
  const auto& joints = axis.junctions();
  if (joint == 0 || joint + 1 == joints.size()) {
    return joint == 0 ? Side::Right : Side::Left;
  }
  const Point& at = joints[joint].point;
  const bool sideways = std::ranges::any_of(loading.pictures(), [&](const LoadPicture& load) {
    const auto* force = std::get_if<Arrow>(&load);
    return force != nullptr && force->at == at && !force->direction.x.isZero();
  });
  return joints[sideways ? joint + 1 : joint - 1].point.x == at.x ? Side::Left : Side::Right;
}

std::vector<LoadPicture> loadsBetween(const Axis& axis, const Loading& loading, const Cut& start,
                                      const Cut& end) {
  std::vector<LoadPicture> pictures;
  for (std::size_t index = 0; index < loading.size(); ++index) {
    const Load& load = loading[index];
    const Station& from = axis.order(load.start(), start.at) < 0 ? start.at : load.start();
    const Station& to = axis.order(load.end(), end.at) > 0 ? end.at : load.end();
    const int afterStart = axis.order(load.start(), start.at);
    const int beforeEnd = axis.order(end.at, load.start());
    const bool onMember = load.isSpread() ? axis.order(from, to) < 0
                                          : afterStart >= (start.side == Side::Left ? 0 : 1) &&
                                                beforeEnd >= (end.side == Side::Right ? 0 : 1);
    if (onMember) {
      pictures.push_back(load.picture(axis, from, to));
    }
  }
  return pictures;
}

} // namespace

void drawMembersApart(const Structure& structure, const ForceSystem& system, const OpenStep& step) {
  constexpr std::size_t mostMembers = 5;
  const Axis& axis = structure.axis();
  const Loading& loading = *system.loading;
  if (!step.draws() || axis.size() < 2 || axis.size() > mostMembers || loading.isMany() ||
      (structure.tie && structure.tie->left.point != axis.a().point) ||
      (structure.tie && structure.tie->right.point != axis.b().point)) {
    return;
  }
  const OpenStep scratch = step.sheet().scratch();
  MembersFigure figure;
  for (std::size_t index = 0; index < axis.size(); ++index) {
    const Cut start = cutAt(structure, axis.junctions()[index], sideOfCut(axis, loading, index));
    const Cut end =
        cutAt(structure, axis.junctions()[index + 1], sideOfCut(axis, loading, index + 1));
    FreeBodyFigure& member = figure.members.emplace_back();
    member.body = axis.curvesBetween(start.at, end.at);
    member.loads = loadsBetween(axis, loading, start, end);
    for (const Cut* cut : {&start, &end}) {
      const NetForces net = netForces(structure, system.reactions,
                                      loading.on(Side::Left, *cut, scratch), *cut, Side::Left);
      const Value right = net.right.evaluate();
      const Value up = net.up.evaluate();
      const Value moment = net.moment.evaluate();
      const Point& at = cut->at.point;
      const int sense = cut == &start ? 1 : -1;
      member.forces.push_back({at, {sense, 0}, {{}, right, dim::force}});
      member.forces.push_back({at, {0, sense}, {{}, up, dim::force}});
      member.forces.push_back({at, {}, {{}, moment, dim::moment}, sense > 0});
      member.landmarks.push_back({axis.letterAt(at).value_or(Name()), at});
    }
  }
  step.add(std::move(figure));
}

} // namespace intrados
