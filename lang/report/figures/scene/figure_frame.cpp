#include "lang/report/figures/scene/figure_frame.hpp"

#include "lang/report/figures/scene/text_metrics.hpp"
#include "lang/report/typeset/expressions/layout.hpp"
#include "lang/report/typeset/expressions/translate.hpp"
#include "solver/math/calculus.hpp"

#include <fmt/format.h>

namespace intrados::report::drawing {
namespace {

constexpr double widestLabel = 190;

Box roughBounds(std::span<const Curve> curves, const Bindings& sample) {
  const int steps = curves.size() > 50 ? 1 : 16;
  Box box;
  for (const Curve& curve : curves) {
    const AlongCurve x(curve.x, curve, sample);
    const AlongCurve y(curve.y, curve, sample);
    for (int i = 0; i <= steps; ++i) {
      const double share = static_cast<double>(i) / steps;
      box.include(Vec{x(share), y(share)});
    }
  }
  return box;
}

} // namespace

FigureFrame::FigureFrame(const Derivation& derivation, Notation notation,
                         std::span<const Point> alsoShown)
    : derivation_(&derivation), notation_(std::move(notation)) {
  Box extent = roughBounds(skeleton().axis, sample());
  extent.include(vector(skeleton().a));
  extent.include(vector(skeleton().b));
  const double ownHeight = extent.height();
  for (const Point& point : alsoShown) {
    extent.include(vector(point));
  }
  constexpr double tallest = 190;
  const double unitsToPoint =
      std::max({extent.width() / room.x, ownHeight / room.y, extent.height() / tallest});
  scale_ = std::isnormal(unitsToPoint) ? 1 / unitsToPoint : 1;
  axis_ = simplified(paper(skeleton().axis), 0.01);
  if (axis_.size() < 2) {
    axis_ = {a(), b()};
  }
  bounds_ = Box::of(axis_);
}

Polyline FigureFrame::paper(std::span<const Curve> curves) const {
  Polyline line;
  for (const Curve& curve : curves) {
    const AlongCurve x(curve.x, curve, sample());
    const AlongCurve y(curve.y, curve, sample());
    const auto point = [&](double share) { return Vec{x(share), y(share)} * scale_; };
    for (const Station& station : stationsAlong(point, 6)) {
      if (line.empty() || norm(station.at - line.back()) > 1e-9) {
        line.push_back(station.at);
      }
    }
  }
  return line;
}

Value FigureFrame::rounded(double number, int mostDigits) const {
  std::string text =
      fmt::format("{:.{}e}", std::abs(number), std::clamp(notation_.digits, 1, mostDigits) - 1);
  std::erase(text, '+');
  return number < 0 ? -Value::decimal(text) : Value::decimal(text);
}

FigureFrame FigureFrame::withGirderApart() const {
  FigureFrame apart = *this;
  apart.girderDrop_ = 92;
  return apart;
}

Math FigureFrame::formulaLabel(const Formula& formula) const {
  return typeset(inNames(formula, Numerals(notation_.digits)), Products::Named);
}

Math FigureFrame::fullLabel(const Quantity& quantity) const {
  if (!quantity.value.hasVariables() && !hasOpenIntegral(quantity.value)) {
    Math text = label(quantity, notation_);
    if (extentOf(text).x <= widestLabel) {
      return text;
    }
  }
  return quantity.name.identifier.empty() ? Math() : nameLabel(quantity.name);
}

Math FigureFrame::shortLabel(const Value& value, Dimension dimension) const {
  return fullLabel({{}, value, dimension});
}

Math wordedLabel(Phrase phrase, const std::vector<Text>& details) {
  Math label;
  for (const auto& piece : worded(phrase, details)) {
    const Math* math = std::get_if<Math>(&piece);
    label.add(math != nullptr ? *math : words(std::get<std::string>(piece)));
  }
  return label;
}

} // namespace intrados::report::drawing
