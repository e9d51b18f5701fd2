#include "lang/report/figures/parts/truss.hpp"

#include "solver/math/lists.hpp"

#include <algorithm>
#include <cstddef>
#include <numbers>
#include <span>
#include <utility>
#include <vector>

namespace intrados::report::drawing {

namespace {

constexpr std::size_t mostLettered = 26;

/// The middles of the angles between a joint's bars, the widest first.
std::vector<Spot> gapsAt(const FigureFrame& frame, std::size_t joint) {
  const Skeleton& skeleton = frame.skeleton();
  const Vec at = frame.paper(skeleton.joints[joint].at);
  std::vector<double> angles;
  for (const BarLine& bar : skeleton.bars) {
    if (bar.from == joint || bar.to == joint) {
      angles.push_back(angleBetween(
          rightward, frame.paper(skeleton.joints[bar.from == joint ? bar.to : bar.from].at) - at));
    }
  }
  if (norm(at - frame.a()) < 1e-6 || norm(at - frame.b()) < 1e-6 || angles.empty()) {
    angles.push_back(-std::numbers::pi / 2);
  }
  std::ranges::sort(angles);
  angles.push_back(angles.front() + (2 * std::numbers::pi));
  std::vector<std::pair<double, double>> gaps;
  for (std::size_t index = 1; index < angles.size(); ++index) {
    const double width = angles[index] - angles[index - 1];
    // Beside the middle of a wide gap, where a load would stand.
    for (const double share : width > 2.6 ? std::vector{0.3, 0.7} : std::vector{0.5}) {
      gaps.emplace_back(-onGrid(width), angles[index - 1] + (share * width));
    }
  }
  std::ranges::stable_sort(gaps, {}, &std::pair<double, double>::first);
  return mapped(gaps, [&](const auto& gap) { return Spot{at, heading(gap.second), 4}; });
}

} // namespace

void drawBars(Canvas& canvas, const FigureFrame& frame) {
  const Skeleton& skeleton = frame.skeleton();
  for (const BarLine& bar : skeleton.bars) {
    canvas.line(frame.paper(skeleton.joints[bar.from].at), frame.paper(skeleton.joints[bar.to].at),
                skeleton.joints.size() > mostLettered ? Pen::Fine : Pen::Plot);
  }
  for (const Landmark& joint :
       skeleton.joints.size() > mostLettered ? std::span<const Landmark>() : skeleton.joints) {
    canvas.circle(frame.paper(joint.at), jointRadius, Pen::Fine, Fill::Paper);
  }
}

void nameTrussJoints(Canvas& canvas, const FigureFrame& frame, const std::vector<bool>& body) {
  const std::vector<Landmark>& joints = frame.skeleton().joints;
  for (std::size_t joint = 0; joint < joints.size(); ++joint) {
    const bool isSupport =
        joints[joint].at == frame.skeleton().a || joints[joint].at == frame.skeleton().b;
    if (body.empty() || body[joint]) {
      canvas.label(nameLabel(joints[joint].name), gapsAt(frame, joint),
                   isSupport || joints.size() <= mostLettered ? Need::Required : Need::Optional);
    }
  }
}

} // namespace intrados::report::drawing
