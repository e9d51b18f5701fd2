#include "lang/check/answer.hpp"

#include "lang/check/description.hpp"
#include "lang/check/expressions/arithmetic.hpp"
#include "lang/check/expressions/evaluator.hpp"
#include "lang/check/expressions/mismatch.hpp"
#include "lang/check/expressions/typer.hpp"
#include "lang/syntax/parser.hpp"
#include "lang/syntax/text/characters.hpp"
#include "solver/math/effort.hpp"
#include "solver/math/math_error.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace intrados::check {
namespace {

syntax::Node parseCell(std::string name, std::string_view text) {
  std::string line(text);
  std::ranges::replace(line, '\n', ' ');
  const auto source = std::make_shared<const syntax::Source>(std::move(name), std::move(line));
  syntax::Node parsed = syntax::parseExpression({source, 0, source->text().size()});
  if (const syntax::Node* as = parsed.clause(syntax::Word::As)) {
    syntax::reject(as->span, "unexpected `as`", "write one value and its unit");
  }
  return std::move(parsed.children.front());
}

Unit unitOfCell(Typer& typer, std::string_view text) {
  return syntax::trimmed(text).empty() ? Unit{} : typer.unit(parseCell("unit", text));
}

/// A few milliseconds: enough for any formula that a student would write out.
constexpr Effort effortOfAnswer{200'000};

TypedAnswer valuesOf(const Term& term, const Value& scale, Evaluator& evaluator,
                     std::span<const Bindings> samples) {
  TypedAnswer answer;
  const bool isFormula = term.needs.symbols || term.needs.results;
  for (const Bindings& sample : isFormula ? samples : std::span<const Bindings>()) {
    answer.atSamples.push_back(evaluator.evaluateAt(term, sample) * scale);
  }
  try {
    const EffortLimit limit(effortOfAnswer);
    answer.value = evaluator.evaluate(term) * scale;
  } catch (const MathError&) {
    if (answer.atSamples.empty()) {
      throw;
    }
  }
  return answer;
}

TypedAnswer evaluateAnswer(Typer& typer, Evaluator& evaluator, const syntax::Node& node,
                           const Unit& unit, std::span<const Bindings> samples) {
  const Value scale = unit.factor / evaluator.units().factorOf(unit.dimension);
  std::optional<Term> strict;
  const auto typed = [&](Typer::Mode mode) {
    Term term = typer.term(node, mode);
    if (term.needs.coordinate) {
      syntax::reject(node.span, "`x` is not a value of this problem", "write one value");
    }
    return term;
  };
  try {
    strict = typed(Typer::Mode::Values);
  } catch (const syntax::Rejected&) {
    TypedAnswer loose = valuesOf(typed(Typer::Mode::SymbolsAsNumbers), scale, evaluator, samples);
    loose.dimension = unit.dimension;
    loose.dimensionKnown = false;
    return loose;
  }

  const bool ownUnit = unit.name.empty() || (strict->dimension != dim::number &&
                                             strict->dimension.matches(unit.dimension));
  TypedAnswer answer = valuesOf(*strict, ownUnit ? 1 : scale, evaluator, samples);
  const bool isNumber = answer.value && !answer.value->hasSymbols();
  if (!ownUnit && strict->dimension != dim::number && isNumber) {
    syntax::reject(node.span,
                   fmt::format("`{}` is {}, but the unit `{}` is {}", node.text(),
                               describe(strict->dimension), unit.name, describe(unit.dimension)),
                   "write the unit once");
  }
  answer.dimension = ownUnit ? strict->dimension : unit.dimension;
  answer.dimensionKnown = isNumber || (ownUnit && (!strict->unit.empty() || !unit.name.empty()));
  return answer;
}

} // namespace

std::variant<TypedAnswer, syntax::Diagnostic>
readAnswer(const CheckedProblem& problem, const Choices& choices, std::string_view value,
           std::string_view unit, std::span<const Bindings> samples) {
  Diagnostics diagnostics;
  Budget budget(diagnostics);
  Usage usage;
  Typer typer(*problem.description->scope, diagnostics, budget, usage);
  TypedAnswer answer;
  const bool sound = diagnostics.attempt([&] {
    const syntax::Node node = parseCell("answer", value);
    try {
      Evaluator evaluator(problem.units, choices);

      // Numbers are worked out as they are checked, and nested roots of them take work too.
      const EffortLimit limit(Effort{20 * static_cast<std::int64_t>(effortOfAnswer)});
      answer = evaluateAnswer(typer, evaluator, node, unitOfCell(typer, unit), samples);
      constexpr std::size_t roundedDigits = 4;
      answer.hasRoundedDecimals = syntax::longestDecimal(node) >= roundedDigits;
    } catch (const MathError& error) {
      throw syntax::Rejected(explain(error, node.span));
    }
  });
  if (!sound) {
    return diagnostics.take().back();
  }
  return answer;
}

} // namespace intrados::check
