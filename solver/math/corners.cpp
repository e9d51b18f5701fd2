#include "solver/math/corners.hpp"

#include "solver/math/algebra/factoring.hpp"
#include "solver/math/functions/surds/denesting.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/order.hpp"
#include "solver/math/roots/roots.hpp"

#include <utility>

namespace intrados {
namespace {

/// A square root that has the factor |argument|.
struct AbsoluteValue {
  Atom root;
  Value argument;
};

/// The inner ones come first.
void gatherAbsoluteValues(const Value& function, std::vector<AbsoluteValue>& found) {
  for (const Atom& atom : Fraction(function).atoms()) {
    if (atom->parts.empty() || !atom->contents.variables) {
      continue;
    }
    gatherAbsoluteValues(atom->argument(), found);
    if (atom->kind != AtomKind::Sqrt) {
      continue;
    }
    for (const auto& [base, exponent] : basesOf(factorise(atom->square))) {
      const auto argument = !base.hasVariables() ? std::nullopt
                            : exponent % 2 == 0  ? base
                                                 : denestedRoot(base);
      if (argument) {
        found.push_back({atom, *argument});
      }
    }
  }
}

std::vector<AbsoluteValue> absoluteValuesIn(const Value& function) {
  std::vector<AbsoluteValue> found;
  gatherAbsoluteValues(function, found);
  return found;
}

} // namespace

Value greaterOf(const Value& first, const Value& second) {
  if (const Value excess = second - first; excess.hasVariables()) {
    return (first + second + abs(excess)) / 2;
  }
  return compare(second, first) > 0 ? second : first;
}

Value lesserOf(const Value& first, const Value& second) { return -greaterOf(-first, -second); }

std::vector<Value> absoluteArguments(const Value& function) {
  return mapped(absoluteValuesIn(function), &AbsoluteValue::argument);
}

std::vector<SmoothPiece> smoothPieces(const SmoothPiece& whole, const Value& variable,
                                      const std::function<Value(const Value&)>& inVariable) {
  const std::vector<AbsoluteValue> absolutes = absoluteValuesIn(whole.function);
  if (absolutes.empty()) {
    return {whole};
  }
  const auto& [root, argument] = absolutes.front();
  const Value rest = sqrt(root->argument() / (argument * argument));
  const Value along = inVariable(argument);
  const bool rising = compare(whole.to, whole.from) > 0;
  std::vector<Value> ends;
  for (const Root& zero : rootsBetween(along, variable, rising ? whole.from : whole.to,
                                       rising ? whole.to : whole.from)) {
    ends.insert(rising ? ends.end() : ends.begin(), zero.value);
  }
  ends.push_back(whole.to);

  std::vector<SmoothPiece> pieces;
  for (Value from = whole.from; const Value& to : ends) {
    const int side = sign(substitute(along, variable, (from + to) / 2)) < 0 ? -1 : 1;
    const SmoothPiece part{std::exchange(from, to), to,
                           substitute(whole.function, valueOf(root), side * argument * rest)};
    for (SmoothPiece& piece : smoothPieces(part, variable, inVariable)) {
      if (!pieces.empty() && pieces.back().function == piece.function) {
        pieces.back().to = piece.to;
      } else {
        pieces.push_back(std::move(piece));
      }
    }
  }
  return pieces;
}

} // namespace intrados
