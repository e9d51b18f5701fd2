#pragma once

#include "lang/report/figures/scene/sampling.hpp"
#include "lang/report/typeset/notation.hpp"
#include "lang/report/wording/wording.hpp"
#include "solver/derivation/derivation.hpp"

namespace intrados::report::drawing {

/// What all the figures of a solution share: its structure, drawn to one scale with A at (0, 0).
class FigureFrame {
public:
  /// The room for the axis, in points. With loads and labels, a figure then fits a phone.
  static constexpr Vec room{220, 92};

  FigureFrame(const Derivation& derivation, Notation notation,
              std::span<const Point> alsoShown = {});

  /// The same structure, small enough to leave room for these points too.
  [[nodiscard]] FigureFrame showing(std::span<const Point> points) const {
    return {*derivation_, notation_, points};
  }
  [[nodiscard]] FigureFrame withGirderApart() const;

  [[nodiscard]] const Skeleton& skeleton() const { return derivation_->skeleton; }
  [[nodiscard]] const ProblemFigure& problem() const { return derivation_->problemFigure; }
  [[nodiscard]] const std::vector<Step>& steps() const { return derivation_->steps; }
  /// Whether the conventions define θ, as they do where the solution uses it.
  [[nodiscard]] bool definesSlope() const;
  [[nodiscard]] const Bindings& sample() const { return derivation_->sample; }
  [[nodiscard]] const Notation& notation() const { return notation_; }

  [[nodiscard]] double number(const Value& value) const { return numberOf(value, sample()); }
  /// In the problem's units.
  [[nodiscard]] Vec vector(const Point& point) const { return {number(point.x), number(point.y)}; }
  /// Points of paper to one unit of the problem's length.
  [[nodiscard]] double scale() const { return scale_; }
  [[nodiscard]] Vec paper(const Point& point) const { return vector(point) * scale_; }
  [[nodiscard]] Polyline paper(std::span<const Curve> curves) const;
  /// The curve's points by their share of it: 0 is its start, and 1 its end.
  [[nodiscard]] std::function<Vec(double)> paper(const Curve& curve) const;

  // All on paper.
  [[nodiscard]] const Polyline& axis() const { return axis_; }
  [[nodiscard]] const Box& bounds() const { return bounds_; }
  [[nodiscard]] Vec a() const { return paper(skeleton().a); }
  [[nodiscard]] Vec b() const { return paper(skeleton().b); }
  /// The height of the middle of a stiffening girder, which is not part of the problem's geometry.
  [[nodiscard]] double girderLevel() const { return bounds_.low.y - girderDrop_; }
  /// The name of the girder's hinge, if it lies below this point of the cable; otherwise null.
  [[nodiscard]] const Name* girderHingeBelow(Vec at) const;

  /// To the digits that are shown, as an exact decimal: 75 has no use for 75.000. A turning point
  /// is found to about seven.
  [[nodiscard]] Value rounded(double number, int mostDigits = 7) const;
  /// "w = 25 kN/m", or the name alone if the value is too long for a figure.
  [[nodiscard]] Math fullLabel(const Quantity& quantity) const;
  [[nodiscard]] Math formulaLabel(const Formula& formula) const;
  /// "25 kN/m"; empty if it is too long for a figure.
  [[nodiscard]] Math shortLabel(const Value& value, Dimension dimension) const;

private:
  const Derivation* derivation_;
  Notation notation_;
  double scale_ = 1;
  double girderDrop_ = 38;
  Polyline axis_;
  Box bounds_;
};

/// Upright words, as a label.
inline Math words(std::string_view text) { return Math(Math::Kind::Word, text); }

/// The paper around the arch to which lines that may run far off are clipped.
inline Box windowAround(const FigureFrame& frame) {
  return {frame.bounds().low - Vec{35, 45}, frame.bounds().high + Vec{35, 90}};
}

/// A phrase as one label.
Math wordedLabel(Phrase phrase, const std::vector<Text>& details = {});

} // namespace intrados::report::drawing
