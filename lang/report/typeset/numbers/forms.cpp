#include "lang/report/typeset/numbers/forms.hpp"

#include "lang/report/typeset/numbers/decimal.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/forms/book_form.hpp"
#include "solver/math/forms/expanded.hpp"

#include <algorithm>
#include <cmath>

namespace intrados::report {
namespace {

/// Measures of how long a form is to read.
struct FormSize {
  int leaves = 0;
  int digits = 0;
  int longestNumber = 0;
  int roots = 0;
  /// The digits under root signs.
  int radicandDigits = 0;
  int otherCalls = 0;
  bool inexact = false;

  void add(const Formula& formula, bool inRoot = false) {
    if (formula.kind() == Formula::Kind::Constant) {
      const Value& number = formula.quantity().value;
      constexpr int beyondAnyLimit = 1000;
      const std::optional<std::int64_t> whole = number.toInteger();
      const int length = whole ? orderOf(static_cast<double>(*whole)) + 1 : beyondAnyLimit;
      inexact = inexact || !number.isExact();
      digits += length;
      radicandDigits += inRoot ? length : 0;
      longestNumber = std::max(longestNumber, number.isExact() ? length : 0);
    }
    const bool call = formula.kind() == Formula::Kind::Call;
    const bool root = call && formula.function() == Function::Sqrt;
    roots += root ? 1 : 0;
    otherCalls += call && !root ? 1 : 0;
    leaves += formula.operands().empty() ? 1 : 0;
    for (const Formula& operand : formula.operands()) {
      add(operand, inRoot || root);
    }
  }
};

FormSize sizeOfForm(const Formula& formula) {
  FormSize size;
  size.add(formula);
  return size;
}

/// One digit over one or two.
bool isShortFraction(double value) {
  constexpr int largestDenominator = 99;
  for (int denominator = 3; denominator <= largestDenominator; ++denominator) {
    const double numerator = std::abs(value) * denominator;
    if (numerator >= 9.5) {
      return false;
    }
    if (numerator > 0.5 && std::abs(numerator - std::round(numerator)) < 1e-11) {
      return true;
    }
  }
  return false;
}

bool holdsUnknowns(const Formula& form) {
  return form.operands().empty() ? !form.quantity().value.isNumeric()
                                 : std::ranges::any_of(form.operands(), holdsUnknowns);
}

/// Whether a root or a function of a plain number stands in the form, which a decimal would take
/// in.
bool holdsSurds(const Formula& form) {
  const bool isSurd = form.kind() == Formula::Kind::Call && !holdsUnknowns(form);
  return isSurd || std::ranges::any_of(form.operands(), holdsSurds);
}

bool holdsRootOfVariable(const Formula& form) {
  return (form.kind() == Formula::Kind::Call && form.function() == Function::Sqrt &&
          form.hasVariables()) ||
         std::ranges::any_of(form.operands(), holdsRootOfVariable);
}

/// Long whole numbers are kept, since rounding them may leave nothing of a formula whose terms
/// cancel. Beside surds they are better read as decimals.
bool hasReadableNumbers(const Formula& form) {
  constexpr int longestCoefficient = 7;
  return sizeOfForm(form).longestNumber <= longestCoefficient || !holdsSurds(form);
}

} // namespace

std::optional<Formula> shortExactForm(const Value& number) {
  if (!number.isExact()) {
    return std::nullopt;
  }
  constexpr int endingDigits = 12;
  if (number.isRational()) {
    const double value = number.toDouble();
    const bool isShort = !fitsDigits(value, endingDigits) && isShortFraction(value);
    return isShort ? compactExactForm(number) : std::nullopt;
  }
  std::optional<Formula> form = compactExactForm(number);
  const FormSize size = form ? sizeOfForm(*form) : FormSize();
  const bool isShort = size.leaves <= 4 && size.digits <= 4 && size.radicandDigits <= 1 &&
                       size.roots <= 1 && size.otherCalls == 0;
  return isShort ? std::move(form) : std::nullopt;
}

std::optional<Formula> compactExactForm(const Value& number) {
  if (!number.isExact()) {
    return std::nullopt;
  }
  Formula form = bookForm(number);
  const FormSize size = sizeOfForm(form);
  return size.leaves <= 8 && size.digits <= 10 ? std::optional(std::move(form)) : std::nullopt;
}

std::optional<Formula> withDecimalCoefficient(const Value& value) {
  const std::optional<Value> coefficient = isInSymbols(value) ? coefficientOf(value) : std::nullopt;
  return coefficient && !coefficient->isRational() ? std::optional(decimalForm(value))
                                                   : std::nullopt;
}

Formula readableForm(const Value& value, FormStyle style) {
  // An influence line is read by its factors, which show where it vanishes.
  if (value.isExact() && !value.hasSymbols() && value.dependsOn(Value::variable("xi"))) {
    constexpr int mostLeaves = 16;
    constexpr int longestNumber = 8;
    Formula form = bookForm(value);
    if (const FormSize size = sizeOfForm(form); size.leaves <= mostLeaves &&
                                                size.longestNumber <= longestNumber &&
                                                size.roots + size.otherCalls == 0) {
      return form;
    }
  }
  if (isInSymbols(value)) {
    if (Formula form = style == FormStyle::Decimals ? formOfUnknowns(value) : bookForm(value);
        hasReadableNumbers(form)) {
      return form;
    }
  }
  return style == FormStyle::Data ? fractionalForm(value) : decimalForm(value);
}

Formula termwiseForm(const Value& value) {
  if (isInSymbols(value)) {
    if (Formula form = expandedForm(value); hasReadableNumbers(form)) {
      return form;
    }
  }
  return decimalForm(value);
}

std::optional<Formula> usableExactForm(const Value& value) {
  if (hasOpenIntegral(value) || (!value.isExact() && value.isNumeric())) {
    return std::nullopt;
  }
  Formula form = bookForm(value);
  const FormSize size = sizeOfForm(form);
  constexpr int longestWhole = 18;
  constexpr int mostLeaves = 60;
  const bool isLong = size.longestNumber > longestWhole || size.leaves > mostLeaves;
  const bool usable =
      !size.inexact && (!isLong || (!value.isNumeric() &&
                                    (size.longestNumber <= longestWhole || !holdsSurds(form))));
  return usable ? std::optional(std::move(form)) : std::nullopt;
}

bool hasRootOfVariable(const Value& value) {
  return value.hasVariables() && !isInSymbols(value) && !hasOpenIntegral(value) &&
         holdsRootOfVariable(decimalForm(value));
}

bool isInSymbols(const Value& value) {
  return value.hasSymbols() && std::ranges::any_of(value.symbols(), [](const std::string& name) {
           return name != "EI" && name != "E" && name != "I" && name != "EA";
         });
}

bool isInSymbols(const Formula& formula) {
  if (!formula.hasSymbols()) {
    return false;
  }
  if (formula.operands().empty()) {
    return isInSymbols(formula.quantity().value);
  }
  return std::ranges::any_of(formula.operands(),
                             [](const Formula& operand) { return isInSymbols(operand); });
}

} // namespace intrados::report
