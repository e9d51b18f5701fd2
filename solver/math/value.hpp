#pragma once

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
  /// The name, if this value is one bare symbol.
  [[nodiscard]] std::optional<std::string> symbolName() const;
  [[nodiscard]] std::optional<std::int64_t> toInteger() const;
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
};

Value sqrt(const Value& value);
Value pow(const Value& base, const Value& exponent);
Value abs(const Value& value);
Value exp(const Value& value);
Value ln(const Value& value);
Value sin(const Value& angle);
Value cos(const Value& angle);
Value tan(const Value& angle);
Value asin(const Value& value);
Value acos(const Value& value);
Value atan(const Value& value);
/// The angle of the vector (across, up), in (−π, π].
Value atan2(const Value& up, const Value& across);

/// Replaces a symbol or a variable, also inside roots, sines and integrals.
Value substitute(const Value& value, const Value& unknown, const Value& replacement);

/// Values for symbols, by name.
using Bindings = std::map<std::string, Value, std::less<>>;

/// Replaces all the bound symbols at once.
Value substitute(const Value& value, const Bindings& bindings);

/// The same value with floating-point coefficients, its numeric roots and π multiplied out.
Value approximate(const Value& value);

} // namespace intrados
