#include "lang/check/statements/finds_and_conditions.hpp"

#include "lang/check/expressions/mismatch.hpp"
#include "lang/check/expressions/positions.hpp"
#include "lang/check/expressions/queries.hpp"
#include "lang/check/limits.hpp"
#include "lang/check/statements/settings.hpp"
#include "lang/syntax/text/characters.hpp"
#include "solver/model/scalar_kind.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace intrados::check {

using syntax::Node;
using syntax::reject;
using syntax::Word;

namespace {

constexpr Needs whatAQuestionMayNeed{
    .choices = true, .symbols = true, .measures = true, .results = true};

Term askedTerm(const StatementContext& context, const Node& node) {
  const std::string name = node.name();
  const Word word = name.empty() ? Word::None : context.typer.wordFor(name);
  if (word == Word::ResultNormal && !context.typer.isValue(name)) {
    return resultOf(context.typer, node, word);
  }
  const bool namesReaction = scalarOf(word) && syntax::entryOf(word).role == syntax::Role::Letter &&
                             !takesArguments(word) && !isHingeForce(scalarOf(word).value());
  if (namesReaction && context.typer.isValue(name)) {
    context.typer.diagnostics().add(syntax::warning(
        node.span, fmt::format("`{}` here is the declared name, which hides the result", name),
        "rename it to ask for the result"));
  }
  Term value = context.typer.term(node);
  requireOnly(value, whatAQuestionMayNeed);
  return value;
}

/// `x`, or the `theta` of a circle, where nothing is declared by that name.
bool isRunningCoordinate(const StatementContext& context, const Node& node) {
  const std::string name = node.name();
  return (name == "x" || name == "theta") && !context.typer.isValue(name);
}

RequestTerm requestOfClause(const StatementContext& context, const Node& clause) {
  RequestTerm request{requestOf(clause.word).value()};
  if (clause.word == Word::Table) {
    request.interval =
        context.given(clause.children.front(), dim::length, "the interval of a table");
  }
  return request;
}

/// Whether it has a diagram, and an expression for each portion of the axis.
bool hasDiagram(Scalar scalar) {
  return (runsAlongAxis(scalar) || isOfBeam(scalar)) && !isStress(scalar);
}

std::optional<RequestTerm> requestOfCall(const StatementContext& context, const Node& call) {
  Typer& typer = context.typer;
  const Word word = typer.builtin(call);
  const std::size_t arguments = call.children.size() - 1;
  const bool running = isRunningCoordinate(context, call.children.back());
  if (word == Word::Section) {
    requireArguments(call, 1, "section(4 m)");
    return RequestTerm{Request::Kind::Section, {.at = positionOf(typer, call.children[1])}};
  }
  if (word == Word::Influence && arguments == (running ? 2 : 1)) {
    return RequestTerm{Request::Kind::InfluenceLine, influencedEffectOf(typer, call.children[1])};
  }
  if (word == Word::Envelope) {
    requireArguments(call, 1, "envelope(M)");
    typer.usage().worstCases = true;
    EffectTerm effect = effectOf(typer, call.children[1]);
    if (effect.at || !runsAlongAxis(effect.scalar) || effect.scalar == Scalar::Stress) {
      reject(effect.span, "an envelope is of a force along the whole arch",
             "write `envelope(M)`, or name `N`, `Q` or `stress(extrados)`");
    }
    return RequestTerm{Request::Kind::Envelope, std::move(effect)};
  }
  if (const std::string name = call.children.front().name();
      syntax::spells(Word::Diagrams, name) && !typer.isDeclared(name)) {
    requireArguments(call, 1, "diagram(M)");
    EffectTerm effect = effectOf(typer, call.children[1]);
    if (effect.at || !hasDiagram(effect.scalar)) {
      reject(effect.span, "a diagram is of a force along the whole arch",
             "write `diagram(M)`, or name `N`, `Q`, `M0`, `Q0` or `tension`");
    }
    return RequestTerm{Request::Kind::Diagram, std::move(effect)};
  }
  if (word == Word::ResultThrustLine && running && arguments == 1) {
    return RequestTerm{Request::Kind::ThrustLine};
  }
  const std::optional<Scalar> scalar = scalarOf(word);
  if (scalar && (hasDiagram(*scalar) || scalar == Scalar::Height) && running && arguments == 1) {
    return RequestTerm{Request::Kind::Piecewise, {.scalar = *scalar}};
  }
  return std::nullopt;
}

FindTerm findOf(const StatementContext& context, const Node& item) {
  const Node& asked = item.children.front();
  const Node* as = item.children.size() > 1 ? &item.children.back() : nullptr;
  std::optional<RequestTerm> request;
  if (asked.kind == Node::Kind::Clause) {
    request = requestOfClause(context, asked);
  } else if (asked.kind == Node::Kind::Call) {
    request = requestOfCall(context, asked);
  } else if (const std::string name = asked.name(); !context.typer.isDeclared(name)) {
    const auto [word, length] = syntax::longestWord(name, {syntax::Role::Request});
    if (length > 0 && length == name.size()) {
      request = {requestOf(word).value()};
    }
  }
  if (!request) {
    Term value = askedTerm(context, asked);
    auto unit =
        as == nullptr ? std::nullopt : std::optional(unitFor(context, value, as->children.front()));
    return {std::move(value), std::move(unit), asked.span};
  }
  if (as != nullptr) {
    reject(as->span, "`as` picks the unit of one value, and this gives several",
           "set the units of all results with a line such as `units kip, ft`");
  }
  if (request->effect.at) {
    for (const Term& value : request->effect.at->values) {
      requireOnly(value, whatAQuestionMayNeed);
    }
  }
  return {std::move(*request), std::nullopt, asked.span};
}

/// Each item stands or falls alone.
void readFinds(const StatementContext& context) {
  Diagnostics& diagnostics = context.typer.diagnostics();
  for (const Node& item : context.statement.children) {
    diagnostics.attempt([&] { context.description().finds.push_back(findOf(context, item)); });
    if (diagnostics.exhausted() || context.typer.budget().statementIsSpent()) {
      return;
    }
  }
}

/// `a < b < c` is two comparisons.
std::vector<Comparison> comparisonsOf(const StatementContext& context, const Node& chain) {
  std::vector<Comparison> all;
  Term left = askedTerm(context, chain.children.front());
  for (const Node& relation : std::span(chain.children).subspan(1)) {
    Term right = askedTerm(context, relation.children.front());
    if (left.dimension == dim::number && left.isConstant()) {
      if (!right.dimension.matches(dim::number) || !left.isBareZero()) {
        requireLike(left, right);
      }
    } else {
      requireLike(right, left);
    }
    if (left.isBareZero()) {
      left.dimension = right.dimension;
    }
    all.push_back({std::move(left), relation.word, right, context.statement.span});
    left = std::move(right);
  }
  return all;
}

/// The number in `-133.33 kN/m`, if the node is one number and its unit; or null.
const Node* writtenNumber(const Typer& typer, const Node& node) {
  if (node.kind == Node::Kind::Number) {
    return &node;
  }
  const bool isScaled = node.kind == Node::Kind::Product &&
                        std::all_of(node.children.begin() + 1, node.children.end(),
                                    [&](const Node& part) { return typer.isUnit(part); });
  const bool isWrapped = node.kind == Node::Kind::Negation;
  return isScaled || isWrapped ? writtenNumber(typer, node.children.front()) : nullptr;
}

std::optional<Term> halfLastDigit(const StatementContext& context, const Node& node,
                                  const Term& value) {
  const Node* number = writtenNumber(context.typer, node);
  const auto unit = value.unit.asUnit(value.dimension);
  if (number == nullptr || !unit || value.isBareZero()) {
    return std::nullopt;
  }
  const std::string digits = syntax::plainNumber(number->text());
  const std::size_t exponent = std::min(digits.find('e'), digits.size());
  const std::size_t decimals = exponent - std::min(digits.find('.'), exponent - 1) - 1;
  const Value half =
      Value::decimal("0." + std::string(decimals, '0') + '5' + digits.substr(exponent));
  return Term{.span = node.span, .dimension = value.dimension, .value = half * unit->factor};
}

/// The comparison of an `expect`. A formula may be in the working units, as answers are printed.
Expectation expectationOf(const StatementContext& context, const Node& chain) {
  const Node& relation = chain.children.back();
  try {
    return {std::move(comparisonsOf(context, chain).front())};
  } catch (const syntax::Rejected& strict) {
    std::optional<Comparison> loose;
    try {
      loose = {askedTerm(context, chain.children.front()), relation.word,
               context.typer.term(relation.children.front(), Typer::Mode::SymbolsAsNumbers),
               context.statement.span};
    } catch (const syntax::Rejected&) {
      throw syntax::Rejected(strict);
    }
    const Term& right = loose->right;
    const bool fits =
        right.dimension.matches(dim::number) || right.dimension.matches(loose->left.dimension);
    if (relation.word != Word::Equal || !fits || right.needs.coordinate ||
        !(right.needs.symbols || right.needs.results) || queryOf(right) != nullptr) {
      throw;
    }
    return {.comparison = std::move(*loose), .unitFault = strict.diagnostic()};
  }
}

void readExpectation(const StatementContext& context) {
  const Node& chain = context.first();
  if (chain.children.size() > 2) {
    reject(chain.children.back().span, "an `expect` makes one comparison",
           "write the second on a line of its own");
  }
  Expectation expectation = expectationOf(context, chain);
  expectation.text = chain.span.through(context.statement.span);
  constexpr std::size_t keyDigits = 10;
  expectation.hasLongDecimals = longestDecimal(chain) >= keyDigits;
  const Comparison& comparison = expectation.comparison;
  const Node* within = context.statement.clause(Word::Within);
  if (within != nullptr) {
    if (comparison.relation != Word::Equal) {
      reject(within->span, "`within` goes only with `=`", "remove it");
    }
    expectation.toleranceIsPercent = within->clause(Word::Percent) != nullptr;
    expectation.tolerance = askedTerm(context, within->children.front());
    if (expectation.toleranceIsPercent) {
      requireDimension(*expectation.tolerance, dim::number, "a percentage");
    } else {
      requireLike(*expectation.tolerance, comparison.left);
    }
  } else if (comparison.relation == Word::Equal) {
    expectation.tolerance =
        halfLastDigit(context, chain.children.back().children.front(), comparison.right);
  }
  context.description().expectations.push_back(std::move(expectation));
}

void addAssumption(const StatementContext& context, const Node& /*chain*/, Comparison comparison) {
  if (comparison.relation == Word::Equal || comparison.relation == Word::Unequal) {
    reject(comparison.span, "an `assume` says which of two values is the greater",
           "write `<` or `>`; to make two values equal, define one with `let`");
  }
  if (context.description().assumptions.size() == limits::assumptions) {
    reject(comparison.span,
           fmt::format("a problem has more assumptions than the limit of {}", limits::assumptions),
           "use numbers for some of the positions");
  }
  for (const Term* side : {&comparison.left, &comparison.right}) {
    // Where H is itself the unknown, it may be bounded.
    if (!isThrust(*side)) {
      requireOnly(*side, {.choices = true, .symbols = true, .measures = true});
    }
  }
  context.description().assumptions.push_back(std::move(comparison));
}

void addGiven(const StatementContext& context, const Node& chain, Comparison comparison) {
  if (comparison.relation != Word::Equal) {
    reject(chain.span, "a `given` is an equation",
           "write `=`; a bound on an unknown is an `assume`");
  }
  context.description().givens.push_back(std::move(comparison));
}

void readOptimum(const StatementContext& context) {
  context.draft.noteOnce("minimise", context.statement.span);
  const Term result = askedTerm(context, context.first());
  std::vector<Comparison>& givens = context.description().givens;
  std::erase_if(givens, [](const Comparison& shared) { return shared.isOptimum(); });
  givens.push_back({result,
                    context.statement.word,
                    {.span = result.span, .dimension = result.dimension},
                    context.statement.span});
}

/// `length 108 m` and `H 200 kN`.
template <Word result> void readGivenDatum(const StatementContext& context) {
  const Node& statement = context.statement;
  context.noteOnce();
  const Term asked =
      resultOf(context.typer, {Node::Kind::Name, Word::None, statement.span}, result);
  const std::string word(syntax::spell(statement.word));
  context.typer.diagnostics().noteLikelyCause(
      fmt::format("to name a value of your own, write `let {}`", statement.text()));
  context.description().givenData[statement.word] = {
      asked, Word::Equal, context.given(context.first(), asked.dimension, '`' + word + '`'),
      statement.span};
}

void addRequirement(const StatementContext& context, const Node& /*chain*/, Comparison comparison) {
  context.description().requirements.push_back(std::move(comparison));
}

template <auto add> void readConditions(const StatementContext& context) {
  for (const Node& chain : context.statement.children) {
    for (Comparison& comparison : comparisonsOf(context, chain)) {
      add(context, chain, std::move(comparison));
    }
  }
}

} // namespace

StatementReaders questionReaders() {
  return {
      {Word::Find, readFinds},
      {Word::Expect, readExpectation},
      {Word::Minimise, readOptimum},
      {Word::Maximise, readOptimum},
      {Word::CableLength, readGivenDatum<Word::ResultArcLength>},
      {Word::Pull, readGivenDatum<Word::ResultThrust>},
      {Word::Given, readConditions<addGiven>},
      {Word::Assume, readConditions<addAssumption>},
      {Word::Require, readConditions<addRequirement>},
  };
}

} // namespace intrados::check
