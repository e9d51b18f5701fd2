#pragma once

#include "solver/model/shapes/stated_dimensions.hpp"

namespace intrados {

/// A parabola or a circle by its crown, found from any set of dimensions that fixes it.
class CrownedCurve {
public:
  /// Whether the shape may have its supports at different levels, or its crown off midspan.
  static bool isNeededBy(const Shape& shape);

  /// Works out the dimensions that are not given, on `step`.
  CrownedCurve(const Shape& shape, const OpenStep& step, Conditions& conditions);

  [[nodiscard]] const Quantity& span() const { return span_.value(); }
  /// The crown's distance from A, and its height above A or its depth below.
  [[nodiscard]] const Quantity& run() const { return runs_[0].value(); }
  [[nodiscard]] const Quantity& rise() const { return rises_[0].value(); }
  [[nodiscard]] const Quantity& radius() const { return radius_.value(); }
  [[nodiscard]] Value heightOfB() const;

  /// Marks the crown and the given dimensions on the geometry, and describes it.
  void mark(Geometry& geometry) const;

private:
  /// Each finds one more dimension, if those that are known allow it.
  bool addUp();
  bool followParabola();
  bool followCircle();
  bool centreCircle();
  void find(std::optional<Quantity>& dimension, const Name& name, const Formula& formula);
  void explain(Phrase phrase);
  [[nodiscard]] Name riseName(std::size_t side) const { return kind_->rise.sub(side + 1); }
  [[nodiscard]] Formula unknownRun(std::size_t side) const {
    return step_.unknown("run"_role.sub(side + 1), dim::length);
  }

  StatedDimensions stated_;
  OpenStep step_;
  Conditions* conditions_;
  const StructureKind* kind_;
  std::optional<Quantity> span_;
  std::optional<Quantity> radius_;
  /// From A and from B.
  std::array<std::optional<Quantity>, 2> runs_;
  std::array<std::optional<Quantity>, 2> rises_;
  /// The first rise less the second.
  std::optional<Formula> levelOfB_;

  std::vector<Phrase> explained_;
};

/// The same shape with `level` turned into a rise from each support, for one that follows from its
/// loads.
Shape withBothRises(Shape shape);

} // namespace intrados
