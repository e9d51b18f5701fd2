#include "lang/report/document/workings/working.hpp"

#include "lang/report/document/answers.hpp"
#include "lang/report/document/workings/chain.hpp"
#include "lang/report/typeset/expressions/layout.hpp"
#include "lang/report/typeset/expressions/translate.hpp"
#include "lang/report/typeset/numbers/calculator.hpp"
#include "lang/report/typeset/numbers/forms.hpp"
#include "lang/report/typeset/output/code.hpp"
#include "lang/report/wording/wording.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/roles.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/forms/expanded.hpp"

#include <array>
#include <cmath>

namespace intrados::report {
namespace {

std::vector<Quantity> leavesIn(const Formula& formula, Formula::Kind kind) {
  std::vector<Quantity> leaves;
  if (formula.kind() == kind) {
    leaves.push_back(formula.quantity());
  }
  for (const Formula& operand : formula.operands()) {
    std::ranges::move(leavesIn(operand, kind), std::back_inserter(leaves));
  }
  return leaves;
}

/// "ΣM_A = 0:".
Text leadOf(const std::optional<Balance>& balance, bool asEquation = true) {
  if (!balance) {
    return {};
  }
  Name sum = Name("M").sub(balance->centre.identifier);
  if (balance->kind != Balance::Kind::Moments) {
    sum = balance->kind == Balance::Kind::Horizontal ? "F_x" : "F_y";
  }
  Math math(Math::Kind::Summation);
  math.add(nameLabel(sum));
  if (asEquation) {
    math.equate(Math(Math::Kind::Number, "0"));
  }
  return {std::move(math), ":"};
}

bool hasSum(const Formula& formula) {
  return formula.kind() == Formula::Kind::Sum || std::ranges::any_of(formula.operands(), hasSum);
}

/// Multiplied out, before like terms are gathered. Empty where it would not help.
Math uncollectedStage(const Formula& formula, const Numerals& numerals) {
  const std::optional<Formula> form =
      isInSymbols(formula) && hasSum(formula) && numerals.style() != FormStyle::Decimals &&
              // The terms in an angle have lost their cos² φ already, and would not be the
              // reader's.
              !formula.evaluate().dependsOn("phi"_role.variable().value)
          ? uncollectedForm(formula)
          : std::nullopt;
  if (!form) {
    return {};
  }
  // Some three lines of terms: more would hide the cancellation that they are meant to show.
  constexpr std::size_t longest = 900;
  Math stage = formLabel(*form, numerals);
  return stage.size() <= longest ? std::move(stage) : Math();
}

/// subject = formula = substitution = result.
Working calculated(const Math& subject, const Formula& formula, const Quantity& result,
                   ReportContext& context) {
  const Angles angles = anglesFor(result.dimension);
  const Expression named = inNames(formula, context.numerals, angles);
  Math names = typeset(named, Products::Named);
  Chain chain;
  chain.add(subject);
  const bool isOpen = !result.value.isNumeric() && hasOpenIntegral(result.value);
  if (formula.kind() != Formula::Kind::Constant && !named.isNumeric() &&
      (context.form != LineForm::Numbers || isOpen || formula.operands().empty())) {
    chain.add(names);
  }
  if (isOpen) {
    return {.math = chain.joined()};
  }

  Expression numbers = inNumbers(formula, context.numerals, angles);
  const bool ofVariable = formula.hasVariables();
  const bool inSymbols = isInSymbols(formula);
  const double largest = ofVariable || inSymbols ? 0 : largestTerm(numbers);
  const Expression printed = printedResult(result, largest, context);
  const std::optional<double> tolerance =
      toleranceOf(result, printed, largest, context.notation.digits);
  if (tolerance && !ofVariable && !inSymbols) {
    const double target = keyIn(printed);
    carryDigits(std::array{&numbers}, [&] { return keyIn(numbers) - target; }, *tolerance);
  } else if (ofVariable && !inSymbols && !hasRootOfVariable(result.value)) {
    carryDigitsAlong(numbers, printed, context.notation.digits);
  }
  Math substituted = typeset(numbers, Products::Substituted);
  const bool isResult = numbers.kind == printed.kind && readsSame(substituted, typeset(printed));
  if (!formula.operands().empty() && !isResult) {
    // Where every name is a symbol of the problem, there is nothing to put in.
    const auto isSymbol = [](const Quantity& each) { return each.value.symbolName().has_value(); };
    if (!inSymbols || context.form == LineForm::Numbers ||
        !std::ranges::all_of(leavesIn(formula, Formula::Kind::Named), isSymbol)) {
      chain.add(substituted);
    }
    chain.add(uncollectedStage(formula, context.numerals));
  }

  bool rounded = false;
  numbers.forEach([&](const Expression& part) {
    rounded = rounded || (part.kind == Expression::Kind::Number &&
                          std::abs(part.printed.value() - part.value) > 1e-13 * part.value);
  });
  const bool endsAsFound = !formula.operands().empty() && hasRootOfVariable(result.value);
  Working working{.math = endsAsFound ? chain.joined()
                                      : concluded(std::move(chain), result, printed, context,
                                                  rounded && !formula.operands().empty())};
  if (context.withCalculations) {
    Expression bare = printed;
    (bare.kind == Expression::Kind::Negation ? bare.operands.front() : bare).degrees = false;
    const bool hasUnit = !isInSymbols(result.value);
    working.calculation = {.name = toCode(subject),
                           .formula = named.isNumeric() ? substituted : std::move(names),
                           .substituted = std::move(substituted),
                           .result = typeset(bare),
                           .unit = hasUnit ? unitCode(result.dimension, context.notation) : "",
                           .evaluable = numbers.isNumeric() || inSymbols};
  }
  return working;
}

Math equated(const Equation& equation, const Numerals& numerals, bool withNumbers) {
  Math left = formulaLabel(equation.left, numerals, withNumbers);
  return left.equate(formulaLabel(equation.right, numerals, withNumbers));
}

/// Whether the line after this entry only rearranges it, as an equation in one unknown.
bool isSolvedNext(std::span<const Entry> entries, std::size_t index) {
  const auto* equation = std::get_if<Equation>(&entries[index]);
  const auto* line = index + 1 < entries.size() ? std::get_if<Line>(&entries[index + 1]) : nullptr;
  if (equation == nullptr || line == nullptr) {
    return false;
  }
  const auto inEquation = [&](Formula::Kind kind) {
    std::vector<Quantity> leaves = leavesIn(equation->left, kind);
    std::ranges::copy(leavesIn(equation->right, kind), std::back_inserter(leaves));
    return leaves;
  };
  const std::vector<Quantity> unknowns = inEquation(Formula::Kind::Symbol);
  const std::vector<Quantity> known = inEquation(Formula::Kind::Named);
  return unknowns.size() == 1 && unknowns.front().name == line->result.name &&
         std::ranges::all_of(leavesIn(line->formula, Formula::Kind::Named),
                             [&](const Quantity& each) {
                               return std::ranges::count(known, each.name, &Quantity::name) > 0;
                             });
}

} // namespace

LineForm formOf(std::span<const Entry> entries, std::size_t index, check::Verbosity verbosity) {
  if (verbosity == check::Verbosity::Full) {
    return LineForm::NamesAndNumbers;
  }
  if (isSolvedNext(entries, index)) {
    return LineForm::Names;
  }
  return index > 0 && isSolvedNext(entries, index - 1) ? LineForm::Numbers
                                                       : LineForm::NamesAndNumbers;
}

bool onlyTicks(std::span<const Entry> entries, std::size_t index) {
  const auto* check = std::get_if<Check>(&entries[index]);
  return check != nullptr && index > 0 && std::holds_alternative<Line>(entries[index - 1]) &&
         !check->balance && leavesOf(check->formula) <= 2;
}

void tick(Working& line, const Check& check, const ReportContext& context) {
  line.ticked = true;
  const Formula result = check.isRough ? unsignedPart(check.formula.operands().back()) : Formula();
  const Value miss = result.evaluate().isZero() ? Value() : (check.formula / result).evaluate();
  if (miss.isNumeric() && !miss.isZero()) {
    const double percent = 100 * std::abs(miss.toDouble());
    const double bound = percent < 1 ? std::ceil(10 * percent) / 10 : std::ceil(percent);
    append(line.note, worded("check.within"_phrase, {{typeset(Expression::number(bound, 2))},
                                                     {formulaLabel(result, context.numerals)}}));
  }
}

Working workingOf(const Line& line, ReportContext& context) {
  const Quantity& result = line.result;
  Math subject;
  if (line.subject) {
    subject = formulaLabel(*line.subject, context.numerals);
  } else if (!result.name.empty()) {
    subject = nameLabel(result.name);
  }
  Working working = calculated(subject, line.formula, result, context);
  working.lead = leadOf(line.balance);
  working.note = line.balance && line.balance->number > 0
                     ? worded("equation.number"_phrase, {{std::to_string(line.balance->number)}})
                     : senseOf(result, line.sense, context);
  return working;
}

Working workingOf(const Check& check, ReportContext& context) {
  Working working = calculated({}, check.formula, {{}, 0, check.dimension}, context);
  working.lead = leadOf(check.balance, false);
  working.ticked = true;
  if (working.calculation) {
    working.calculation->name = "check";
  }
  return working;
}

Working workingOf(const Equation& equation, const ReportContext& context) {
  Math math = equated(equation, context.numerals, false);
  const Math numbers = equated(equation, context.numerals, true);
  if (context.form != LineForm::Names && !readsSame(math, numbers)) {
    math.add(Math::Kind::Relation, "⇒").add(numbers);
  }
  return {.lead = leadOf(equation.balance), .math = std::move(math)};
}

Working workingOf(const lower::Conversion& conversion, const ReportContext& context) {
  const Quantity& quantity = conversion.quantity;
  Chain chain;
  chain.add(quantity.name.empty() ? Math() : nameLabel(quantity.name));
  chain.add(inChosenUnit(conversion.number, conversion.unit, context.numerals));
  const Expression printed = ofValue(quantity.value, quantity.dimension, context.numerals);
  // A twelfth is better divided by than multiplied.
  const Value divisor = Value(1) / conversion.factor;
  const bool divide = divisor.toInteger() && !fitsDigits(conversion.factor.toDouble(), 2);
  Expression converted = Expression::binary(
      divide ? Expression::Kind::Quotient : Expression::Kind::Product,
      ofValue(conversion.number, dim::number, context.numerals),
      ofValue(divide ? divisor : conversion.factor, dim::number, context.numerals));
  if (const auto tolerance = toleranceOf(quantity, printed, 0, context.notation.digits)) {
    const auto error = [&] { return keyIn(converted) - keyIn(printed); };
    carryDigits(std::array{&converted}, error, *tolerance);
  }
  // To move the decimal point needs no working.
  const double power = std::log10(conversion.factor.toDouble());
  if (std::abs(power - std::round(power)) > 1e-12 && quantity.dimension != dim::angle) {
    chain.add(typeset(converted, Products::Substituted));
  }
  return {.math = concluded(std::move(chain), quantity, printed, context)};
}

} // namespace intrados::report
