#pragma once

#include "solver/methods/analysis.hpp"
#include "tests/support/catch.hpp"

namespace intrados::test {

inline Position atX(const Value& x) { return {Position::Kind::FromA, x}; }

inline Problem parabola(ArchKind kind, const Value& span, const Value& rise) {
  return {.kind = kind, .shape = {.span = span, .rise = rise}};
}

/// Span 16, rise 3 and 25 on the left half: V_A = 150, V_B = 50 and H = 400/3.
inline Problem halfLoaded() {
  Problem problem = parabola(ArchKind::ThreeHinged, 16, 3);
  problem.loads.push_back({DistributedLoad{.start = 25, .range = {Range::Kind::LeftHalf}}});
  return problem;
}

inline Quantity answerTo(Analysis& analysis, Scalar scalar, std::optional<Position> at = {}) {
  return analysis.find(Query{{scalar, std::move(at)}}).at(0).quantity;
}

inline std::vector<std::string> titlesOf(const Derivation& derivation) {
  std::vector<std::string> titles;
  titles.reserve(derivation.steps.size());
  for (const Step& step : derivation.steps) {
    titles.emplace_back(step.title.phrase.key);
  }
  return titles;
}

} // namespace intrados::test
