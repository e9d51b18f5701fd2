#include "solver/methods/sections/peak_search.hpp"

#include "solver/math/numeric/boost_bridge.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {

Value decimalPlace(double x, double span) {
  const auto toDigits = [&](int digits) {
    const Value unit =
        pow(Value(10), Value(std::lround(std::floor(std::log10(span))) + 1 - digits));
    return std::llround(x / unit.toDouble()) * unit;
  };
  // The top of a peak is flat, so a search finds only half the digits of its place.
  Value round = toDigits(5);
  return std::abs(round.toDouble() - x) < 1e-8 * span ? round : toDigits(13);
}

FoundPlace::FoundPlace(const Portions& portions, std::size_t index, double parameter)
    : at(portions.start(index)) {
  const Axis& axis = portions.geometry().axis;
  const Curve curve = portions.curve(index);
  const double share = (parameter - curve.from.toDouble()) / (curve.to - curve.from).toDouble();
  const double span = axis.b().point.x.toDouble();
  if (share > 1 - 1e-7) {
    at = portions.end(index);
    side = Side::Left;
  } else if (share >= 1e-7) {
    at = portions.segment(index).isVertical()
             ? axis.atParameter(at.segment, decimalPlace(parameter, span))
             : axis.atX(decimalPlace(compile(curve.x, curve.variable)(parameter), span));
    isEnd = false;
  }
}

Peak highestBetween(const RealFunction& function, double from, double to, int samples) {
  std::vector<Peak> points;
  for (int step = 0; step <= samples; ++step) {
    const double at = std::lerp(from, to, static_cast<double>(step) / samples);
    points.push_back({at, function(at)});
  }
  Peak best = *std::ranges::max_element(points, {}, &Peak::value);
  for (std::size_t index = 0; index < points.size(); ++index) {
    const Peak& before = points[index == 0 ? 0 : index - 1];
    const Peak& after = points[std::min(index + 1, points.size() - 1)];
    const double here = points[index].value;
    if (here < before.value || here < after.value ||
        (here == before.value && here == after.value)) {
      continue;
    }
    // A function that falls away from an end has its peak there, and needs no search.
    if (index == 0 || index + 1 == points.size()) {
      const Peak& inner = index == 0 ? after : before;
      const double justInside = function(std::lerp(points[index].at, inner.at, 1e-4));
      if (here - justInside > 1e-5 * (here - inner.value) + 1e-12 * std::abs(here)) {
        continue;
      }
    }
    const double at = lowestPoint([&](double t) { return -function(t); }, before.at, after.at);
    if (const double top = function(at); top > best.value + 1e-13 * std::abs(best.value)) {
      best = {at, top};
    }
  }
  return best;
}

} // namespace intrados
