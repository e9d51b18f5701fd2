#include "lang/check/answer.hpp"

#include "lang/check/description.hpp"
#include "lang/check/expressions/arithmetic.hpp"
#include "lang/check/expressions/evaluator.hpp"
#include "lang/check/expressions/mismatch.hpp"
#include "lang/check/expressions/typer.hpp"
#include "lang/syntax/parser.hpp"
#include "lang/syntax/text/characters.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/order.hpp"

#include <fmt/core.h>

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

/// The problem's `assume` lines that need nothing solved, so that √((l − a)²) is l − a here too.
std::vector<Value> plainFacts(const Description& description, Evaluator& evaluator) {
  std::vector<Value> positives;
  for (const Comparison& fact : description.assumptions) {
    if (!fact.left.needs.solving() && !fact.right.needs.solving()) {
      if (const Value margin = evaluator.margin(fact); margin.hasSymbols()) {
        positives.push_back(margin);
      }
    }
  }
  return positives;
}

TypedAnswer evaluateAnswer(Typer& typer, Evaluator& evaluator, const syntax::Node& node,
                           const Unit& unit) {
  const Value scale = unit.factor / evaluator.units().factorOf(unit.dimension);
  std::optional<Term> strict;
  try {
    strict = typer.term(node);
  } catch (const syntax::Rejected&) {
    const Term loose = typer.term(node, Typer::Mode::SymbolsAsNumbers);
    return {evaluator.evaluate(loose) * scale, unit.dimension, false};
  }
  if (strict->needs.coordinate) {
    syntax::reject(node.span, "`x` is not a value of this problem", "write one value");
  }
  const Value value = evaluator.evaluate(*strict);
  if (unit.name.empty() ||
      (strict->dimension != dim::number && strict->dimension.matches(unit.dimension))) {
    return {value, strict->dimension,
            !value.hasSymbols() || !strict->unit.empty() || !unit.name.empty()};
  }
  if (strict->dimension != dim::number && !value.hasSymbols()) {
    syntax::reject(node.span,
                   fmt::format("`{}` is {}, but the unit `{}` is {}", node.text(),
                               describe(strict->dimension), unit.name, describe(unit.dimension)),
                   "write the unit once");
  }
  return {value * scale, unit.dimension, !value.hasSymbols()};
}

} // namespace

std::variant<TypedAnswer, syntax::Diagnostic> readAnswer(const CheckedProblem& problem,
                                                         const Choices& choices,
                                                         std::string_view value,
                                                         std::string_view unit) {
  Diagnostics diagnostics;
  Budget budget(diagnostics);
  Usage usage;
  Typer typer(*problem.description->scope, diagnostics, budget, usage);
  TypedAnswer answer;
  const bool sound = diagnostics.attempt([&] {
    const syntax::Node node = parseCell("answer", value);
    try {
      Evaluator evaluator(problem.units, choices);
      const Assumptions facts(plainFacts(*problem.description, evaluator));
      answer = evaluateAnswer(typer, evaluator, node, unitOfCell(typer, unit));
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
