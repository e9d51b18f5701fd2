#pragma once

#include "lang/report/typeset/numbers/decimal.hpp"
#include "solver/math/formula.hpp"

namespace intrados::report {

/// A formula as it stands on the page: its numbers are decimals, and can be keyed in.
struct Expression {
  enum class Kind : std::uint8_t { Number, Name, Sum, Negation, Product, Quotient, Power, Call };

  Kind kind = Kind::Number;
  Function function = Function::Sqrt;
  /// A Number that counts degrees.
  bool degrees = false;
  /// It has taken the place of a name, and is kept in one piece.
  bool substituted = false;
  /// The significant digits of `printed`.
  int digits = Decimal::mostDigits;
  /// The true value of a Number, which is never negative.
  double value = 0;
  Decimal printed;
  /// Of a Name; or the digits of a whole Number that is too long for `printed`.
  std::string name;
  std::vector<Expression> operands;

  /// A negative value gives a Negation.
  static Expression number(double value, int digits, bool degrees = false);
  static Expression whole(std::int64_t value);
  /// The ratio of an angle is a call: sin θ.
  static Expression named(const Name& name);
  static Expression unary(Kind kind, Expression operand);
  static Expression binary(Kind kind, Expression left, Expression right);

  [[nodiscard]] bool is(double number) const {
    return kind == Kind::Number && value == number && !degrees;
  }
  [[nodiscard]] bool isZero() const { return kind == Kind::Number && value == 0; }
  /// A Number whose printed digits are not all of it.
  [[nodiscard]] bool isRounded() const;
  /// Free of names, but for π.
  [[nodiscard]] bool isNumeric() const;
  void setDigits(int significant);
  /// All in it that are isRounded(), from left to right.
  std::vector<Expression*> roundedNumbers();

  /// Calls `visit` for this node and for all below it.
  template <typename Visit> void forEach(const Visit& visit) const {
    visit(*this);
    for (const Expression& operand : operands) {
      operand.forEach(visit);
    }
  }
};

} // namespace intrados::report
