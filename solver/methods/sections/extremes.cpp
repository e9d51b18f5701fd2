#include "solver/methods/sections/extremes.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/order.hpp"

#include <algorithm>

namespace intrados {
namespace {

std::size_t indexOfNumericExtreme(const std::vector<Value>& values, int sense) {
  const auto numbers = mapped(values, [&](const Value& value) { return sense * value.toDouble(); });
  const auto [least, greatest] = std::ranges::minmax(numbers);
  // Values that agree to the accuracy of the quadrature count as equal.
  const double enough = greatest - 1e-11 * std::max(greatest, -least);
  return static_cast<std::size_t>(
      std::ranges::find_if(numbers, [&](double number) { return number >= enough; }) -
      numbers.begin());
}

/// Whether a quadratic's vertex, which cannot be placed, would fall short of `best` even if it lay
/// inside its portion.
bool vertexFallsShort(const Piece& piece, const Value& best, int sense) {
  const Curve& curve = piece.curve;
  const auto coefficients = coefficientsIn(piece.value, curve.variable);
  if (!coefficients || coefficients->size() != 3) {
    return false;
  }
  if (knownSign(coefficients->back()) == sense) {
    return true;
  }
  const Value vertex = -(*coefficients)[1] / (2 * coefficients->back());
  const Assumptions inside({vertex - curve.from, curve.to - vertex});
  return sense *
             knownSign(substitute(piece.value, curve.variable, vertex) - best).value_or(sense) <=
         0;
}

} // namespace

std::size_t indexOfExtreme(const std::vector<Value>& values, Extremity which) {
  const int sense = static_cast<int>(which);
  if (std::ranges::all_of(values, &Value::isNumeric)) {
    return indexOfNumericExtreme(values, sense);
  }
  // Losers need no order among themselves, so only a value that nothing beats has to prove itself.
  std::optional<Value> doubt;
  for (std::size_t index = 0; index < values.size(); ++index) {
    std::optional<Value> open;
    const bool beaten = std::ranges::any_of(values, [&](const Value& other) {
      const auto order = knownSign(values[index] - other);
      if (!order) {
        open = values[index] - other;
      }
      return order == -sense;
    });
    if (!beaten && !open) {
      return index;
    }
    if (!beaten && !doubt) {
      doubt = open;
    }
  }
  sign(doubt.value());
  throw MathError(MathError::Kind::UnknownSign, *doubt);
}

ExtremeSearch::ExtremeSearch(AxisFunction function, std::optional<std::size_t> only)
    : function_(std::move(function)) {
  const std::vector<Piece> pieces = function_.pieces();
  const bool varies =
      std::ranges::any_of(pieces, [](const Piece& piece) { return piece.value.hasVariables(); });
  const auto differs = [&](const Piece& piece) { return piece.value != pieces[0].value; };
  uniform_ = !only && !varies && std::ranges::none_of(pieces, differs);
  if (uniform_) {
    candidates_.push_back({function_.portions.start(0), pieces[0].value, 0});
    return;
  }
  mirrored_ = !only && varies && isMirrored(pieces);

  const std::size_t count = mirrored_ ? (pieces.size() + 1) / 2 : pieces.size();
  for (std::size_t index = 0; index < count; ++index) {
    if (only.value_or(index) == index) {
      searchPortion(index, pieces[index], mirrored_ && 2 * index + 1 == pieces.size());
    }
  }
}

void ExtremeSearch::searchPortion(std::size_t index, const Piece& piece, bool leftHalfOnly) {
  const Portions& portions = function_.portions;
  const Axis& axis = portions.geometry().axis;
  const std::size_t segment = portions.start(index).segment;
  const Curve& curve = piece.curve;
  const Value last = leftHalfOnly ? (curve.from + curve.to) / 2 : curve.to;
  addEnd(index, piece, portions.start(index), curve.from);
  try {
    const auto roots = blaming(Origin::Unknown, [&] {
      return rootsBetween(derivative(piece.value, curve.variable), curve.variable, curve.from,
                          last);
    });
    for (const Root& root : roots) {
      candidates_.push_back({axis.atParameter(segment, root.value), valueAt(piece, root.value),
                             index, Extreme::Cause::Stationary, Side::Right, root});
    }
  } catch (const Refused& refused) {
    unsettled_.push_back({refused, piece});
  }
  addEnd(index, piece, leftHalfOnly ? axis.atParameter(segment, last) : portions.end(index), last);
}

void ExtremeSearch::addEnd(std::size_t index, const Piece& piece, const Station& at,
                           const Value& parameter) {
  const Value value = valueAt(piece, parameter);
  const bool samePlace = !candidates_.empty() && candidates_.back().at.point == at.point;
  if (samePlace && candidates_.back().value == value) {
    return;
  }
  if (samePlace) {
    candidates_.back().cause = Extreme::Cause::LeftOfJump;
  }
  const bool atStart = parameter == piece.curve.from;
  const bool support = atStart ? index == 0 : index + 1 == function_.portions.size();
  using enum Extreme::Cause;
  candidates_.push_back({at, value, index,
                         samePlace ? RightOfJump
                         : support ? Support
                                   : Break,
                         atStart ? Side::Right : Side::Left});
}

Extreme ExtremeSearch::extreme(Extremity which) const {
  const Extreme& best = extremeOf(candidates_, which, &Extreme::value);
  for (const Unsettled& portion : unsettled_) {
    if (!vertexFallsShort(portion.piece, best.value, static_cast<int>(which))) {
      throw Refused(portion.why);
    }
  }
  return best;
}

} // namespace intrados
