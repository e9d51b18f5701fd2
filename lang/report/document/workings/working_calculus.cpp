#include "lang/report/document/workings/working.hpp"

#include "lang/report/document/workings/chain.hpp"
#include "lang/report/typeset/expressions/layout.hpp"
#include "lang/report/typeset/expressions/translate.hpp"
#include "lang/report/typeset/letter_table.hpp"
#include "lang/report/typeset/numbers/calculator.hpp"
#include "lang/report/typeset/numbers/forms.hpp"
#include "solver/math/calculus.hpp"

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

/// Gives the antiderivative and the limits the digits that the result needs; returns the most.
int fitAntiderivative(Expression& antiderivative, PrintedLimits& limits, const Integral& integral,
                      const Expression& printed, int digits) {
  const auto at = [&](const Expression& limit) {
    return keyIn(antiderivative, {printedLetter(integral.variable.name), keyIn(limit)});
  };
  const double largest = std::max(std::abs(at(limits.to)), std::abs(at(limits.from)));
  const std::optional<double> tolerance = toleranceOf(integral.result, printed, largest, digits);
  if (!tolerance || isInSymbols(*integral.antiderivative) || isInSymbols(integral.to) ||
      isInSymbols(integral.from)) {
    return digits;
  }
  const double target = keyIn(printed);
  carryDigits(
      std::array{&antiderivative, &limits.from, &limits.to},
      [&] { return at(limits.to) - at(limits.from) - target; }, *tolerance);
  for (const Expression* number : antiderivative.roundedNumbers()) {
    digits = std::max(digits, number->digits);
  }
  return digits;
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
  std::optional<Expression> antiderivative;
  int digits = numerals.digits();
  if (integral.antiderivative && printable) {
    antiderivative = ofForm(termwiseForm(*integral.antiderivative), numerals);
    digits = fitAntiderivative(*antiderivative, limits, integral, printed, digits);
  }

  const Name& variable = integral.variable.name;
  Chain chain;
  if (!integral.result.name.empty()) {
    chain.add(nameLabel(integral.result.name));
  }
  chain.add(integralOf(inNames(integral.integrand, numerals), Products::Named, limits, variable));
  if (!hasOpenIntegral(integral.expanded)) {
    // Past this length the product is no help to someone who multiplies it out.
    constexpr std::size_t longestProduct = 400;
    Expression product = inNumbers(integral.integrand, numerals);
    raiseDigits(product, digits);
    if (Math put = integralOf(product, Products::Substituted, limits, variable);
        !antiderivative || put.size() < longestProduct) {
      chain.add(std::move(put));
    }
    if (antiderivative) {
      Expression expanded = ofForm(termwiseForm(integral.expanded), numerals);
      raiseDigits(expanded, digits);
      chain.add(integralOf(expanded, Products::Book, limits, variable));
    }
  }
  if (antiderivative && !antiderivative->isZero()) {
    Math bounded(Math::Kind::BoundsOpen);
    bounded.add(typeset(*antiderivative)).add(Math::Kind::BoundsClose);
    limits.addTo(bounded);
    chain.add(std::move(bounded));
  }
  return {.math = printable ? concluded(std::move(chain), integral.result, printed, context)
                            : chain.joined()};
}

} // namespace intrados::report
