#include "solver/methods/moving/numeric/numeric_line.hpp"

#include "solver/math/calculus.hpp"
#include "solver/methods/sections/peak_search.hpp"
#include "solver/verify/equilibrium.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

constexpr int samplesInPart = 12;

double zeroBetween(const NumericLine::Part& part, double low, double high) {
  // The area is stationary at a zero, so half the digits suffice.
  return bisect([&](double x) { return -part.ordinate(x); }, low, high, 1e-9 * (high - low));
}

double worstCover(const NumericLine& line, double intensity) {
  constexpr int strips = 4 * samplesInPart;
  double sum = 0;
  for (const NumericLine::Part& part : line.parts) {
    // Just inside the ends, since a line that starts from zero shows its sign only there.
    const auto place = [&](int step) {
      return std::lerp(part.from, part.to,
                       std::clamp(static_cast<double>(step) / strips, 1e-7, 1 - 1e-7));
    };
    double start = part.from;
    for (int step = 0; step < strips; ++step) {
      if ((part.ordinate(place(step)) > 0) != (part.ordinate(place(step + 1)) > 0)) {
        const double zero = zeroBetween(part, place(step), place(step + 1));
        sum += std::max(0.0, intensity * part.area(start, zero));
        start = zero;
      }
    }
    sum += std::max(0.0, intensity * part.area(start, part.to));
  }
  return sum;
}

} // namespace

FittedOrdinate::FittedOrdinate(const Value& function, const UnitStretch& stretch,
                               const Bindings& sample) {
  const Curve& curve = stretch.curve;
  const double from = sampled(curve.from, sample);
  const double to = sampled(curve.to, sample);
  ordinate = Chebyshev(compile(function, curve.variable, sample), from, to);
  const RealFunction run = compileRate(curve.x, curve.variable, sample);
  area = Chebyshev([&](double t) { return ordinate(t) * run(t); }, from, to).integral();
}

void FittedOrdinate::add(double factor, const FittedOrdinate& other) {
  ordinate.add(factor, other.ordinate);
  area.add(factor, other.area);
}

RealFunction parameterOfX(const UnitStretch& stretch, const Axis& axis, const Bindings& sample) {
  if (stretch.curve.x == stretch.curve.variable) {
    return [](double x) { return x; };
  }
  return axis.segment(stretch.segment).parameterOfX(sample);
}

NumericLine fitLine(const InfluenceLine& line, const Axis& axis, const Bindings& sample) {
  NumericLine fitted;
  for (const InfluenceLine::Part& part : line.parts) {
    fitted.parts.push_back({sampled(part.fromX, sample), sampled(part.toX, sample),
                            FittedOrdinate(part.piece.value, *part.stretch, sample),
                            parameterOfX(*part.stretch, axis, sample)});
  }
  return fitted;
}

NumericLoad::NumericLoad(const MovingLoad& load, const Bindings& sample)
    : intensity(sampled(load.intensity.value_or(0), sample)) {
  for (const Value& axle : load.axles) {
    offsets.push_back(
        axles.empty() ? 0 : offsets.back() + sampled(load.spacings[axles.size() - 1], sample));
    axles.push_back(sampled(axle, sample));
  }
  if (load.length) {
    offsets = {0, sampled(*load.length, sample)};
  }
}

RealFunction effectNear(const NumericLine& line, const NumericLoad& load, double within) {
  if (load.axles.empty()) {
    return [&line, &load](double start) {
      double area = 0;
      for (const NumericLine::Part& part : line.parts) {
        const double left = std::max(part.from, start);
        const double right = std::min(part.to, start + load.offsets[1]);
        area += left < right ? part.area(left, right) : 0;
      }
      return load.intensity * area;
    };
  }
  std::vector<const NumericLine::Part*> under;
  for (const double offset : load.offsets) {
    const auto part = std::ranges::find_if(line.parts, [&](const auto& p) {
      return p.from < within + offset && within + offset < p.to;
    });
    under.push_back(part == line.parts.end() ? nullptr : &*part);
  }
  return [under, &load](double start) {
    double sum = 0;
    for (std::size_t axle = 0; axle < under.size(); ++axle) {
      sum += under[axle] == nullptr
                 ? 0
                 : load.axles[axle] * under[axle]->ordinate(start + load.offsets[axle]);
    }
    return sum;
  };
}

double worstEffect(const NumericLine& line, const NumericLoad& load, int sense) {
  if (load.offsets.empty()) {
    return worstCover(line, sense * load.intensity);
  }
  std::vector<double> critical;
  for (const double offset : load.offsets) {
    critical.push_back(-offset);
    for (const NumericLine::Part& part : line.parts) {
      critical.push_back(part.to - offset);
    }
  }
  std::ranges::sort(critical);
  double worst = 0;
  for (std::size_t index = 1; index < critical.size(); ++index) {
    const double from = critical[index - 1];
    const double to = critical[index];
    if (to - from > 1e-13 * line.parts.back().to) {
      const RealFunction effect = effectNear(line, load, (from + to) / 2);
      worst = std::max(worst, highestBetween([&](double start) { return sense * effect(start); },
                                             from, to, samplesInPart)
                                  .value);
    }
  }
  return worst;
}

} // namespace intrados
