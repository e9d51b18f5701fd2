#include "lang/report/document/answers.hpp"

#include "lang/report/document/chain.hpp"
#include "lang/report/document/inline_math.hpp"
#include "lang/report/document/mixed_units.hpp"
#include "lang/report/document/questions.hpp"
#include "lang/report/document/sentences.hpp"
#include "lang/report/typeset/forms.hpp"
#include "lang/report/typeset/layout.hpp"
#include "lang/report/typeset/translate.hpp"
#include "lang/report/typeset/units.hpp"
#include "solver/math/calculus.hpp"

#include <algorithm>
#include <array>
#include <set>

namespace intrados::report {
namespace {

/// " (in kN, with w in kN/m)", for an answer whose numbers hide units.
Text unitsBehind(const Quantity& quantity, const Setting& setting) {
  std::vector<Text> symbols;
  const std::vector<std::string> names = quantity.value.symbols();
  for (const Quantity& symbol : setting.symbols) {
    if (std::ranges::binary_search(names, symbol.name.identifier) &&
        !symbol.dimension.matches(dim::number)) {
      symbols.push_back(
          {nameLabel(symbol.name), " in ", unitLabel(symbol.dimension, setting.notation)});
    }
  }
  const bool angle = quantity.dimension == dim::angle;
  const Math unit = unitLabel(angle ? dim::radians : quantity.dimension, setting.notation);
  if (unit.empty() && symbols.empty()) {
    return {};
  }
  Text text = unit.empty() ? Text{" ("} : Text{" (in ", unit, symbols.empty() ? "" : ", "};
  append(text, symbols.empty() ? "" : "with ");
  append(text, listed(std::move(symbols)));
  append(text, ")");
  return text;
}

bool isDismissed(const Value& value, const Setting& setting) {
  return value.isNumeric() && setting.numerals.quoted(value.toDouble()).isZero();
}

Working scalarAnswer(const lower::Result& result, const lower::SolvedProblem& problem,
                     Setting& setting) {
  const Quantity& quantity = result.quantity;
  Working working;
  Chain chain;
  const std::string_view noun = quantity.name.identifier.empty() ? "" : nounOfWord(result.query);
  chain.add(noun.empty() ? readQuery(result.query) : nameLabel(quantity.name));
  working.math =
      concluded(std::move(chain), quantity, printedResult(quantity, 0, setting), setting);
  if (!quantity.value.isNumeric()) {
    working.note = hidesUnits(quantity, setting.symbols) ? unitsBehind(quantity, setting) : Text();
  } else if (result.unit.factor == problem.units.unitOf(quantity.dimension).factor) {
    working.note = glossOf(quantity, result.sense, setting);
  } else if (!isDismissed(quantity.value, setting)) {
    setting.numerals.result(result.number.toDouble());
    working.math.add(Math::Kind::Relation, "=");
    working.math.add(inChosenUnit(result.number, result.unit, setting.numerals));
  }
  append(working.note, senseOf(result.sense, quantity.value, setting.numerals));
  if (result.at) {
    append(working.note, fillIn(", at {0}", std::array{Detail(*result.at)}, setting));
  }
  append(working.note, noun.empty() ? "" : " (" + std::string(noun) + ')');
  return working;
}

Working functionAnswer(const PiecewiseAnswer& function, const PiecewiseAnswer::Part& part,
                       const Setting& setting) {
  using enum Math::Kind;
  const Math variable = nameLabel(part.variable.name);
  Working working{.math = nameLabel(function.name)};
  working.math.add(Open).add(variable).add(Close);
  if (hasOpenIntegral(part.value)) {
    working.note = {" has no closed form"};
  } else {
    working.math.add(Relation, "=").add(setting.quoted(part.value, function.dimension));
    if (!part.value.isNumeric() && !isInSymbols(part.value)) {
      working.note = unitsBehind({{}, part.value, function.dimension}, setting);
    }
  }
  Math range = setting.quoted(part.from, part.variable.dimension);
  range.add(Relation, "≤").add(variable).add(Relation, "≤");
  range.add(setting.quoted(part.to, part.variable.dimension));
  append(working.note, {", for ", std::move(range)});
  return working;
}

/// An angle is an angle expression, whatever its unit.
std::optional<Math> exactOf(const lower::Result& result, const Numerals& numerals) {
  const bool degrees = result.unit.name == "deg" && result.number.isNumeric();
  const bool inRadians = degrees && !result.number.isRational();
  const std::optional<Formula> form =
      usableExactForm(inRadians ? result.quantity.value : result.number);
  if (!form) {
    return std::nullopt;
  }
  Math exact = typeset(ofForm(*form, numerals), Products::Book);
  if (degrees && !inRadians) {
    exact.add(Math::Kind::Degrees);
  }
  return exact;
}

} // namespace

Math inChosenUnit(const Value& number, const check::Unit& unit, const Numerals& numerals) {
  Math math = typeset(ofValue(number, dim::number, numerals), Products::Book);
  if (number.isNumeric()) {
    addUnit(math, unit.name);
  }
  return math;
}

std::vector<Block> answersOf(const lower::SolvedProblem& problem, Setting& setting) {
  std::vector<Block> blocks;
  blocks.reserve(problem.results.size());
  std::set<std::pair<std::string_view, std::string_view>> listedOnce;
  for (const lower::Result& result : problem.results) {
    if (listedOnce.emplace(result.query, result.unit.name).second) {
      blocks.emplace_back(scalarAnswer(result, problem, setting));
    }
  }
  for (const PiecewiseAnswer& function : problem.functions) {
    for (const PiecewiseAnswer::Part& part : function.parts) {
      blocks.emplace_back(functionAnswer(function, part, setting));
    }
  }
  Paragraph conclusions;
  for (const Remark& remark : problem.remarks) {
    addSentence(conclusions.text, sentenceOf(remark, setting));
  }
  if (!conclusions.text.empty()) {
    blocks.emplace_back(std::move(conclusions));
  }
  return blocks;
}

Datum datumOf(const lower::Result& result, const lower::SolvedProblem& problem,
              const Setting& setting) {
  const Quantity& quantity = result.quantity;
  Datum datum{
      .query = result.query, .unit = result.unit.name, .exact = exactOf(result, setting.numerals)};
  if (isDismissed(quantity.value, setting)) {
    datum.value = datum.si = 0;
  } else if (quantity.value.isNumeric()) {
    datum.value = result.number.toDouble();
    datum.si = quantity.value.toDouble() * problem.units.factorOf(quantity.dimension).toDouble();
  } else if (!hidesUnits(quantity, setting.symbols) || quantity.dimension == dim::angle) {
    datum.unit.clear();
  }
  return datum;
}

} // namespace intrados::report
