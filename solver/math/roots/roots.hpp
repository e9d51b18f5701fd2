#pragma once

#include "solver/math/formula.hpp"

namespace intrados {

struct NewtonIteration {
  double guess = 0;
  double value = 0;
  double slope = 0;
  double next = 0;
};

struct Root {
  Value value;
  /// The factor of the function that vanishes here, with constant factors taken out.
  Value factor;
  /// How a student gets the root from the coefficients of `factor`; it evaluates to `value`.
  std::optional<Formula> closedForm;
  /// Where there is no closed form: Newton's method on `factor`, from a round first guess.
  std::vector<NewtonIteration> iterations;
};

/// The roots of `function` strictly between `from` and `to`, in order; none if it is constant.
/// With symbols it throws MathError::NoClosedForm or MathError::UnknownSign where it must.
std::vector<Root> rootsBetween(const Value& function, const Value& variable, const Value& from,
                               const Value& to);

} // namespace intrados
