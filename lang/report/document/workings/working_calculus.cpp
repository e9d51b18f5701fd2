#include "lang/report/document/workings/working.hpp"

#include "lang/report/document/sentences.hpp"
#include "lang/report/document/workings/chain.hpp"
#include "lang/report/typeset/expressions/layout.hpp"
#include "lang/report/typeset/expressions/translate.hpp"
#include "lang/report/typeset/letter_table.hpp"
#include "lang/report/typeset/numbers/calculator.hpp"
#include "lang/report/typeset/numbers/forms.hpp"
#include "lang/report/wording/wording.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/forms/book_form.hpp"
#include "solver/math/forms/expanded.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace intrados::report {
namespace {

/// The limits of an integral as they are printed; an angle is in radians.
struct PrintedLimits {
  Expression from;
  Expression to;

  PrintedLimits(const Integral& integral, const Numerals& numerals) {
    const bool angle = integral.variable.dimension.angle != 0;
    const Dimension dimension = angle ? dim::radians : integral.variable.dimension;
    from = inNumbers(Formula(integral.from, dimension), numerals);
    to = inNumbers(Formula(integral.to, dimension), numerals);
  }

  void addTo(Math& math) const {
    math.add(typeset(from)).add(Math::Kind::LimitsSplit);
    math.add(typeset(to)).add(Math::Kind::LimitsEnd);
  }
};

Math integralOf(const Expression& integrand, Products products, const PrintedLimits& limits,
                const Name& variable) {
  Math math(Math::Kind::IntegralBegin);
  limits.addTo(math);
  if (!integrand.is(1)) {
    math.add(Math::Kind::Spaced).add(typesetAsFactor(integrand, products));
  }
  return math.add(Math::Kind::Spaced).add(Math::Kind::Differential).add(nameLabel(variable));
}

void raiseDigits(Expression& expression, int digits) {
  for (Expression* number : expression.roundedNumbers()) {
    number->setDigits(std::max(number->digits, digits));
  }
}

/// The factors of a form that are free of the variable.
Value constantPart(const Formula& form, const Value& variable) {
  if (const Value whole = form.evaluate(); !whole.dependsOn(variable)) {
    return whole;
  }
  const auto parts = form.operands();
  if (form.kind() == Formula::Kind::Quotient) {
    return constantPart(parts[0], variable) / constantPart(parts[1], variable);
  }
  Value product = form.kind() == Formula::Kind::Negation ? -1 : 1;
  if (form.kind() == Formula::Kind::Product || form.kind() == Formula::Kind::Negation) {
    for (const Formula& factor : parts) {
      product = product * constantPart(factor, variable);
    }
  }
  return product;
}

/// The factor before an integral sign or a bracket.
Math before(const Expression& factor, Products products, const Math& rest) {
  const bool negative = factor.kind == Expression::Kind::Negation;
  const Expression& size = negative ? factor.operands.front() : factor;
  Math math = negative ? Math(Math::Kind::Sign) : Math();
  if (size.kind == Expression::Kind::Quotient) {
    math.add(Math::Kind::LinearOpen).add(typeset(size, products)).add(Math::Kind::LinearClose);
  } else if (!size.is(1)) {
    math.add(typesetAsFactor(size, products));
  }
  return (size.is(1) ? math : math.add(Math::Kind::Adjacent)).add(rest);
}

/// Adds a formula in numbers, with the digits that the result needs.
void addInNumbers(std::vector<Math>& stages, const Formula& formula, const Integral& integral,
                  const Expression& printed, const Numerals& numerals) {
  Expression numbers = inNumbers(formula, numerals);
  const std::optional<double> tolerance =
      toleranceOf(integral.result, printed, 0, numerals.digits());
  if (tolerance && !isInSymbols(formula) && !formula.hasVariables()) {
    carryDigits(std::array{&numbers}, [&] { return keyIn(numbers) - keyIn(printed); }, *tolerance);
  }
  stages.push_back(typeset(numbers, Products::Substituted));
}

/// The integrand as a product or multiplied out, and its antiderivative between the limits.
void addIntegration(std::vector<Math>& stages, const Integral& integral, const Expression& printed,
                    PrintedLimits& limits, const ReportContext& context) {
  const Numerals& numerals = context.numerals;
  const Quantity& variable = integral.variable;
  const bool inLetters =
      isInSymbols(integral.expanded) ||
      substitute(integral.expanded, variable.value, Value::ratio(3, 7)).hasVariables();
  const Value common = inLetters ? constantPart(bookForm(integral.expanded), variable.value) : 1;
  Expression factor = inNumbers(signedConstant(integral.factor.evaluate() * common), numerals);
  const auto formOf = [&](const Value& value) {
    // What is left once the symbols are taken out keeps its fractions and its π.
    const bool exact = inLetters && (value / common).isExact() &&
                       (integral.from.hasSymbols() || (integral.from / Value::pi()).isRational());
    if (exact) {
      return expandedForm(value / common);
    }
    // Rounded coefficients would need many digits between the limits.
    return isInSymbols(value / common) ? termwiseForm(value / common)
                                       : fractionalForm(value / common);
  };
  Expression antiderivative = ofForm(formOf(integral.antiderivative.value()), numerals);
  const auto at = [&](const Expression& limit) {
    return keyIn(factor) * keyIn(antiderivative, {printedLetter(variable.name), keyIn(limit)});
  };
  int digits = numerals.digits();
  const std::optional<double> tolerance =
      toleranceOf(integral.result, printed,
                  std::max(std::abs(at(limits.to)), std::abs(at(limits.from))), digits);
  if (tolerance && !inLetters && !isInSymbols(integral.to) && !isInSymbols(integral.from)) {
    carryDigits(
        std::array{&antiderivative, &limits.from, &limits.to, &factor},
        [&] { return at(limits.to) - at(limits.from) - keyIn(printed); }, *tolerance);
    for (const Expression* number : antiderivative.roundedNumbers()) {
      digits = std::max(digits, number->digits);
    }
  }
  const auto addStage = [&](Expression integrand, Products products) {
    raiseDigits(integrand, digits);
    stages.push_back(
        before(factor, products, integralOf(integrand, products, limits, variable.name)));
  };
  // A product of two terms is multiplied out at sight.
  const Formula expanded = formOf(integral.expanded);
  const bool isShort = expanded.kind() != Formula::Kind::Sum || expanded.operands().size() < 3;
  const bool isFull = context.verbosity == check::Verbosity::Full;
  const bool asProduct =
      !inLetters && (isShort || isFull) && !integral.integrand.operands().empty();
  if (asProduct) {
    addStage(inNumbers(integral.integrand, numerals), Products::Substituted);
  }
  if (!asProduct || isFull) {
    addStage(ofForm(expanded, numerals), Products::Book);
  }
  Math bounded(Math::Kind::BoundsOpen);
  bounded.add(typeset(antiderivative)).add(Math::Kind::BoundsClose);
  limits.addTo(bounded);
  stages.push_back(before(factor, Products::Book, bounded));
}

} // namespace

Working workingOf(const Derivative& derivative, const ReportContext& context) {
  using enum Math::Kind;
  Math math(FractionBegin);
  math.add(Differential).add(nameLabel(derivative.of)).add(FractionBar);
  math.add(Differential).add(nameLabel(derivative.variable.name)).add(FractionEnd);
  if (!hasOpenIntegral(derivative.value)) {
    math.equate(formLabel(termwiseForm(derivative.value), context.numerals));
  }
  if (derivative.setToZero && !derivative.value.isZero()) {
    math.add(Relation, "=").add(Number, "0");
  }
  return {.math = std::move(math)};
}

Working workingOf(const Integral& integral, ReportContext& context) {
  const Numerals& numerals = context.numerals;
  const bool printable = !hasOpenIntegral(integral.result.value);
  const Expression printed = printable ? printedResult(integral.result, 0, context) : Expression();
  PrintedLimits limits(integral, numerals);
  const Name& variable = integral.variable.name;
  // These settle the digits of the limits, which the first stage shares.
  std::vector<Math> worked;
  if (integral.standard) {
    worked.push_back(typeset(inNames(*integral.standard, numerals), Products::Named));
    addInNumbers(worked, *integral.standard, integral, printed, numerals);
  } else if (!integral.expanded.dependsOn(integral.variable.value)) {
    addInNumbers(worked,
                 signedConstant(integral.factor.evaluate()) * integral.integrand *
                     (Formula(integral.to) - signedConstant(integral.from)),
                 integral, printed, numerals);
  } else if (integral.antiderivative && printable) {
    addIntegration(worked, integral, printed, limits, context);
  } else if (!hasOpenIntegral(integral.expanded)) {
    worked.push_back(before(inNumbers(signedConstant(integral.factor.evaluate()), numerals),
                            Products::Substituted,
                            integralOf(inNumbers(integral.integrand, numerals),
                                       Products::Substituted, limits, variable)));
  }
  Chain chain;
  chain.add(integral.result.name.empty() ? Math() : nameLabel(integral.result.name));
  chain.add(
      before(inNames(integral.factor, numerals), Products::Named,
             integralOf(inNames(integral.integrand, numerals), Products::Named, limits, variable)));
  for (Math& stage : worked) {
    chain.add(std::move(stage));
  }
  return {.lead = integral.lead
                      ? worded("integral.lead"_phrase, {sentenceOf(*integral.lead, context)})
                      : Text(),
          .math = printable ? concluded(std::move(chain), integral.result, printed, context,
                                        !isInSymbols(integral.integrand))
                            : chain.joined()};
}

} // namespace intrados::report
