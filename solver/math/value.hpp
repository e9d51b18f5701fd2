#pragma once

// The algebra. A Value is a quotient of two sparse polynomials with rational coefficients, in
// atoms: symbols, running variables, π, and roots, powers, sines, arctangents, logarithms,
// exponentials, hyperbolic functions and open integrals of other values. Every operation returns
// one normal form, so that most equalities are a comparison of structure: lowest terms, no root
// dividing the denominator, cos² written as 1 − sin², and each inverse circular function as an
// arctangent. Atoms are ordered by their structure and belong to no table, so a result never
// depends on what was computed before it. Where an exact form swells past a fixed size its numbers
// are rounded, to about 96 digits, and the value says that it is inexact.
//
// The folders build on one another in this order. `number` has the coefficients. `algebra` has the
// polynomials and the normal form, with FLINT for gcd and factoring. `functions` simplifies roots,
// powers and angles, which needs signs; `proof` finds those from the Assumptions in force, with a
// bounded effort and never by trying values. `integrals` and `roots` give closed forms where a
// student would have them, and else turn to `numeric`, which compiles a value to doubles. `forms`
// turns a value back into a Formula as a book would print it. Other layers use no header of
// `number` or `algebra`: they see no polynomial and no atom.

#include "solver/math/functions/inverse_trigonometry.hpp"
#include "solver/math/functions/powers.hpp"
#include "solver/math/functions/square_root.hpp"
#include "solver/math/functions/substitution.hpp"
#include "solver/math/functions/trigonometry.hpp"

#include <concepts>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace intrados {

/// A number or an expression in symbols, kept exact where mathematics allows.
///
/// Values are immutable, cheap to copy and safe to share between threads. An operation with no
/// real result throws MathError; no Value is ever NaN or infinite.
class Value {
public:
  Value() = default;
  template <std::integral Integer>
  Value(Integer whole) : numerator_(static_cast<std::int64_t>(whole)) {}

  static Value ratio(std::int64_t numerator, std::int64_t denominator);
  /// Reads `12`, `0.1` or `6e-5` exactly.
  static Value decimal(std::string_view digits);
  /// A floating-point number. Whatever is computed from it is inexact too.
  static Value inexact(double number);
  static Value pi();
  /// A positive unknown, such as a span `l`.
  static Value symbol(std::string_view name);
  /// A running coordinate of any sign, such as `x`. It never equals a symbol of the same name.
  static Value variable(std::string_view name);

  [[nodiscard]] bool isZero() const;
  [[nodiscard]] bool isExact() const;
  [[nodiscard]] bool isRational() const;
  /// Free of symbols and variables, so that toDouble() works.
  [[nodiscard]] bool isNumeric() const;
  [[nodiscard]] bool hasSymbols() const;
  [[nodiscard]] bool hasVariables() const;
  /// `unknown` is a symbol or a variable.
  [[nodiscard]] bool dependsOn(const Value& unknown) const;
  /// The names of the symbols in this value, sorted.
  [[nodiscard]] std::vector<std::string> symbols() const;
  /// The name, if this value is one bare symbol or its stand-in.
  [[nodiscard]] std::optional<std::string> symbolName() const;
  /// The same value, as the user stated it under a name. Copying and negating keep that name.
  [[nodiscard]] Value statedAs(const std::string& name) const;
  /// The name that this value, or its negative, was stated under; null if none.
  [[nodiscard]] const std::string* statedName() const { return statedName_; }
  [[nodiscard]] std::optional<std::int64_t> toInteger() const {
    return !general_ && denominator_ == 1 ? std::optional(numerator_) : std::nullopt;
  }
  /// The decimal digits of a whole number of any size; none for any other value.
  [[nodiscard]] std::optional<std::string> wholeDigits() const;
  /// Correct to double precision, even where the exact terms nearly cancel.
  [[nodiscard]] double toDouble() const;

  friend Value operator+(const Value& left, const Value& right);
  friend Value operator-(const Value& left, const Value& right);
  friend Value operator*(const Value& left, const Value& right);
  friend Value operator/(const Value& left, const Value& right);
  friend Value operator-(const Value& value);
  /// An identity for exact values; agreement to rounding error for inexact ones.
  friend bool operator==(const Value& left, const Value& right);
  Value& operator+=(const Value& other) { return *this = *this + other; }
  Value& operator-=(const Value& other) { return *this = *this - other; }
  Value& operator*=(const Value& other) { return *this = *this * other; }

  struct General;

private:
  friend struct ValueAccess;

  // Small rationals and doubles are held in place: most arithmetic never allocates.
  std::int64_t numerator_ = 0; // the bits of a double if denominator_ is 0
  std::int64_t denominator_ = 1;
  std::shared_ptr<const General> general_;
  const std::string* statedName_ = nullptr;
};

/// The same value with floating-point coefficients, its numeric roots and π multiplied out.
Value approximate(const Value& value);

/// As approximate(), to about 96 digits: for evaluating a formula whose terms nearly cancel.
Value precisely(const Value& value);

/// Whether the value would fit on a line: a few terms, with numbers of a few digits.
bool isShort(const Value& value);

} // namespace intrados
