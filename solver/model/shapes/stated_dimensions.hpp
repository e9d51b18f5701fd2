#pragma once

#include "solver/derivation/refusal.hpp"
#include "solver/math/order.hpp"
#include "solver/math/proof/assumptions.hpp"
#include "solver/model/geometry.hpp"
#include <array>

namespace intrados {

// What the shapes have in common.

void requirePositiveDimensions(const Shape& shape);

/// A dimension that the shape cannot do without.
Quantity required(const std::optional<Quantity>& dimension);

/// The dimensions that a shape is stated by, each under its name.
struct StatedDimensions {
  StatedDimensions(const Shape& shape, const Worksheet& sheet);

  /// Lists them in the geometry's `sentence`, and draws them in its figure, which so shows none
  /// that is yet to be found. The crown, if they place one, must have been set.
  void state(Geometry& geometry, Phrase sentence, Phrase ofRise = "given.rise"_phrase) const;

  std::optional<Quantity> span;
  std::optional<Quantity> radius;
  std::optional<Quantity> angle;
  std::optional<Quantity> crownAt;
  /// From A and from B. A bare rise is the first.
  std::array<std::optional<Quantity>, 2> rises;
  /// How far B is above or below A, unless they are level.
  std::optional<Quantity> level;
  /// The height of B, where it is stated or both rises are.
  std::optional<Length> heightOfB;
  /// Whether a bare rise is all that is said of the crown and of the supports.
  bool riseIsAtMidspan;
};

/// Sets a crown whose place is known, and marks it as a landmark.
void setCrown(Geometry& geometry, const Length& x, const Quantity& rise);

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
