#pragma once

#include "solver/math/value.hpp"

#include <exception>
#include <utility>

namespace intrados {

/// An operation that has no real result, or none within reach.
class MathError : public std::exception {
public:
  enum class Kind : std::uint8_t {
    DivisionByZero,
    NegativeRoot,
    OutsideDomain,      ///< asin(2), ln(0)
    NumberTooLarge,     ///< past a limit in solver/math/limits.hpp
    ExpressionTooLarge, ///< likewise
    UnknownSign,        ///< the assumptions do not settle the sign of subject()
    NoClosedForm,       ///< an integral or a root of subject() needs numbers for its symbols
    NoConvergence,
  };

  explicit MathError(Kind kind, Value subject = {}) : kind_(kind), subject_(std::move(subject)) {}

  [[nodiscard]] Kind kind() const { return kind_; }
  [[nodiscard]] const Value& subject() const { return subject_; }
  [[nodiscard]] const char* what() const noexcept override { return "no real result in reach"; }

private:
  Kind kind_;
  Value subject_;
};

} // namespace intrados
