#pragma once

#include "solver/derivation/worksheet.hpp"
#include "solver/model/problem.hpp"

namespace intrados {

/// The rib's real section, with what its stresses are worked from.
struct CrossSection {
  /// `problem` gives the area and the second moment that go with a bare depth.
  CrossSection(const RibSection& rib, const Problem& problem, Worksheet& sheet);

  Quantity depth;
  /// Of a rectangle, or the wall of a tube.
  Quantity breadth;
  Quantity area;
  Quantity secondMoment;
  /// Z, the second moment over half the depth.
  Quantity modulus;
  bool noTension;
  bool isRectangle;
  /// False where `I` or `area` is said to vary beside a bare depth.
  bool isUniform = true;
  Page working;
  Remark description;

private:
  void takeGiven(const Problem& problem);
};

} // namespace intrados
