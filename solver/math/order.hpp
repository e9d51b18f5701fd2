#pragma once

#include "solver/math/value.hpp"

namespace intrados {

/// Facts about symbols and variables, in force on this thread while the object lives.
///
/// Scopes nest: an inner one adds to the outer ones. They are ambient because √(a²) and |a| need
/// them deep inside ordinary arithmetic.
class Assumptions {
public:
  /// Each of `positives` is taken to be greater than zero.
  explicit Assumptions(const std::vector<Value>& positives);
  ~Assumptions();
  Assumptions(const Assumptions&) = delete;
  Assumptions(Assumptions&&) = delete;
  Assumptions& operator=(const Assumptions&) = delete;
  Assumptions& operator=(Assumptions&&) = delete;
};

/// −1, 0 or 1 where that is proved from the assumptions; never found by trying values.
/// A value such as (a − b)², which is never negative, counts as positive.
std::optional<int> knownSign(const Value& value);

/// As knownSign, but throws MathError::UnknownSign with the factor that is in doubt.
int sign(const Value& value);

/// The sign of `left − right`.
int compare(const Value& left, const Value& right);

/// Rational values for the symbols of `preferred` that make all `positives` positive, as near the
/// preferred ones as is easily found. For drawing and for checking, never for deciding an order.
std::optional<Bindings> sampleSatisfying(const std::vector<Value>& positives,
                                         const Bindings& preferred);

} // namespace intrados
