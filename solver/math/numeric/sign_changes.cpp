#include "solver/math/numeric/sign_changes.hpp"

#include "solver/math/numeric/boost_bridge.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

struct SampledPoint {
  double at = 0;
  double value = 0;
};

/// Evenly spread, and crowded toward the ends, which may be roots or poles themselves.
std::vector<SampledPoint> samplesOf(const RealFunction& function, double from, double to) {
  constexpr int evenSteps = 61;
  std::vector<double> places;
  for (const double share : {1e-10, 1e-7, 1e-5, 1e-3, 5e-3}) {
    places.push_back(from + share * (to - from));
    places.push_back(to - share * (to - from));
  }
  for (int step = 1; step < evenSteps; ++step) {
    places.push_back(from + (to - from) * step / evenSteps);
  }
  std::ranges::sort(places);
  std::vector<SampledPoint> samples;
  for (const double at : places) {
    const double value = at > from && at < to ? function(at) : 0;
    if (std::isfinite(value) && value != 0) {
      samples.push_back({at, value});
    }
  }
  return samples;
}

/// Two roots close together show as a dip toward zero, whose bottom has the other sign.
void addBottomsOfDips(const RealFunction& function, std::vector<SampledPoint>& samples) {
  const std::size_t count = samples.size();
  for (std::size_t i = 1; i + 1 < count; ++i) {
    const double side = samples[i].value > 0 ? 1 : -1;
    const double here = side * samples[i].value;
    const auto [lower, higher] =
        std::minmax({side * samples[i - 1].value, side * samples[i + 1].value});
    if (lower < here || higher < 1.01 * here) {
      continue;
    }
    const double bottom = lowestPoint([&](double at) { return side * function(at); },
                                      samples[i - 1].at, samples[i + 1].at);
    if (const double value = function(bottom); side * value < 0) {
      samples.push_back({bottom, value});
    }
  }
  std::ranges::sort(samples, {}, &SampledPoint::at);
}

} // namespace

std::vector<double> signChanges(const RealFunction& function, double from, double to) {
  std::vector<SampledPoint> samples = samplesOf(function, from, to);
  addBottomsOfDips(function, samples);
  std::vector<double> changes;
  for (std::size_t i = 1; i < samples.size(); ++i) {
    if ((samples[i - 1].value > 0) != (samples[i].value > 0) && samples[i - 1].at < samples[i].at) {
      changes.push_back(bracketedRoot(function, samples[i - 1].at, samples[i].at));
    }
  }
  return changes;
}

} // namespace intrados
