#include "lang/report/live/sliding.hpp"

#include "lang/report/document/report_context.hpp"
#include "lang/report/figures/diagrams/graph.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/wording/wording.hpp"

#include <boost/math/quadrature/gauss.hpp>

namespace intrados::report {
namespace {

/// A longer sum is given by its result alone.
constexpr std::size_t mostTermsShown = 4;

class Slide {
public:
  Slide(const ShownLine& shown, const lower::SolvedProblem& problem)
      : shown_(shown), context_(problem.units, problem.digits, problem.symbols),
        frame_(problem.derivation, context_.notation), graph_(frame_, shown.line),
        span_(frame_.number(frame_.skeleton().b.x)) {
    const std::optional<MovingPicture>& moving = frame_.problem().moving;
    const auto isNumber = [](const Quantity& each) { return each.value.isNumeric(); };
    if (moving && std::ranges::all_of(moving->axles, isNumber) &&
        std::ranges::all_of(moving->spacings, isNumber) &&
        isNumber(moving->intensity.value_or(Quantity())) &&
        isNumber(moving->length.value_or(Quantity()))) {
      load_ = &*moving;
    }
  }

  [[nodiscard]] std::vector<Stop> stops(double step) const {
    const bool isPatch = load_ != nullptr && load_->intensity;
    double length = isPatch && load_->length ? load_->length->value.toDouble() : 0;
    for (std::size_t gap = 0; load_ != nullptr && gap < load_->spacings.size(); ++gap) {
      length += load_->spacings[gap].value.toDouble();
    }
    // A train of many spans would have thousands of stops.
    step *= std::ceil((span_ + length) / (4 * span_));
    std::vector<Stop> all;
    const double first = isPatch ? 0 : -std::floor((length / step) + 1e-9) * step;
    const double last = span_ + (isPatch ? length : 0);
    for (int count = 0; all.empty() || all.back().position < last; ++count) {
      double x = first + (count * step);
      x = x > last - (1e-9 * step) ? last : std::abs(x) < 1e-9 * step ? 0 : x;
      Stop& stop = all.emplace_back(isPatch ? patchAt(x, length > 0 ? length : span_) : axlesAt(x));
      stop.grip = shown_.place.shareOf(
          {(isPatch ? x - (length / 2) : x + (length / 2)) * graph_.xScale, 0});
      stop.grip.x = std::clamp(stop.grip.x, 0.0, 1.0);
      if (load_ != nullptr && !frame_.problem().loads.empty()) {
        stop.words = wordedByKey("slide.beside_fixed", {stop.words});
      }
    }
    return all;
  }

private:
  /// At a joint of the line, the value just to its right; at B, just to its left.
  [[nodiscard]] double ordinateAt(double x) const {
    const double aside = (x < span_ ? 2e-6 : -2e-6) / graph_.xScale;
    if (x < 0 || x > span_) {
      return 0;
    }
    const double value = valueInside(frame_, graph_, x)
                             .value_or((2 * valueInside(frame_, graph_, x + aside).value_or(0)) -
                                       valueInside(frame_, graph_, x + (2 * aside)).value_or(0));
    return std::abs(value) < 1e-7 * (graph_.greatest - graph_.least) ? 0 : value;
  }

  [[nodiscard]] double areaBetween(double from, double to) const {
    double area = 0;
    for (const drawing::SampledPiece& piece : graph_.lines.front()) {
      const double low = std::max(from, piece.ordinates.front().x);
      const double high = std::min(to, piece.ordinates.back().x);
      area += low < high ? boost::math::quadrature::gauss<double, 10>::integrate(
                               [&](double x) { return ordinateAt(x); }, low, high)
                         : 0;
    }
    return std::abs(area) < 1e-7 * span_ * (graph_.greatest - graph_.least) ? 0 : area;
  }

  void drawOrdinate(Stop& stop, double x) const {
    const Vec foot{x * graph_.xScale, 0};
    stop.ordinates.emplace_back(
        shown_.place.shareOf(foot),
        shown_.place.shareOf(foot + (upward * (ordinateAt(x) * graph_.valueScale))));
  }

  [[nodiscard]] Math shown(double value, Dimension dimension = dim::number) const {
    return valueLabel(frame_.rounded(value), dimension, context_.notation);
  }

  [[nodiscard]] Math product(double size, double factor) const {
    Math term = shown(size).add(Math::Kind::Times);
    return factor < 0 ? term.add(Math::Kind::Open).add(shown(factor)).add(Math::Kind::Close)
                      : term.add(shown(factor));
  }

  [[nodiscard]] Math equation(const Math& working, double effect) const {
    const Dimension perForce = shown_.line.dimension;
    Math whole = nameLabel(shown_.line.name);
    if (!working.empty()) {
      whole.equate(working);
    }
    return whole.equate(shown(effect, load_ != nullptr ? perForce * dim::force : perForce));
  }

  [[nodiscard]] Stop axlesAt(double first) const {
    Stop stop{.position = first};
    const std::size_t count = load_ != nullptr ? load_->axles.size() : 1;
    Math working;
    double x = first;
    for (std::size_t axle = 0; axle < count; ++axle) {
      x += axle > 0 ? load_->spacings.at(axle - 1).value.toDouble() : 0;
      if (x < -1e-9 * span_ || x > span_ * (1 + 1e-9)) {
        continue;
      }
      const double onSpan = std::clamp(x, 0.0, span_);
      const double size = load_ != nullptr ? load_->axles[axle].value.toDouble() : 1;
      stop.effect += size * ordinateAt(onSpan);
      drawOrdinate(stop, onSpan);
      if (load_ != nullptr && count <= mostTermsShown) {
        (working.empty() ? working : working.add(Math::Kind::Plus))
            .add(product(size, ordinateAt(onSpan)));
      }
    }
    stop.words = wordedByKey(load_ == nullptr ? "slide.unit_load"
                             : count == 1     ? "slide.load"
                                              : "slide.axles",
                             {{shown(first, dim::length)}, {equation(working, stop.effect)}});
    return stop;
  }

  [[nodiscard]] Stop patchAt(double front, double length) const {
    const double from = std::clamp(front - length, 0.0, span_);
    const double to = std::min(front, span_);
    const double intensity = load_->intensity.value().value.toDouble();
    const double area = areaBetween(from, to);
    Stop stop{front, intensity * area};
    const int gaps = 1 + static_cast<int>((to - from) * graph_.xScale / 5);
    for (int gap = 0; gap <= gaps; ++gap) {
      drawOrdinate(stop, std::lerp(from, to, static_cast<double>(gap) / gaps));
    }
    stop.words = wordedByKey("slide.patch", {{shown(from, dim::length)},
                                             {shown(to, dim::length)},
                                             {equation(product(intensity, area), stop.effect)}});
    return stop;
  }

  const ShownLine& shown_;
  ReportContext context_;
  drawing::FigureFrame frame_;
  drawing::Graph graph_;
  double span_;
  /// Null for a unit load.
  const MovingPicture* load_ = nullptr;
};

} // namespace

std::vector<Stop> stopsAlong(const ShownLine& shown, const lower::SolvedProblem& problem,
                             double step) {
  const InLocale locale(problem.locale);
  const LetterTable letters = lettersOf(problem);
  return Slide(shown, problem).stops(step);
}

} // namespace intrados::report
