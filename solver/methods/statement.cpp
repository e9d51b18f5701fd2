#include "solver/methods/statement.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/calculus.hpp"

namespace intrados {
namespace {

Phrase kindPhrase(ArchKind kind) {
  switch (kind) {
  case ArchKind::TwoHinged:
    return "kind.two_hinged"_phrase;
  case ArchKind::OneHinged:
    return "kind.one_hinged"_phrase;
  case ArchKind::Fixed:
    return "kind.fixed"_phrase;
  default:
    return "kind.three_hinged"_phrase;
  }
}

/// That of a symbol which stands alone in one of the terms; a pure number if none does.
Dimension dimensionOf(const Value& value, const std::vector<Quantity>& symbols) {
  for (const Quantity& symbol : symbols) {
    const Value factor = derivative(value, symbol.value);
    if (factor.isNumeric() && !factor.isZero()) {
      return symbol.dimension;
    }
  }
  return dim::number;
}

void stateRestraints(const Arch& arch, std::vector<Remark>& sentences) {
  const Structure& structure = arch.structure;
  const Geometry& geometry = structure.geometry;
  if (structure.girder) {
    sentences.push_back({"state.girder"_phrase, {someLength(structure.hinge.value().point.x)}});
  } else if (structure.hinge && !geometry.hangs) {
    const bool placed = arch.problem.hinge || !arch.problem.shape.through.empty();
    sentences.push_back(
        placed ? Remark("state.hinge"_phrase, {nested(describe(geometry.axis, *structure.hinge))})
               : "state.hinge_at_crown"_phrase);
  }
  if (const auto& tie = structure.tie) {
    const Remark level = tie->height.value.isZero() && structure.heightOfB().isZero()
                             ? "state.tie_at_supports"_phrase
                             : Remark("state.tie_raised"_phrase, {tie->height});
    sentences.push_back(tie->stiffness
                            ? Remark("state.elastic_tie"_phrase, {nested(level), *tie->stiffness})
                            : Remark("state.tie"_phrase, {nested(level)}));
  } else if (structure.spring) {
    sentences.push_back({"state.spring"_phrase, {*structure.spring}});
  } else if (!structure.holdsB) {
    sentences.emplace_back("state.roller"_phrase);
  }
}

} // namespace

std::vector<Remark> stateProblem(const Arch& arch) {
  const Geometry& geometry = arch.structure.geometry;
  std::vector<Remark> sentences{
      geometry.hangs ? geometry.description
                     : Remark("state.arch"_phrase, {nested(kindPhrase(arch.problem.kind)),
                                                    nested(geometry.description)})};
  stateRestraints(arch, sentences);
  const std::vector<Remark>& loads = arch.applied.descriptions;
  constexpr std::size_t mostListed = 24;
  const Detail carrier = nested(arch.structure.girder ? "carrier.girder"_phrase
                                : geometry.hangs      ? "carrier.cable"_phrase
                                                      : "carrier.arch"_phrase);
  if (loads.size() > mostListed) {
    sentences.push_back(
        {"state.many_loads"_phrase, {carrier, static_cast<std::int64_t>(loads.size())}});
  } else if (!loads.empty()) {
    sentences.push_back({"state.loads"_phrase, {carrier, loads}});
  }
  const std::vector<Remark> rib = arch.rib.statement();
  sentences.insert(sentences.end(), rib.begin(), rib.end());
  return sentences;
}

std::vector<Remark> stateConventions(const Arch& arch, bool displaces) {
  const Structure& structure = arch.structure;
  std::vector<Remark> sentences{"signs.axes"_phrase};
  if (structure.geometry.hangs) {
    sentences.emplace_back(structure.girder ? "signs.girder"_phrase : "signs.cable"_phrase);
  } else {
    sentences.emplace_back(structure.tensionPositive ? "signs.tension_positive"_phrase
                                                     : "signs.arch"_phrase);
  }
  std::vector<Remark> orders;
  orders.reserve(arch.problem.positives.size());
  for (const Value& positive : arch.problem.positives) {
    orders.push_back(
        {"assume.less"_phrase, sidesOf(positive, dimensionOf(positive, arch.problem.symbols))});
  }
  if (!orders.empty()) {
    sentences.push_back({"assume.orders"_phrase, {orders}});
  }
  if (structure.indeterminacy() > 0 || (displaces && arch.isStressed())) {
    const std::vector<Remark> rib = arch.rib.assumptions();
    sentences.insert(sentences.end(), rib.begin(), rib.end());
  }
  return sentences;
}

} // namespace intrados
