#pragma once

#include "solver/derivation/derivation.hpp"

namespace intrados::homework {

/// The lines of a solution, for asking how a result was reached. The derivation must outlive it.
class LineIndex {
public:
  explicit LineIndex(const Derivation& derivation);

  [[nodiscard]] const std::vector<const Line*>& lines() const { return lines_; }
  /// The first line that arrives at this value under this name; lines().size() if none does.
  [[nodiscard]] std::size_t placeOf(const Quantity& quantity) const;
  [[nodiscard]] const Line* lineOf(const Quantity& quantity) const;
  /// The value of the last line with this name.
  [[nodiscard]] std::optional<Quantity> named(const Name& name) const;

  /// The size of the largest number of this dimension that any line works with; 0 if none does.
  [[nodiscard]] double largestOf(Dimension dimension) const;
  [[nodiscard]] bool isIntegral(const Value& value) const;

  /// How far a right answer may lie from a numeric result, in working units: `tolerance` of it.
  /// Zero is reached by cancellation, which rounding spoils, so there it is a tenth of `tolerance`
  /// of the largest term that cancels.
  [[nodiscard]] double allowance(const Quantity& result, double tolerance) const;

private:
  std::vector<const Line*> lines_;
  std::vector<const Value*> integrals_;
};

} // namespace intrados::homework
