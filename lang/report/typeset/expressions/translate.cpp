#include "lang/report/typeset/expressions/translate.hpp"

#include "lang/report/typeset/expressions/product_signs.hpp"

#include "lang/report/typeset/numbers/forms.hpp"
#include "solver/derivation/roles.hpp"
#include "solver/math/calculus.hpp"

#include <algorithm>

namespace intrados::report {
namespace {

bool isPlainNumber(const Formula& formula) {
  return formula.kind() == Formula::Kind::Constant && formula.quantity().value.isRational() &&
         formula.quantity().dimension == dim::number;
}

bool holdsPi(const Formula& formula) {
  if (!formula.operands().empty()) {
    return std::ranges::any_of(formula.operands(), holdsPi);
  }
  const Value& value = formula.quantity().value;
  return !value.isRational() && value.isExact() && value.isNumeric() &&
         (value / Value::pi()).isRational();
}

/// Whether it is arithmetic on fractions and π, with no name or function in it.
bool isConstantAngle(const Formula& formula) {
  if (formula.kind() == Formula::Kind::Named || formula.kind() == Formula::Kind::Call) {
    return false;
  }
  return formula.operands().empty() ? isPlainNumber(formula) || holdsPi(formula)
                                    : std::ranges::all_of(formula.operands(), isConstantAngle);
}

bool hasForce(const Formula& formula) {
  return formula.operands().empty() ? formula.quantity().dimension.force != 0
                                    : std::ranges::any_of(formula.operands(), hasForce);
}

/// Lengths, or simple parts of them, added and subtracted: L/2 − x.
bool isSumOfLengths(const Formula& formula) {
  const auto parts = formula.operands();
  switch (formula.kind()) {
  case Formula::Kind::Sum:
  case Formula::Kind::Negation:
    return std::ranges::all_of(parts, isSumOfLengths);
  case Formula::Kind::Product:
    return parts.size() == 2 && isPlainNumber(parts[0]) && isSumOfLengths(parts[1]);
  case Formula::Kind::Quotient:
    return isPlainNumber(parts[1]) && isSumOfLengths(parts[0]);
  default:
    return parts.empty() && formula.kind() != Formula::Kind::Symbol &&
           formula.quantity().dimension == dim::length && formula.quantity().value.isNumeric();
  }
}

class Translator {
public:
  enum class Mode : std::uint8_t { Names, Numbers, Form };

  Translator(const Numerals& numerals, Mode mode, bool exact, int spareDigits = 0)
      : numerals_(&numerals), mode_(mode), exact_(exact), spareDigits_(spareDigits) {}

  [[nodiscard]] Expression translate(const Formula& formula, Angles angles) const {
    if (angles == Angles::Degrees && isConstantAngle(formula) && holdsPi(formula)) {
      return numerals_->quoted(toDegrees(formula.evaluate().toDouble()), true);
    }
    switch (formula.kind()) {
    case Formula::Kind::Constant:
      return constant(formula.quantity(), angles);
    case Formula::Kind::Named:
      return named(formula.quantity(), angles);
    case Formula::Kind::Symbol:
      return Expression::named(formula.quantity().name);
    case Formula::Kind::Sum:
      return sum(formula, angles);
    case Formula::Kind::Negation:
      return negated(translate(formula.operands()[0], angles));
    case Formula::Kind::Product:
      return product(formula, angles);
    case Formula::Kind::Quotient:
      return quotient(formula, angles);
    case Formula::Kind::Power:
      return power(formula);
    case Formula::Kind::Call:
      return call(formula);
    }
    return {};
  }

private:
  using Kind = Expression::Kind;

  [[nodiscard]] bool substitutes() const { return mode_ == Mode::Numbers; }

  /// A name whose value is 1 is written like any other, and so is a lever arm; a plain 1 is not.
  [[nodiscard]] bool isIdleOne(const Expression& printed, const Formula& formula) const {
    const bool isArm = !exact_ && (formula.kind() == Formula::Kind::Sum ||
                                   (formula.kind() == Formula::Kind::Constant &&
                                    formula.quantity().dimension == dim::length));
    return printed.is(1) && !isArm &&
           (!substitutes() || exact_ || formula.kind() != Formula::Kind::Named);
  }

  static Expression negated(Expression operand) {
    if (operand.isZero()) {
      return operand;
    }
    if (operand.kind == Kind::Negation) {
      return std::move(operand.operands.front());
    }
    return clearsLeadingMinus(operand) ? std::move(operand)
                                       : Expression::unary(Kind::Negation, std::move(operand));
  }

  /// Rewrites a term that is to follow a minus, so that its bracket opens with none. Returns
  /// whether that changed its sign.
  static bool clearsLeadingMinus(Expression& term) {
    const auto isNegative = [](const Expression& each) { return each.kind == Kind::Negation; };
    auto& parts = term.operands;
    if (term.kind == Kind::Product || term.kind == Kind::Quotient) {
      const bool flips = isNegative(parts.front());
      if (flips) {
        parts.front() = Expression(parts.front().operands.front());
      }
      return flips != clearsLeadingMinus(parts.front());
    }
    if (term.kind != Kind::Sum || !isNegative(parts.front())) {
      return false;
    }
    if (const auto added = std::ranges::find_if_not(parts, isNegative); added != parts.end()) {
      std::rotate(parts.begin(), added, added + 1);
      return false;
    }
    for (Expression& part : parts) {
      part = Expression(part.operands.front());
    }
    return true;
  }

  /// A sum or product of one operand is that operand, and of none is `empty`.
  static Expression gathered(Expression all, std::int64_t empty) {
    if (all.operands.size() > 1) {
      return all;
    }
    return all.operands.empty() ? Expression::whole(empty) : std::move(all.operands.front());
  }

  /// V·(L/2)/h is V·L/(2h), which needs no fraction inside a fraction.
  static Expression overOneBar(Expression above, Expression below) {
    Expression& last = above.kind == Kind::Product ? above.operands.back() : above;
    if (last.kind == Kind::Quotient && !last.substituted && !above.substituted &&
        last.operands.back().kind == Kind::Number && last.operands.front().kind != Kind::Negation &&
        (below.kind == Kind::Name || below.kind == Kind::Number)) {
      Expression fraction = std::move(last);
      last = std::move(fraction.operands.front());
      below =
          Expression::binary(Kind::Product, std::move(fraction.operands.back()), std::move(below));
    }
    return Expression::binary(Kind::Quotient, std::move(above), std::move(below));
  }

  [[nodiscard]] Expression inOnePiece(const Formula& form) const {
    Expression piece = ofForm(form, *numerals_);
    piece.substituted = true;
    return piece;
  }

  [[nodiscard]] Expression valueOf(const Quantity& quantity, Angles angles) const {
    const Value& value = quantity.value;
    if (!value.isNumeric()) {
      return inOnePiece(readableForm(value, numerals_->style()));
    }
    const double number = value.toDouble();
    const bool angle = quantity.dimension.matches(dim::number) && quantity.dimension.angle != 0;
    if (angles == Angles::Degrees && quantity.dimension == dim::angle) {
      return numerals_->quoted(toDegrees(number), true);
    }
    std::optional<Formula> form;
    if (exact_ && !value.toInteger()) {
      // Among symbols one half is 1/2, though a length of 0.5 m stays 0.5.
      const bool measured =
          !quantity.dimension.matches(dim::number) && fitsDigits(number, numerals_->digits());
      form = measured ? std::nullopt : compactExactForm(value);
    } else if (value.isRational()
                   ? !fitsDigits(number, numerals_->digits() + 2) &&
                         quantity.dimension == dim::number &&
                         (quantity.name.empty() || "span_fraction"_role.isOf(quantity.name))
                   : (angle || quantity.name.empty()) && quantity.dimension.matches(dim::number)) {
      form = shortExactForm(value);
    }
    return form ? inOnePiece(*form) : numerals_->quoted(number);
  }

  [[nodiscard]] Expression constant(const Quantity& quantity, Angles angles) const {
    if (mode_ != Mode::Form) {
      return valueOf(quantity, angles);
    }
    const std::optional<std::int64_t> whole = quantity.value.toInteger();
    if (exact_ && whole && *whole >= 0) {
      return Expression::whole(*whole);
    }
    const double number = quantity.value.toDouble();
    if (auto digits = exact_ && number > 0 ? quantity.value.wholeDigits() : std::nullopt) {
      Expression longWhole = Expression::number(number, Decimal::mostDigits);
      longWhole.name = std::move(*digits);
      return longWhole;
    }
    // A coefficient such as 0.046875 is worth one more digit to have it exactly.
    const int digits = std::min(numerals_->digits() + spareDigits_, Decimal::mostDigits - 1);
    if (fitsDigits(number, digits + 1) && !numerals_->isShortened(number)) {
      return Expression::number(number, digits + 1);
    }
    numerals_->shorten(number);
    return Expression::number(number, digits);
  }

  [[nodiscard]] Expression named(const Quantity& quantity, Angles angles) const {
    // A reaction that is nil takes its term with it.
    if (quantity.value.isZero() && "vertical"_role.isOf(quantity.name)) {
      return Expression::whole(0);
    }
    if (!substitutes() || (!quantity.value.isNumeric() && (hasOpenIntegral(quantity.value) ||
                                                           hasRootOfVariable(quantity.value)))) {
      return Expression::named(quantity.name);
    }
    return valueOf(quantity, angles);
  }

  [[nodiscard]] Expression sum(const Formula& formula, Angles angles) const {
    Expression sum{.kind = Kind::Sum};
    sum.operands.reserve(formula.operands().size());
    for (const Formula& operand : formula.operands()) {
      const bool isPartOfSpan = substitutes() && formula.hasVariables() && isSumOfLengths(operand);
      if (Expression term = isPartOfSpan ? asArm(operand) : translate(operand, angles);
          !term.isZero()) {
        sum.operands.push_back(std::move(term));
      }
    }
    return gathered(std::move(sum), 0);
  }

  /// A factor of a force. A lever arm or a loaded length is the one number that a figure shows.
  [[nodiscard]] Expression asArm(const Formula& factor) const {
    const auto parts = factor.operands();
    if (factor.kind() == Formula::Kind::Power && isPlainNumber(parts[1])) {
      Expression base = asArm(parts[0]);
      return base.isZero() ? base
                           : Expression::binary(Kind::Power, std::move(base),
                                                translate(parts[1], Angles::Radians));
    }
    if (!parts.empty() && isSumOfLengths(factor)) {
      if (const double arm = factor.evaluate().toDouble(); fitsDigits(arm, numerals_->digits())) {
        return numerals_->quoted(arm);
      }
    }
    return translate(factor, Angles::Radians);
  }

  [[nodiscard]] Expression product(const Formula& formula, Angles angles) const {
    const std::span<const Formula> factors = formula.operands();
    // Twice an angle is still an angle; a radius times an angle needs radians.
    const bool multiple = angles == Angles::Degrees &&
                          std::ranges::count_if(factors, isPlainNumber) + 1 == std::ssize(factors);
    Expression product{.kind = Kind::Product};
    product.operands.reserve(factors.size());
    bool negative = false;
    const bool isMoment = substitutes() && std::ranges::any_of(factors, hasForce);
    for (const Formula& operand : factors) {
      Expression factor = isMoment
                              ? asArm(operand)
                              : translate(operand, multiple ? Angles::Degrees : Angles::Radians);
      if (factor.isZero()) {
        return factor;
      }
      // The signs of the factors are gathered in front, where they meet that of the term.
      if (factor.kind == Kind::Negation && (substitutes() || factor.operands.front().is(1))) {
        factor = negated(std::move(factor));
        negative = !negative;
      }
      if (!isIdleOne(factor, operand)) {
        product.operands.push_back(std::move(factor));
      }
    }
    if (substitutes() && !product.isNumeric()) {
      std::ranges::stable_partition(product.operands, [](const Expression& factor) {
        return factor.isNumeric() && factor.kind != Kind::Call && !isRaisedFunction(factor);
      });
    }
    Expression magnitude = gathered(std::move(product), 1);
    return negative ? negated(std::move(magnitude)) : std::move(magnitude);
  }

  [[nodiscard]] Expression quotient(const Formula& formula, Angles angles) const {
    const Formula& divisor = formula.operands()[1];
    Expression above =
        translate(formula.operands()[0], isPlainNumber(divisor) ? angles : Angles::Radians);
    Expression below = translate(divisor, Angles::Radians);
    if (above.isZero() || isIdleOne(below, divisor)) {
      return above;
    }

    if (substitutes() && below.kind == Kind::Negation) {
      above = negated(std::move(above));
      below = negated(std::move(below));
    }
    if (substitutes() && above.kind == Kind::Negation) {
      return negated(overOneBar(negated(std::move(above)), std::move(below)));
    }
    return overOneBar(std::move(above), std::move(below));
  }

  [[nodiscard]] Expression power(const Formula& formula) const {
    Expression base = translate(formula.operands()[0], Angles::Radians);
    Expression exponent = translate(formula.operands()[1], Angles::Radians);
    if (substitutes() && base.kind == Kind::Negation && exponent.is(2)) {
      base = negated(std::move(base));
    }
    if (base.isZero() && !exponent.isZero()) {
      return base;
    }
    return Expression::binary(Kind::Power, std::move(base), std::move(exponent));
  }

  [[nodiscard]] Expression call(const Formula& formula) const {
    const Function function = formula.function();
    const Angles angles =
        isTrigonometric(function) && mode_ != Mode::Form ? Angles::Degrees : Angles::Radians;
    Expression call = Expression::unary(Kind::Call, translate(formula.operands()[0], angles));
    call.function = function;
    return call;
  }

  const Numerals* numerals_;
  Mode mode_;
  /// Exact numbers stay exact: short ones in a formula in symbols, whole ones in a form.
  bool exact_;
  int spareDigits_;
};

/// Whether terms in symbols are subtracted, so that rounding in them could outweigh what is left.
bool subtractsSymbols(const Formula& form) {
  const auto parts = form.operands();
  const bool subtracts = form.kind() == Formula::Kind::Sum &&
                         std::ranges::count(parts, Formula::Kind::Negation, &Formula::kind) > 0;
  return (subtracts && isInSymbols(form)) || std::ranges::any_of(parts, subtractsSymbols);
}

bool hasOnlyWholeNumbers(const Formula& form) {
  if (form.kind() == Formula::Kind::Constant) {
    return form.quantity().value.toInteger() || form.quantity().value.wholeDigits();
  }
  return std::ranges::all_of(form.operands(), hasOnlyWholeNumbers);
}

} // namespace

Angles anglesFor(Dimension dimension) {
  return dimension == dim::angle ? Angles::Degrees : Angles::Radians;
}

Expression inNames(const Formula& formula, const Numerals& numerals, Angles angles) {
  return Translator(numerals, Translator::Mode::Names, isInSymbols(formula))
      .translate(formula, angles);
}

Expression inNumbers(const Formula& formula, const Numerals& numerals, Angles angles) {
  return Translator(numerals, Translator::Mode::Numbers,
                    isInSymbols(formula) && numerals.style() != FormStyle::Decimals)
      .translate(formula, angles);
}

Expression ofForm(const Formula& form, const Numerals& numerals) {
  constexpr int digitsForCancellation = 6;
  const bool exact = hasOnlyWholeNumbers(form);
  return Translator(numerals, Translator::Mode::Form, exact,
                    !exact && numerals.style() != FormStyle::Decimals && subtractsSymbols(form)
                        ? digitsForCancellation
                        : 0)
      .translate(form, Angles::Radians);
}

Expression ofValue(const Value& value, Dimension dimension, const Numerals& numerals) {
  if (!value.isNumeric()) {
    return ofForm(readableForm(value, numerals.style()), numerals);
  }
  const bool degrees = dimension == dim::angle;
  return numerals.quoted(degrees ? toDegrees(value.toDouble()) : value.toDouble(), degrees);
}

} // namespace intrados::report
