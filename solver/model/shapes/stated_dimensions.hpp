#pragma once

#include "solver/derivation/refusal.hpp"
#include "solver/math/order.hpp"
#include "solver/math/proof/assumptions.hpp"
#include "solver/model/geometry.hpp"

namespace intrados {

// What the shapes have in common.

void requirePositiveDimensions(const Shape& shape);

/// A dimension that the shape cannot do without.
Quantity stated(const Worksheet& sheet, const Name& name, const std::optional<Value>& value);

/// Sets a crown whose place is known, and marks it as a landmark and in the figure.
void setCrown(Geometry& geometry, const Length& x, const Quantity& rise);

/// Marks a crown given by its heights above the two supports.
void setCrownBetweenLevels(Geometry& geometry, const Quantity& x, const Quantity& aboveA,
                           const Quantity& aboveB, const std::optional<Quantity>& toB = {});

/// After setCrown(): names the level of B by the two rises, and shows the second in the figure.
void markRiseFromB(Geometry& geometry, const Quantity& aboveA, const Quantity& aboveB);

/// The second and third of three points, of which the first is A.
struct ThreePoints {
  Quantity x1;
  Quantity y1;
  Quantity span;
  Quantity y2;

  ThreePoints(const Shape& shape, const Worksheet& sheet);
  /// Marks the middle point on the geometry, and describes the shape by `phrase`.
  void mark(Geometry& geometry, Phrase phrase) const;
};

Remark pointRemark(const Point& point);

/// What must not be negative for the shape to exist. Symbols that leave it open are taken to obey.
class Conditions {
public:
  void require(const Value& notNegative, const Remark& otherwise) {
    const auto known = knownSign(notNegative);
    if (known == -1) {
      throw Refused(otherwise);
    }
    if (!known) {
      implied_.push_back(notNegative);
      scope_.reset();
      scope_.emplace(implied_);
    }
  }

  [[nodiscard]] const std::vector<Value>& implied() const { return implied_; }

private:
  std::vector<Value> implied_;
  std::optional<Assumptions> scope_;
};

} // namespace intrados
