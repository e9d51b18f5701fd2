#include "lang/report/figures/scene/figure_frame.hpp"

#include "lang/report/figures/scene/text_metrics.hpp"
#include "lang/report/typeset/numbers/decimal.hpp"
#include "solver/math/calculus.hpp"

#include <fmt/format.h>

namespace intrados::report::drawing {
namespace {

constexpr double widestLabel = 190;

/// A curve's points, by their share of it. Its coordinates may be rough where they vanish.
auto pointsOf(const Curve& curve, const Derivation& derivation) {
  const double unseen = 1e-12 * numberOf(derivation.skeleton.b.x, derivation.sample);
  return [x = AlongCurve(curve.x, curve, derivation.sample, unseen),
          y = AlongCurve(curve.y, curve, derivation.sample, unseen)](double share) {
    return Vec{x(share), y(share)};
  };
}

Box roughBounds(const Derivation& derivation) {
  const std::vector<Curve>& curves = derivation.skeleton.axis;
  const int steps = curves.size() > 50 ? 1 : 16;
  Box box;
  for (const Curve& curve : curves) {
    const auto point = pointsOf(curve, derivation);
    for (int i = 0; i <= steps; ++i) {
      box.include(point(static_cast<double>(i) / steps));
    }
  }
  return box;
}

} // namespace

FigureFrame::FigureFrame(const Derivation& derivation, Notation notation,
                         std::span<const Point> alsoShown)
    : derivation_(&derivation), notation_(std::move(notation)) {
  Box extent = roughBounds(derivation);
  extent.include(vector(skeleton().a));
  extent.include(vector(skeleton().b));
  for (const Landmark& joint : skeleton().joints) {
    extent.include(vector(joint.at));
  }
  // A truss needs room between its bars for their labels.
  const double ownHeight = extent.height() / (skeleton().joints.empty() ? 1 : 1.5);
  for (const Point& point : alsoShown) {
    extent.include(vector(point));
  }
  constexpr double tallest = 150;
  const double unitsToPoint =
      std::max({extent.width() / room.x, ownHeight / room.y, extent.height() / tallest});
  scale_ = std::isnormal(unitsToPoint) ? 1 / unitsToPoint : 1;
  axis_ = simplified(paper(skeleton().axis), 0.01);
  if (axis_.size() < 2) {
    axis_ = {a(), b()};
  }
  bounds_ = Box::of(axis_);
  for (const Landmark& joint : skeleton().joints) {
    bounds_.include(paper(joint.at));
  }
}

Polyline FigureFrame::paper(std::span<const Curve> curves) const {
  Polyline line;
  for (const Curve& curve : curves) {
    const std::vector<CurvePoint> traced = pointsAlong(paper(curve), 6);
    line.reserve(std::max(traced.size(), line.capacity()));
    for (const CurvePoint& each : traced) {
      if (line.empty() || norm(each.at - line.back()) > 1e-9) {
        line.push_back(each.at);
      }
    }
  }
  return line;
}

std::function<Vec(double)> FigureFrame::paper(const Curve& curve) const {
  return
      [point = pointsOf(curve, *derivation_), this](double share) { return point(share) * scale_; };
}

Value FigureFrame::rounded(double number, int mostDigits) const {
  // A half is rounded up, as in the text, though a search may have stopped just short of it.
  const double binary = std::round(number * 64) / 64;
  const double raised =
      (std::abs(binary - number) < 3e-8 * std::abs(number) ? binary : number) * (1 + 1e-11);
  std::string text =
      fmt::format("{:.{}e}", std::abs(raised), std::clamp(notation_.digits, 1, mostDigits) - 1);
  std::erase(text, '+');
  const Value size = Value::decimal(text);
  // What has been rounded keeps its last zeros, as in the text: 28.980.
  if (notation_.digits <= mostDigits && !fitsDigits(number, 9) &&
      std::abs(this->number(size) - std::abs(number)) > 2e-7 * std::abs(number)) {
    return Value::inexact(raised);
  }
  return number < 0 ? -size : size;
}

FigureFrame FigureFrame::withGirderApart() const {
  FigureFrame apart = *this;
  apart.girderDrop_ = 92;
  return apart;
}

Math FigureFrame::formulaLabel(const Formula& formula) const {
  return report::formulaLabel(formula, Numerals(notation_.digits));
}

Math FigureFrame::fullLabel(const Quantity& quantity) const {
  if (!quantity.value.hasVariables() && !hasOpenIntegral(quantity.value)) {
    Math text = label(quantity, notation_);
    if (extentOf(text).x <= widestLabel) {
      return text;
    }
  }
  return quantity.name.empty() ? Math() : nameLabel(quantity.name);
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

const Name* FigureFrame::girderHingeBelow(Vec at) const {
  const auto hinge = std::ranges::find_if(
      skeleton().hinges, [&](const Landmark& each) { return norm(paper(each.at) - at) < 1e-4; });
  return skeleton().girder && hinge != skeleton().hinges.end() ? &hinge->name : nullptr;
}

bool FigureFrame::definesSlope() const {
  return std::ranges::count(derivation_->conventions, "signs.axes_and_slope"_phrase,
                            &Remark::phrase) > 0;
}

} // namespace intrados::report::drawing
