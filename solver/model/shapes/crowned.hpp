#pragma once

#include "solver/model/shapes/stated_dimensions.hpp"

#include <array>

namespace intrados {

/// A parabola or a circle by its crown, found from any set of dimensions that fixes it.
class CrownedCurve {
public:
  /// Whether the shape has a dimension that only this can take.
  static bool isNeededBy(const Shape& shape);

  /// Works out the dimensions that are not given, on `page`.
  CrownedCurve(const Shape& shape, const Page& page, Conditions& conditions);

  [[nodiscard]] const Quantity& span() const { return span_.value(); }
  /// The crown's distance from A, and its height above A or its depth below.
  [[nodiscard]] const Quantity& run() const { return runs_[0].value(); }
  [[nodiscard]] const Quantity& rise() const { return rises_[0].value(); }
  [[nodiscard]] const Quantity& radius() const { return radius_.value(); }
  [[nodiscard]] Value heightOfB() const;

  /// Marks the crown and the given dimensions on the geometry, and describes it.
  void mark(Geometry& geometry) const;

private:
  void takeGivens();
  /// Each finds one more dimension, if those that are known allow it.
  bool addUp();
  bool followParabola();
  bool followCircle();
  bool centreCircle();
  void find(std::optional<Quantity>& dimension, const Name& name, const Formula& formula);
  void explain(Phrase phrase);
  [[nodiscard]] Name riseName(std::size_t side) const { return kind_->rise.sub(side + 1); }

  const Shape* shape_;
  Page page_;
  Conditions* conditions_;
  const StructureKind* kind_;
  std::optional<Quantity> span_;
  std::optional<Quantity> radius_;
  /// From A and from B.
  std::array<std::optional<Quantity>, 2> runs_;
  std::array<std::optional<Quantity>, 2> rises_;
  /// The first rise less the second.
  std::optional<Formula> step_;
  std::optional<Quantity> level_;
  std::vector<Remark> givens_;
  std::vector<Phrase> explained_;
};

/// The x of the crown of a circle, which is `h1` above A and `h2` above B.
Formula runToCrownOfCircle(const Formula& span, const Formula& h1, const Formula& h2);

/// The same shape with `level` turned into a rise from each support, for one that follows from its
/// loads.
Shape withBothRises(Shape shape);

} // namespace intrados
