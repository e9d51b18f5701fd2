#pragma once

#include "solver/derivation/worksheet.hpp"
#include "solver/model/problem.hpp"

namespace intrados {

/// The moving load, with its names.
struct TravellingLoad {
  /// Refuses spacings and lengths that are not positive.
  TravellingLoad(const MovingLoad& load, const Problem& problem, const Worksheet& sheet);

  [[nodiscard]] bool coversAnyParts() const { return offsets.empty(); }
  /// Throws MathError::NoClosedForm if symbols could change where the load does its worst.
  void requireNumericPattern() const;
  /// Whether any of it is not known to act downward.
  [[nodiscard]] bool mayLift() const;

  [[nodiscard]] Remark statement() const;

  MovingLoad stated;
  MovingPicture named;
  /// The distance of each axle from the first, or of the two ends of a uniform load from its left.
  std::vector<Value> offsets;
};

} // namespace intrados
