#include "lang/report/document/answers.hpp"

#include "lang/lower/samples.hpp"
#include "lang/report/document/mixed_units.hpp"
#include "lang/report/document/result_names.hpp"
#include "lang/report/document/sentences.hpp"
#include "lang/report/document/workings/chain.hpp"
#include "lang/report/document/workings/working.hpp"
#include "lang/report/typeset/expressions/layout.hpp"
#include "lang/report/typeset/expressions/translate.hpp"
#include "lang/report/typeset/notation.hpp"
#include "lang/report/typeset/numbers/calculator.hpp"
#include "lang/report/typeset/numbers/forms.hpp"
#include "lang/report/wording/wording.hpp"
#include "solver/math/calculus.hpp"
#include "solver/verify/sampled.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

namespace intrados::report {
namespace {

/// The symbols in the value that have a dimension.
std::vector<Quantity> symbolsWithUnits(const Value& value, const ReportContext& context) {
  std::vector<Quantity> symbols;
  const std::vector<std::string> names = value.symbols();
  for (const Quantity& symbol : context.symbols) {
    if (std::ranges::binary_search(names, symbol.name.identifier) &&
        !symbol.dimension.matches(dim::number)) {
      symbols.push_back(symbol);
    }
  }
  return symbols;
}

/// " (in kN, with w in kN/m)", for an answer whose numbers hide units.
Text unitsBehind(const Quantity& quantity, const ReportContext& context) {
  std::vector<Text> symbols;
  for (const Quantity& symbol : symbolsWithUnits(quantity.value, context)) {
    symbols.push_back(
        worded("answer.symbol_in"_phrase,
               {{nameLabel(symbol.name)}, {unitLabel(symbol.dimension, context.notation)}}));
  }
  const bool angle = quantity.dimension == dim::angle;
  const Math unit = unitLabel(angle ? dim::radians : quantity.dimension, context.notation);
  if (symbols.empty()) {
    return unit.empty() ? Text() : worded("answer.in_unit"_phrase, {{unit}});
  }
  return unit.empty() ? worded("answer.with"_phrase, {listed(std::move(symbols))})
                      : worded("answer.in_unit_with"_phrase, {{unit}, listed(std::move(symbols))});
}

bool isDismissed(const Value& value, const ReportContext& context) {
  return value.isNumeric() && context.numerals.quoted(value.toDouble()).isZero();
}

/// Gives the rounded coefficients of a formula the digits that it needs to be right for any values.
/// Refuses one whose terms cancel too nearly for that.
void makeReliable(Expression& printed, const Value& value, const lower::SolvedProblem& problem,
                  int digits) {
  if (printed.roundedNumbers().empty() || !isInSymbols(value) || hasOpenIntegral(value)) {
    return;
  }
  const std::vector<Bindings> samples = lower::samplesOf(problem);
  std::vector<double> truths;
  double size = 0;
  for (const Bindings& sample : samples) {
    size = std::max(size, std::abs(truths.emplace_back(sampled(value, sample))));
  }
  for (std::size_t index = 0; index < samples.size(); ++index) {
    const auto error = [&] { return keyIn(printed, {.sample = &samples[index]}) - truths[index]; };
    const double tolerance =
        std::pow(10.0, 1 - digits) * std::max(std::abs(truths[index]), size / 100);
    carryDigits(std::array{&printed}, error, tolerance);
    if (!(std::abs(error()) <= std::max(tolerance, 1e-9 * size))) {
      throw Refused({"math.ill_conditioned"_phrase, {symbolsOf(value)}});
    }
  }
}

/// Shares the brackets that end the note, if any do.
void addInBrackets(Text& note, const Text& words) {
  std::string* end = note.empty() ? nullptr : std::get_if<std::string>(&note.back());
  const std::string_view closing = wordingOf("bracket.closing"_phrase);
  if (end != nullptr && end->ends_with(closing)) {
    end->replace(end->size() - closing.size(), closing.size(), wordingOf("alt.separator"_phrase));
  } else {
    append(note, wordingOf("bracket.opening"_phrase));
  }
  append(note, words);
  append(note, closing);
}

Working scalarAnswer(const lower::Result& result, const lower::SolvedProblem& problem,
                     bool worksIncidentals, ReportContext& context) {
  const Quantity& quantity = result.quantity;
  Working working;
  Chain chain;
  const ResultLabel label = labelOf(result, problem, context);
  chain.add(label.symbol);
  Expression printed = printedResult(quantity, 0, context);
  makeReliable(printed, quantity.value, problem, context.notation.digits);
  working.math = result.incidental && worksIncidentals
                     ? workingOf(Line{quantity, *result.incidental}, context).math
                     : concluded(std::move(chain), quantity, printed, context);
  if (const std::optional<Formula> decimal = withDecimalCoefficient(quantity.value)) {
    if (const Math last = formLabel(*decimal, context.numerals);
        !readsSame(last, typeset(printed))) {
      working.math.equate(last);
    }
  }
  bool isInOwnUnit = false;
  if (!quantity.value.isNumeric()) {
    working.note = hidesUnits(quantity, context.symbols) ? unitsBehind(quantity, context) : Text();
  } else if (result.unit.factor != problem.units.unitOf(quantity.dimension).factor &&
             !isDismissed(quantity.value, context)) {
    context.numerals.result(result.number.toDouble());
    working.math.equate(inChosenUnit(result.number, result.unit, context.numerals));
    isInOwnUnit = true;
  }
  append(working.note, senseOf(quantity, result.sense, context, isInOwnUnit));
  if (result.at) {
    append(working.note, sentenceOf({"answer.at"_phrase,
                                     {result.place ? nested(*result.place) : Detail(*result.at)}},
                                    context));
  }
  if (result.direction) {
    append(working.note, sentenceOf(*result.direction, context));
  }
  if (!label.explainsItself) {
    addInBrackets(working.note, label.noun);
  }
  return working;
}

Working functionAnswer(const PiecewiseAnswer& function, const PiecewiseAnswer::Part& part,
                       const ReportContext& context) {
  using enum Math::Kind;
  const Math variable = nameLabel(part.variable.name);
  Working working{.math = nameLabel(function.name)};
  working.math.add(Open).add(variable).add(Close);
  if (hasOpenIntegral(part.value)) {
    working.note = worded("answer.no_closed_form"_phrase);
  } else {
    working.math.equate(context.quoted(part.readsInDecimals ? approximate(part.value) : part.value,
                                       function.dimension));
    std::vector<Quantity> letters(context.symbols.begin(), context.symbols.end());
    letters.push_back(part.variable);
    const Quantity whole{{}, part.value, function.dimension};
    if (!part.value.isNumeric() && (!isInSymbols(part.value) || hidesUnits(whole, letters))) {
      working.note = unitsBehind(whole, context);
    }
  }
  Math range = context.quoted(part.from, part.variable.dimension);
  range.add(Relation, "≤").add(variable).add(Relation, "≤");
  range.add(context.quoted(part.to, part.variable.dimension));
  append(working.note, worded("answer.for"_phrase, {{std::move(range)}}));
  return working;
}

/// The exact value as it would be typed. An angle is `30*deg`, or else in radians.
std::optional<Math> exactOf(const lower::Result& result, bool hasUnit) {
  const bool degrees = result.unit.name == "deg" && result.number.isNumeric();
  const bool inRadians = degrees && !result.number.isRational();
  std::optional<Math> exact =
      codeForm(inRadians || !hasUnit ? result.quantity.value : result.number);
  if (exact && degrees && !inRadians) {
    exact->add(Math::Kind::Degrees);
  }
  return exact;
}

} // namespace

Math inChosenUnit(const Value& number, const check::Unit& unit, const Numerals& numerals) {
  return withUnit(typeset(ofValue(number, dim::number, numerals)),
                  number.isNumeric() ? unit.name : "");
}

std::vector<Block> answersOf(const lower::SolvedProblem& problem, Incidentals incidentals,
                             ReportContext& context) {
  std::vector<Block> blocks;
  blocks.reserve(problem.results.size());
  std::set<std::pair<std::string_view, std::string_view>> listedOnce;
  for (const lower::Result& result : problem.results) {
    // An extreme is listed with its place, in the working unit.
    const bool isSaid =
        result.unit.factor == problem.units.unitOf(result.quantity.dimension).factor &&
        std::ranges::any_of(problem.results, [&](const lower::Result& other) {
          return other.at && isPlaceOf(result.asked, other.asked);
        });
    if (!isSaid && (!result.incidental || incidentals != Incidentals::LeftOut) &&
        listedOnce.emplace(result.query, result.unit.name).second) {
      blocks.emplace_back(
          scalarAnswer(result, problem, incidentals == Incidentals::Worked, context));
    }
  }
  for (const PiecewiseAnswer& function : problem.functions) {
    if (function.heading && problem.functions.size() > 1) {
      blocks.emplace_back(
          Paragraph{worded("answer.heading"_phrase, {sentenceOf(*function.heading, context)})});
    }
    for (const PiecewiseAnswer::Part& part : function.parts) {
      blocks.emplace_back(functionAnswer(function, part, context));
    }
  }
  Paragraph conclusions;
  for (const Remark& remark : problem.remarks) {
    addSentence(conclusions.text, sentenceOf(remark, context));
  }
  if (!conclusions.text.empty()) {
    blocks.emplace_back(std::move(conclusions));
  }
  return blocks;
}

Datum datumOf(const lower::Result& result, const lower::SolvedProblem& problem,
              const ReportContext& context) {
  const Quantity& quantity = result.quantity;
  const bool isMixed = !quantity.value.isNumeric() && hidesUnits(quantity, context.symbols);
  const bool hasUnit = quantity.value.isNumeric() || (isMixed && quantity.dimension != dim::angle);
  Datum datum{.query = result.query,
              .unit = hasUnit ? result.unit.name : "",
              .exact = exactOf(result, hasUnit)};
  if (isDismissed(quantity.value, context)) {
    datum.value = datum.si = 0;
  } else if (quantity.value.isNumeric()) {
    datum.value = result.number.toDouble();
    datum.si = quantity.value.toDouble() * problem.units.factorOf(quantity.dimension).toDouble();
  } else if (isMixed) {
    for (const Quantity& symbol : symbolsWithUnits(quantity.value, context)) {
      datum.symbolUnits.emplace(symbol.name.identifier,
                                unitCode(symbol.dimension, context.notation));
    }
  }
  return datum;
}

} // namespace intrados::report
