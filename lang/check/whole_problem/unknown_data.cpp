#include "lang/check/whole_problem/unknown_data.hpp"

#include "lang/check/expressions/arithmetic.hpp"
#include "lang/check/limits.hpp"
#include "lang/check/statements/statement_context.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::check {
namespace {

Term implyUnknown(Description& said, std::string name, Dimension dimension) {
  while (std::ranges::count(said.symbols, Name(name), &Quantity::name) > 0) {
    name += "_prime";
  }
  Term unknown = symbolTerm(name, dimension, said.structure);
  said.unknowns.insert(said.unknowns.begin(), unknown);
  said.symbols.push_back({name, unknown.value, dimension});
  return unknown;
}

/// Whether a load is sized or placed by the crown, which a thrust alone does not locate.
bool refersToCrown(const LoadTerm& load) {
  bool refers = false;
  const auto scan = [&](const std::vector<Term>& terms) {
    for (const Term& term : terms) {
      forEachQuery(term, [&](const QueryTerm& query) {
        refers =
            refers || query.effect.scalar == Scalar::Rise || query.effect.scalar == Scalar::Crown;
      });
    }
  };
  scan(load.sizes);
  for (const PositionTerm& place : load.at ? std::vector{*load.at} : load.range.ends) {
    scan(place.values);
    refers = refers || place.kind == Position::Kind::FromCrown;
  }
  return refers;
}

} // namespace

void implyUnknownThrust(Draft& draft) {
  Description& said = draft.description;
  ShapeTerm& shape = said.shape;
  for (const auto& datum : said.givenData) {
    said.givens.push_back(datum.second);
  }
  const bool followsLoads = shape.kind == ShapeKind::Cable || shape.kind == ShapeKind::Funicular;
  if (!followsLoads || said.givens.empty() || shape.rise || shape.riseFromA || shape.riseFromB ||
      shape.crownAt || shape.sagAt || !shape.through.empty()) {
    return;
  }
  // The depth is sought in place of the thrust where the loads need it, and under a girder, whose
  // cable keeps its parabola under any load.
  if (said.girder || std::ranges::any_of(said.loads, refersToCrown)) {
    if (said.givens.size() > said.unknowns.size()) {
      shape.rise = implyUnknown(said, shape.kind == ShapeKind::Cable ? "d" : "h", dim::length);
    }
    return;
  }
  const auto declared = std::ranges::find_if(said.unknowns, [](const Term& each) {
    return each.name == "H" && each.dimension == dim::force;
  });
  if (declared != said.unknowns.end()) {
    shape.thrust = *declared;
    return;
  }
  shape.thrust = implyUnknown(said, "H", dim::force);
}

void requireOneGivenEach(const Draft& draft) {
  const Description& said = draft.description;
  for (const Comparison& assumption :
       said.shape.thrust ? std::vector<Comparison>() : said.assumptions) {
    for (const Term* side : {&assumption.left, &assumption.right}) {
      requireOnly(*side, {.choices = true, .symbols = true, .measures = true});
    }
  }
  const std::string names =
      joined(said.unknowns, ", ", [](const Term& each) { return '`' + each.name + '`'; });
  const std::size_t unknowns = said.unknowns.size();
  const std::size_t givens = said.givens.size();
  const std::string count =
      unknowns == 0
          ? "nothing is unknown"
          : fmt::format("there {} ({})",
                        unknowns == 1 ? "is 1 unknown" : fmt::format("are {} unknowns", unknowns),
                        names);
  const auto optimum = std::ranges::find_if(said.givens, &Comparison::isOptimum);
  if (optimum != said.givens.end() && (unknowns != 1 || givens != 1)) {
    syntax::reject(optimum->span,
                   fmt::format("`{}` fixes one unknown, with no `given` beside it; but {}{}",
                               syntax::spell(optimum->relation), count,
                               givens > 1 ? ", and something is given" : ""),
                   "declare the one value that may vary, as in `unknown d: length`, and write the "
                   "others in terms of it");
  }
  if (givens > unknowns && !said.givenData.empty()) {
    const auto& [word, datum] = *said.givenData.rbegin();
    syntax::reject(datum.span,
                   fmt::format("`{}` has nothing left to fix: {}", syntax::spell(word), count),
                   "remove this or the `sag`, or declare what it fixes, as in `unknown L: length`; "
                   "to name a value of your own, write `let` before it");
  }
  if (givens > unknowns) {
    syntax::reject(
        said.givens[unknowns].span, fmt::format("this is one `given` too many: {}", count),
        "declare what it fixes, as in `unknown h: length`; to test a result, write `expect`");
  }
  if (givens < unknowns) {
    syntax::reject(said.unknowns.back().span,
                   fmt::format("there are too few `given` lines: {}, and {}", count,
                               givens == 0 ? "no `given`" : fmt::format("{} `given`", givens)),
                   "add one for each, as in `given H = 400 kN`; to keep a letter in the answer, "
                   "write `symbol`");
  }
  if (unknowns > limits::unknowns) {
    syntax::reject(
        said.unknowns.back().span,
        fmt::format("a problem has more unknowns than the limit of {}", limits::unknowns),
        "find some of them in a problem of their own");
  }
}

} // namespace intrados::check
