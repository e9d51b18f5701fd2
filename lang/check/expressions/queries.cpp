#include "lang/check/expressions/queries.hpp"

#include "lang/check/expressions/arithmetic.hpp"
#include "lang/check/expressions/positions.hpp"
#include "solver/model/scalar_kind.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace intrados::check {

using syntax::Node;
using syntax::reject;
using syntax::Word;

namespace {

enum class Sort : std::uint8_t {
  Reaction,     ///< a force with no section
  SectionForce, ///< has extremes along the arch
  BeamForce,
  Ordinate, ///< some other value at a section
  Displacement,
  Tower,
  Measure,
  Other,
};

struct ScalarWord {
  Word word;
  Scalar scalar;
  Dimension dimension;
  Sort sort;

  [[nodiscard]] bool hasSection() const {
    return sort == Sort::SectionForce || sort == Sort::BeamForce || sort == Sort::Ordinate ||
           sort == Sort::Displacement || sort == Sort::Tower;
  }
  [[nodiscard]] bool isForce() const {
    return sort == Sort::Reaction || sort == Sort::SectionForce || sort == Sort::BeamForce ||
           sort == Sort::Tower;
  }
};

constexpr auto scalarWords = std::to_array<ScalarWord>({
    {Word::VerticalA, Scalar::VerticalA, dim::force, Sort::Reaction},
    {Word::VerticalB, Scalar::VerticalB, dim::force, Sort::Reaction},
    {Word::HorizontalA, Scalar::HorizontalA, dim::force, Sort::Reaction},
    {Word::HorizontalB, Scalar::HorizontalB, dim::force, Sort::Reaction},
    {Word::Thrust, Scalar::Thrust, dim::force, Sort::Reaction},
    {Word::TieForce, Scalar::TieForce, dim::force, Sort::Reaction},
    {Word::ResultantA, Scalar::ResultantA, dim::force, Sort::Reaction},
    {Word::ResultantB, Scalar::ResultantB, dim::force, Sort::Reaction},
    {Word::MomentA, Scalar::MomentA, dim::moment, Sort::Reaction},
    {Word::MomentB, Scalar::MomentB, dim::moment, Sort::Reaction},
    {Word::Moment, Scalar::Moment, dim::moment, Sort::SectionForce},
    {Word::Normal, Scalar::Normal, dim::force, Sort::SectionForce},
    {Word::Shear, Scalar::Shear, dim::force, Sort::SectionForce},
    {Word::Tension, Scalar::Tension, dim::force, Sort::SectionForce},
    {Word::Stress, Scalar::Stress, dim::stress, Sort::SectionForce},
    {Word::Stress, Scalar::IntradosStress, dim::stress, Sort::SectionForce},
    {Word::Stress, Scalar::ExtradosStress, dim::stress, Sort::SectionForce},
    {Word::BeamMoment, Scalar::BeamMoment, dim::moment, Sort::BeamForce},
    {Word::BeamShear, Scalar::BeamShear, dim::force, Sort::BeamForce},
    {Word::HingeHorizontal, Scalar::HingeHorizontal, dim::force, Sort::Reaction},
    {Word::HingeVertical, Scalar::HingeVertical, dim::force, Sort::Reaction},
    {Word::HingeResultant, Scalar::HingeResultant, dim::force, Sort::Reaction},
    {Word::Y, Scalar::Height, dim::length, Sort::Ordinate},
    {Word::Slope, Scalar::Slope, dim::angle, Sort::Ordinate},
    {Word::Sag, Scalar::Sag, dim::length, Sort::Ordinate},
    {Word::ThrustLine, Scalar::ThrustLine, dim::length, Sort::Ordinate},
    {Word::Eccentricity, Scalar::Eccentricity, dim::length, Sort::Ordinate},
    {Word::ShiftX, Scalar::ShiftX, dim::length, Sort::Displacement},
    {Word::ShiftY, Scalar::ShiftY, dim::length, Sort::Displacement},
    {Word::Rotation, Scalar::Rotation, dim::radians, Sort::Displacement},
    {Word::Span, Scalar::Span, dim::length, Sort::Measure},
    {Word::Rise, Scalar::Rise, dim::length, Sort::Measure},
    {Word::Crown, Scalar::Crown, dim::length, Sort::Measure},
    {Word::Radius, Scalar::Radius, dim::length, Sort::Measure},
    {Word::AngleA, Scalar::AngleA, dim::angle, Sort::Other},
    {Word::AngleB, Scalar::AngleB, dim::angle, Sort::Other},
    {Word::ArcLength, Scalar::ArcLength, dim::length, Sort::Other},
    {Word::Indeterminacy, Scalar::Indeterminacy, dim::number, Sort::Other},
    {Word::SagChange, Scalar::SagChange, dim::length, Sort::Other},
    {Word::Stretch, Scalar::Stretch, dim::length, Sort::Other},
    {Word::HangerForce, Scalar::HangerForce, dim::force, Sort::Reaction},
    {Word::HangerLoad, Scalar::HangerLoad, dim::intensity, Sort::Reaction},
    {Word::BackstayTension, Scalar::BackstayTension, dim::force, Sort::Tower},
    {Word::TowerVertical, Scalar::TowerVertical, dim::force, Sort::Tower},
    {Word::TowerHorizontal, Scalar::TowerHorizontal, dim::force, Sort::Tower},
    {Word::TowerMoment, Scalar::TowerMoment, dim::moment, Sort::Tower},
    {Word::ThrustChange, Scalar::ThrustChange, dim::force, Sort::Other},
});

const ScalarWord* scalarWordOf(Word word) {
  const auto* found = std::ranges::find(scalarWords, word, &ScalarWord::word);
  return found == scalarWords.end() ? nullptr : found;
}

const ScalarWord& scalarWordOf(Scalar scalar) {
  return *std::ranges::find(scalarWords, scalar, &ScalarWord::scalar);
}

std::optional<Query::Kind> extremeOf(Word word) {
  switch (word) {
  case Word::Max:
    return Query::Kind::Max;
  case Word::Min:
    return Query::Kind::Min;
  case Word::ArgMax:
    return Query::Kind::ArgMax;
  case Word::ArgMin:
    return Query::Kind::ArgMin;
  default:
    return std::nullopt;
  }
}

/// `stress(4 m, extrados)`, perhaps with a side after it; or `stress(extrados)` for a whole face.
EffectTerm stressNamed(Typer& typer, const Node& call) {
  EffectTerm effect{.scalar = Scalar::Stress, .span = call.span};
  bool understood = true;
  for (const Node& argument : std::span(call.children).subspan(1)) {
    if (const auto face = faceNamed(argument); face && effect.scalar == Scalar::Stress) {
      effect.scalar = *face;
    } else if (&argument == &call.children[1]) {
      effect.at = positionOf(typer, argument);
    } else {
      understood = understood && effect.at && !effect.side && sideNamed(argument);
      effect.side = sideNamed(argument);
    }
  }
  if (!understood || effect.scalar == Scalar::Stress) {
    reject(call.span, "`stress` takes a position and a face",
           "write `stress(4 m, intrados)` or `stress(4 m, extrados)`");
  }
  return effect;
}

EffectTerm effectNamed(Typer& typer, const Node& node, const ScalarWord& named) {
  EffectTerm effect{.scalar = named.scalar, .span = node.span};
  if (node.kind != Node::Kind::Call) {
    return effect;
  }
  if (named.word == Word::Stress) {
    return stressNamed(typer, node);
  }
  const std::string_view name = syntax::spell(named.word);
  if (isHingeForce(named.scalar) && node.children.size() == 2 && sideNamed(node.children.back())) {
    effect.side = sideNamed(node.children.back());
    return effect;
  }
  if (!named.hasSection()) {
    reject(node.span, fmt::format("`{}` takes no position", name),
           fmt::format("write `{}` alone; to multiply, write `{}*(...)`", name, name));
  }
  if (node.children.size() == 3) {
    effect.side = sideNamed(node.children.back());
  }
  if (!effect.side) {
    requireArguments(node, 1, fmt::format("{0}(4 m)` or `{0}(4 m, left)", name));
  }
  effect.at = positionOf(typer, node.children[1]);
  return effect;
}

void requireSection(const EffectTerm& effect) {
  const ScalarWord& named = scalarWordOf(effect.scalar);
  if (effect.at || !named.hasSection()) {
    return;
  }
  const std::string_view name = syntax::spell(named.word);
  reject(effect.span, fmt::format("`{}` needs a position", effect.span.text()),
         named.sort == Sort::SectionForce
             ? fmt::format("write `{0}(4 m{2})` for one section, or `max({0})` for the greatest{1}",
                           name, named.word == Word::Moment ? "; metres are `m`" : "",
                           named.word == Word::Stress ? ", extrados" : "")
             : fmt::format("write `{}({})`", name, named.sort == Sort::Tower ? "A" : "4 m"));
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
  const bool isMeasure = scalarWordOf(query.effect.scalar).sort == Sort::Measure;
  operation.detail = std::make_shared<const QueryTerm>(std::move(query));
  Term term = deferred(std::move(operation), node.span, dimension);
  term.needs |= {.measures = isMeasure, .results = !isMeasure};
  return term;
}

Term extremeTerm(Typer& typer, const Node& node, Word word, Query::Kind kind) {
  requireArguments(node, 1, fmt::format("{}(M)", syntax::spell(word)));
  typer.usage().worstCases = true;
  EffectTerm effect = effectOf(typer, node.children.back());
  const ScalarWord& named = scalarWordOf(effect.scalar);
  if (!named.isForce()) {
    reject(effect.span, fmt::format("`{}` is taken of a force or a moment", syntax::spell(word)),
           "ask for `M`, `N`, `Q`, `tension` or a reaction");
  }
  if (named.sort != Sort::SectionForce) {
    requireSection(effect);
  }
  const bool isPlace = kind == Query::Kind::ArgMax || kind == Query::Kind::ArgMin;
  return termOfQuery({std::move(effect), kind}, node, isPlace ? dim::length : named.dimension);
}

} // namespace

Term resultOf(Typer& typer, const Node& node, Word word) {
  // A query takes the memory of several plain operations.
  constexpr std::size_t operationsPerQuery = 4;
  typer.budget().spendOnFile(operationsPerQuery, node.span);
  if (const ScalarWord* named = scalarWordOf(word)) {
    EffectTerm effect = effectNamed(typer, node, *named);
    requireSection(effect);
    typer.usage().displacements |= named->sort == Sort::Displacement;
    if (named->scalar == Scalar::Stretch) {
      typer.usage().properties.insert({Property::Modulus, Property::Area});
    }
    return termOfQuery({std::move(effect)}, node, named->dimension);
  }
  if (const auto kind = extremeOf(word)) {
    return extremeTerm(typer, node, word, *kind);
  }
  if (word == Word::Influence) {
    requireArguments(node, 2, "influence(M(10 m), 5 m)");
    EffectTerm effect = influencedEffectOf(typer, node.children[1]);
    const Dimension dimension = scalarWordOf(effect.scalar).dimension / dim::force;
    return termOfQuery(
        {std::move(effect), Query::Kind::Influence, positionOf(typer, node.children[2])}, node,
        dimension);
  }
  if (word == Word::Section || word == Word::Envelope) {
    reject(node.span, fmt::format("`{}` gives several results, not one value", syntax::spell(word)),
           "ask for it alone, as in `find section(4 m)` or `find envelope(M)`");
  }
  reject(node.span, fmt::format("`{}` is not a function", syntax::spell(word)),
         fmt::format("to multiply, write `{}*(...)`", syntax::spell(word)));
}

EffectTerm effectOf(Typer& typer, const Node& node) {
  // Here `N` and `M` are the forces, whatever else has those names.
  const ScalarWord* named = scalarWordOf(
      node.kind == Node::Kind::Name ? syntax::builtinNamed(node.name()) : typer.builtin(node));
  if (named == nullptr) {
    reject(node.span, fmt::format("`{}` is not one result", node.text()),
           node.name() == "T" ? "did you mean `tension`?"
                              : "name one, such as `M`, `H` or `Q(4 m)`; the greatest size of M is "
                                "`max(max(M), -min(M))`");
  }
  return effectNamed(typer, node, *named);
}

EffectTerm influencedEffectOf(Typer& typer, const Node& node) {
  typer.usage().worstCases = true;
  EffectTerm effect = effectOf(typer, node);
  if (!scalarWordOf(effect.scalar).isForce()) {
    reject(node.span, "an influence line is of a force or a moment",
           "ask for a reaction, `tie_force`, or `M`, `N` or `Q` at a section");
  }
  requireSection(effect);
  return effect;
}

std::optional<Scalar> scalarOf(Word word) {
  const ScalarWord* named = scalarWordOf(word);
  return named == nullptr ? std::nullopt : std::optional(named->scalar);
}

Word wordOf(Scalar scalar) { return scalarWordOf(scalar).word; }

bool takesArguments(Word word) {
  const ScalarWord* named = scalarWordOf(word);
  return named != nullptr ? named->hasSection() : syntax::isFunction(word);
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
