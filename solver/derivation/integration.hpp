#pragma once

#include "solver/derivation/worksheet.hpp"

namespace intrados {

/// Which antiderivatives are worth printing.
enum class Reach : std::uint8_t {
  /// Polynomials and trigonometric polynomials; roots and logarithms only where symbols leave no
  /// other way, since a student would use Simpson's rule there.
  Elementary,
  Any,
};

/// Integrates the formula between two values of `variable`. Either may be a running value.
Integral evaluateIntegral(const Name& name, Dimension dimension, const Formula& integrand,
                          const Quantity& variable, const Value& from, const Value& to,
                          Reach reach);

/// Records the integral and returns its result.
Quantity record(const OpenStep& step, Integral integral);

} // namespace intrados
