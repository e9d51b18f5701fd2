#pragma once

#include "solver/derivation/worksheet.hpp"
#include "solver/model/problem.hpp"

#include <map>

namespace intrados {

/// The rib's real section, with what its stresses are worked from.
struct CrossSection {
  /// What resists bending, where one `I` holds. Either value may be a formula in x and y.
  struct Bending {
    Quantity secondMoment;
    /// Z, the second moment over half the depth.
    Quantity modulus;
    /// Whether both grow as sec θ from these values.
    bool isSecant = false;

    /// Z at a point of the axis, without any sec θ.
    [[nodiscard]] Formula modulusAt(const Formula& x, const Value& y) const;
  };

  /// `problem` gives the area and the second moment that go with a bare depth.
  CrossSection(const RibSection& rib, const Problem& problem, Worksheet& sheet);

  [[nodiscard]] const Bending& bendingOn(std::size_t segment) const;
  [[nodiscard]] bool isUniform() const;
  [[nodiscard]] bool isRectangle() const { return kind == RibSection::Kind::Rectangle; }
  /// In pure bending of a curved bar, how much nearer to the centre of curvature the neutral axis
  /// is than the centroid. For a bare depth it is to first order, from the Z there.
  [[nodiscard]] Formula neutralShift(const Formula& radius, const Formula& modulus) const;

  RibSection::Kind kind;
  /// The same throughout.
  Quantity depth;
  /// Of a rectangle, or the wall of a tube.
  Quantity breadth;
  Quantity area;
  bool isAreaSecant = false;
  /// Holds wherever a segment has none of its own.
  Bending general;
  bool noTension;
  OpenStep working;
  Remark description;

private:
  void takeGiven(const Problem& problem);
  void findModuli();

  std::map<std::size_t, Bending> bySegment_;
};

} // namespace intrados
