#include "solver/math/corners.hpp"

#include "solver/math/algebra/factoring.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/functions/powers.hpp"
#include "solver/math/functions/surds/denesting.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/order.hpp"
#include "solver/math/roots/roots.hpp"

#include <algorithm>
#include <utility>

namespace intrados {
namespace {

/// A square root that has the factor |argument|.
struct AbsoluteValue {
  Atom root;
  Value argument;
  /// The other factor, where division would not show it.
  std::optional<Value> rest;
};

/// The root as a number times |p|, with p a polynomial. Factoring misses that beside surds.
std::optional<AbsoluteValue> asRootOfSquare(const Atom& root) {
  for (const Atom& atom : Fraction(root->argument()).atoms()) {
    const Value variable = valueOf(atom);
    const auto powers = atom->kind == AtomKind::Variable
                            ? coefficientsIn(root->argument(), variable)
                            : std::nullopt;
    if (!powers || powers->size() % 2 == 0 || !std::ranges::all_of(*powers, &Value::isNumeric)) {
      continue;
    }
    // From the highest power down, each term of p is half of what the square still lacks.
    const std::size_t degree = powers->size() / 2;
    const Value square = root->argument() / powers->back();
    Value found = pow(variable, Value(static_cast<std::int64_t>(degree)));
    for (std::size_t power = degree; power-- > 0;) {
      const std::vector<Value> lacking = coefficientsIn(square - found * found, variable).value();
      if (degree + power < lacking.size()) {
        found +=
            lacking[degree + power] / 2 * pow(variable, Value(static_cast<std::int64_t>(power)));
      }
    }
    if (found * found == square) {
      return AbsoluteValue{root, found, sqrt(powers->back())};
    }
  }
  return std::nullopt;
}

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
    const std::size_t before = found.size();
    for (const auto& [base, exponent] : basesOf(factorise(atom->square))) {
      const auto argument = !base.hasVariables() ? std::nullopt
                            : exponent % 2 == 0  ? base
                                                 : denestedRoot(base);
      if (argument) {
        found.push_back({atom, *argument, {}});
      }
    }
    if (auto whole = found.size() == before ? asRootOfSquare(atom) : std::nullopt) {
      found.push_back(std::move(*whole));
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
  const auto& [root, argument, known] = absolutes.front();
  const Value rest = known ? *known : sqrt(root->argument() / (argument * argument));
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
