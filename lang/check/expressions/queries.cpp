#include "lang/check/expressions/queries.hpp"

#include "lang/check/expressions/arithmetic.hpp"
#include "lang/check/expressions/positions.hpp"
#include "lang/check/names/unknown_name.hpp"
#include "lang/syntax/errors/suggest.hpp"
#include "solver/model/scalar_kind.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace intrados::check {

using syntax::Node;
using syntax::reject;
using syntax::Word;

namespace {

constexpr std::array<std::pair<Word, Query::Kind>, 5> functionsOfResults{{
    {Word::Max, Query::Kind::Max},
    {Word::Min, Query::Kind::Min},
    {Word::ArgMax, Query::Kind::ArgMax},
    {Word::ArgMin, Query::Kind::ArgMin},
    {Word::Influence, Query::Kind::Influence},
}};

// The words of the requests, and then those of the results, stand in the order of their tables.
constexpr auto firstRequest = static_cast<std::size_t>(Word::Reactions);
constexpr auto firstResult = static_cast<std::size_t>(Word::ResultVerticalA);

constexpr auto wordsOfStress =
    std::to_array<std::string_view>({"intrados", "extrados", "left", "right"});

/// `stress(4 m, extrados)`, perhaps with a side after it; or `stress(extrados)` for a whole face.
EffectTerm stressNamed(Typer& typer, const Node& call) {
  EffectTerm effect{.scalar = Scalar::Stress, .span = call.span};
  bool understood = true;
  for (const Node& argument : std::span(call.children).subspan(1)) {
    if (const auto face = faceNamed(argument); face && effect.scalar == Scalar::Stress) {
      effect.scalar = *face;
    } else if (&argument == &call.children[1]) {
      effect.at = positionOf(typer, argument);
    } else if (const auto meant = sideNamed(argument) || faceNamed(argument)
                                      ? std::nullopt
                                      : syntax::nearest(argument.name(), wordsOfStress)) {
      reject(argument.span, fmt::format("`{}` is not a face or a side", argument.text()),
             fmt::format("did you mean `{}`?", *meant));
    } else {
      understood = understood && effect.at && !effect.side && sideNamed(argument);
      effect.side = sideNamed(argument);
    }
  }
  // A cable has no faces.
  if (!understood || (effect.scalar == Scalar::Stress && !effect.at)) {
    reject(call.span, "`stress` takes a position and a face",
           "write `stress(4 m, intrados)` or `stress(4 m, extrados)`");
  }
  return effect;
}

/// `force(A, D)`, or `force(AD)`.
BarEnds barNamed(const Node& call) {
  if (call.kind == Node::Kind::Call && call.children.size() == 2) {
    const std::string both = call.children.back().name();
    const std::size_t second = both.find_first_not_of("0123456789_", 1);
    BarEnds ends{asJointName(both.substr(0, second)),
                 second == std::string::npos ? "" : asJointName(both.substr(second))};
    if (!ends.from.empty() && !ends.to.empty()) {
      return ends;
    }
  }
  requireArguments(call, 2, "force(A, D)");
  return {jointNamed(call.children[1]), jointNamed(call.children[2])};
}

EffectTerm effectNamed(Typer& typer, const Node& node, Scalar scalar) {
  EffectTerm effect{.scalar = scalar, .span = node.span};
  if (scalar == Scalar::BarForce) {
    effect.bar = barNamed(node);
    return effect;
  }
  if (scalar == Scalar::Stress) {
    typer.usage().properties.insert(Property::Area);
  }
  if (node.kind != Node::Kind::Call) {
    return effect;
  }
  if (isStress(scalar)) {
    return stressNamed(typer, node);
  }
  const std::string_view name = syntax::spell(wordOf(scalar));
  if (isHingeForce(scalar) && node.children.size() == 2 && sideNamed(node.children.back())) {
    effect.side = sideNamed(node.children.back());
    return effect;
  }
  if (!takesPosition(scalar)) {
    reject(node.span, fmt::format("`{}` takes no position", name),
           fmt::format("write `{}` alone; to multiply, write `{}*(...)`", name, name));
  }
  if (node.children.size() == 3) {
    const Node& side = node.children.back();
    effect.side = sideNamed(side);
    if (const auto meant = syntax::nearest(side.name(), std::span(wordsOfStress).last(2));
        meant && !effect.side) {
      reject(side.span, fmt::format("`{}` is not a side", side.text()),
             fmt::format("did you mean `{}`?", *meant));
    }
  }
  if (!effect.side) {
    requireArguments(node, 1, fmt::format("{0}(4 m)` or `{0}(4 m, left)", name));
  }
  effect.at = positionOf(typer, node.children[1]);
  return effect;
}

void requireSection(const EffectTerm& effect) {
  const Scalar scalar = effect.scalar;
  if (effect.at || !takesPosition(scalar) || scalar == Scalar::Sag) {
    return;
  }
  std::string fix = fmt::format("write `{}`", exampleOf(scalar));
  if (runsAlongAxis(scalar)) {
    fix += fmt::format(
        " for one section, or `max({})` for the greatest{}", syntax::spell(wordOf(scalar)),
        scalar == Scalar::Moment && followsNumber(effect.span) ? "; metres are `m`" : "");
  }
  reject(effect.span, fmt::format("`{}` needs a position", effect.span.text()), fix);
}

Term termOfQuery(QueryTerm query, const Node& node, Dimension dimension) {
  // The positions are operands only so that their size and needs are counted.
  Operation operation{Operation::Kind::Result};
  for (const auto* position : {&query.effect.at, &query.unitLoadAt}) {
    if (*position) {
      const std::vector<Term>& values = (*position)->values;
      operation.operands.insert(operation.operands.end(), values.begin(), values.end());
    }
  }
  const bool isMeasure = entryOf(query.effect.scalar).part == ScalarPart::Outline;
  operation.detail = std::make_shared<const QueryTerm>(std::move(query));
  Term term = deferred(std::move(operation), node.span, dimension);
  term.needs |= {.measures = isMeasure, .results = !isMeasure};
  return term;
}

Term extremeTerm(Typer& typer, const Node& node, Word word, Query::Kind kind) {
  requireArguments(node, 1, fmt::format("{}(M)", syntax::spell(word)));
  typer.usage().worstCases = true;
  EffectTerm effect = effectOf(typer, node.children.back());
  const Scalar scalar = effect.scalar;
  const bool isLowestPoint = scalar == Scalar::Sag && !effect.at &&
                             (kind == Query::Kind::Max || kind == Query::Kind::ArgMax);
  if (!isForce(scalar) && !isLowestPoint) {
    reject(effect.span, fmt::format("`{}` is taken of a force or a moment", syntax::spell(word)),
           "ask for `M`, `N`, `Q`, `tension` or a reaction");
  }
  if (!runsAlongAxis(scalar)) {
    requireSection(effect);
  }
  const bool isPlace = kind == Query::Kind::ArgMax || kind == Query::Kind::ArgMin;
  return termOfQuery({std::move(effect), kind}, node,
                     isPlace ? dim::length : entryOf(scalar).dimension);
}

} // namespace

Term resultOf(Typer& typer, const Node& node, Word word) {
  // A query takes the memory of several plain operations.
  constexpr std::size_t operationsPerQuery = 4;
  typer.budget().spendOnFile(operationsPerQuery, node.span);
  if (const auto scalar = scalarOf(word)) {
    EffectTerm effect = effectNamed(typer, node, *scalar);
    requireSection(effect);
    typer.usage().displacements |= kindOf(*scalar) == ScalarKind::Displacement;
    if (scalar == Scalar::Stretch || scalar == Scalar::UnstressedLength) {
      typer.usage().properties.insert({Property::Modulus, Property::Area});
    }
    return termOfQuery({std::move(effect)}, node, entryOf(*scalar).dimension);
  }
  if (word == Word::Influence) {
    requireArguments(node, 2, "influence(M(10 m), 5 m)");
    EffectTerm effect = influencedEffectOf(typer, node.children[1]);
    const Dimension dimension = entryOf(effect.scalar).dimension / dim::force;
    return termOfQuery(
        {std::move(effect), Query::Kind::Influence, positionOf(typer, node.children[2])}, node,
        dimension);
  }
  for (const auto& [function, kind] : functionsOfResults) {
    if (function == word) {
      return extremeTerm(typer, node, word, kind);
    }
  }
  if (requestOf(word)) {
    reject(node.span, fmt::format("`{}` gives several results, not one value", syntax::spell(word)),
           "ask for it alone, as in `find section(4 m)` or `find envelope(M)`");
  }
  reject(node.span, fmt::format("`{}` is not a function", syntax::spell(word)),
         fmt::format("to multiply, write `{}*(...)`", syntax::spell(word)));
}

EffectTerm effectOf(Typer& typer, const Node& node) {
  // Here `N` and `M` are the forces, whatever else has those names.
  const std::optional<Scalar> scalar =
      scalarOf(node.kind == Node::Kind::Name ? typer.wordFor(node.name()) : typer.builtin(node));
  if (!scalar) {
    const Node& word = node.kind == Node::Kind::Call ? node.children.front() : node;
    if (const auto meant =
            typer.isDeclared(word.name()) ? std::nullopt : resultMeantBy(word.name())) {
      reject(word.span, fmt::format("`{}` is not one result", word.text()),
             fmt::format("did you mean `{}`?", syntax::spell(*meant)));
    }
    reject(node.span, fmt::format("`{}` is not one result", node.text()),
           "name one, such as `M`, `H` or `Q(4 m)`; the greatest size of M is "
           "`max(max(M), -min(M))`");
  }
  return effectNamed(typer, node, *scalar);
}

EffectTerm influencedEffectOf(Typer& typer, const Node& node) {
  typer.usage().worstCases = true;
  EffectTerm effect = effectOf(typer, node);
  if (!isForce(effect.scalar)) {
    reject(node.span, "an influence line is of a force or a moment",
           "ask for a reaction, `tie_force`, or `M`, `N` or `Q` at a section");
  }
  requireSection(effect);
  return effect;
}

std::optional<Scalar> scalarOf(Word word) {
  const auto index = static_cast<std::size_t>(word);
  return index >= firstResult && word != Word::None
             ? std::optional(static_cast<Scalar>(index - firstResult))
             : std::nullopt;
}

std::optional<Request::Kind> requestOf(Word word) {
  const auto index = static_cast<std::size_t>(word);
  return index >= firstRequest && index < firstResult
             ? std::optional(static_cast<Request::Kind>(index - firstRequest))
             : std::nullopt;
}

Word wordOf(Scalar scalar) {
  const Scalar spelt = isStress(scalar) ? Scalar::Stress : scalar;
  return static_cast<Word>(firstResult + static_cast<std::size_t>(spelt));
}

Word wordOf(Query::Kind kind) {
  const auto* found = std::ranges::find_if(functionsOfResults,
                                           [&](const auto& each) { return each.second == kind; });
  return found == functionsOfResults.end() ? Word::None : found->first;
}

std::string exampleOf(Scalar scalar) {
  const std::string_view arguments = isOfTower(scalar)            ? "(A)"
                                     : scalar == Scalar::BarForce ? "(A, D)"
                                     : isStress(scalar)           ? "(4 m, extrados)"
                                     : takesPosition(scalar)      ? "(4 m)"
                                                                  : "";
  return std::string(syntax::spell(wordOf(scalar))).append(arguments);
}

bool takesArguments(Word word) {
  const std::optional<Scalar> scalar = scalarOf(word);
  return scalar ? takesPosition(*scalar) || scalar == Scalar::BarForce : syntax::isFunction(word);
}

std::optional<Side> sideNamed(const Node& node) {
  if (syntax::spells(Word::Left, node.name())) {
    return Side::Left;
  }
  return syntax::spells(Word::Right, node.name()) ? std::optional(Side::Right) : std::nullopt;
}

std::optional<Scalar> faceNamed(const Node& node) {
  if (node.name() == "intrados") {
    return Scalar::IntradosStress;
  }
  return node.name() == "extrados" ? std::optional(Scalar::ExtradosStress) : std::nullopt;
}

void requireArguments(const Node& call, std::size_t count, const std::string& form) {
  if (call.kind != Node::Kind::Call || call.children.size() != count + 1) {
    const Node& callee = call.children.empty() ? call : call.children.front();
    reject(call.span,
           fmt::format("`{}` takes {} argument{}", callee.text(), count, count == 1 ? "" : "s"),
           fmt::format("write `{}`", form));
  }
}

} // namespace intrados::check
