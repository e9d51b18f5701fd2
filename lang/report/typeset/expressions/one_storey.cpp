#include "lang/report/typeset/expressions/one_storey.hpp"

#include <algorithm>
#include <vector>

namespace intrados::report {
namespace {

int changeOfDepth(Math::Kind kind) {
  return kind == Math::Kind::FractionBegin ? 1 : kind == Math::Kind::FractionEnd ? -1 : 0;
}

bool hasThreeStoreys(const Math& math) {
  int depth = 0;
  return std::ranges::any_of(
      math, [&](Math::Token token) { return (depth += changeOfDepth(token.kind)) > 1; });
}

/// Whether the linear brackets at `open` and `close` must be printed once the inner fractions are
/// set on one line.
bool isNeededInside(const std::vector<Math::Token>& tokens, std::size_t open, std::size_t close,
                    int depth) {
  using enum Math::Kind;
  if (depth == 0 || tokens[open - 1].kind == PowerRaise) {
    return false;
  }
  const bool wholePart =
      (tokens[open - 1].kind == FractionBegin || tokens[open - 1].kind == FractionBar) &&
      (tokens[close + 1].kind == FractionBar || tokens[close + 1].kind == FractionEnd);
  return depth > 1 ||
         (!wholePart && std::any_of(&tokens[open], &tokens[close],
                                    [](Math::Token token) { return token.kind == FractionBegin; }));
}

} // namespace

Math withOneStorey(Math math) {
  using enum Math::Kind;
  if (!hasThreeStoreys(math)) {
    return math;
  }
  std::vector<Math::Token> tokens;
  std::ranges::copy(math, std::back_inserter(tokens));
  std::vector<std::size_t> opened;
  int depth = 0;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const Math::Kind kind = tokens[at].kind;
    depth += changeOfDepth(kind);
    if (kind == LinearOpen) {
      opened.push_back(at);
    } else if (kind == LinearClose) {
      if (isNeededInside(tokens, opened.back(), at, depth)) {
        tokens[opened.back()] = {Open};
        tokens[at] = {Close};
      }
      opened.pop_back();
    }
  }
  Math flat;
  for (const Math::Token token : tokens) {
    depth += token.kind == FractionBegin ? 1 : 0;
    if (depth > 1 && token.kind == FractionBar) {
      flat.add(Slash);
    } else if (depth < 2 || (token.kind != FractionBegin && token.kind != FractionEnd)) {
      flat.add(token);
    }
    depth -= token.kind == FractionEnd ? 1 : 0;
  }
  return flat;
}

} // namespace intrados::report
