#include "solver/methods/statics/portions.hpp"

#include "solver/math/calculus.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

std::vector<Station> breaksOf(const Structure& structure, const ForceSystem& system) {
  std::vector<Station> breaks = system.loading->breaks();
  if (structure.tie && !system.reactions[tieForce].isNothing()) {
    breaks.push_back(structure.tie->left);
    breaks.push_back(structure.tie->right);
  }
  return breaks;
}

/// Open integrals are numerical anyway, and have no canonical form to compare.
bool sameFunction(const Piece& piece, const Value& other) {
  if (!hasOpenIntegral(piece.value) || piece.value.hasSymbols() || other.hasSymbols()) {
    return piece.value == other;
  }
  const Curve& curve = piece.curve;
  double size = 0;
  double miss = 0;
  constexpr int probes = 7;
  for (int probe = 1; probe < probes; ++probe) {
    const Value at =
        approximate(curve.from + (curve.to - curve.from) * Value::ratio(probe, probes));
    const Value here = substitute(piece.value, curve.variable, at);
    const Value there = substitute(other, curve.variable, at);
    if (!here.isNumeric() || !there.isNumeric()) {
      return false;
    }
    size = std::max(size, std::abs(here.toDouble()));
    miss = std::max(miss, std::abs(here.toDouble() - there.toDouble()));
  }
  return miss <= 1e-11 * size;
}

/// But for the rounding of its coefficients.
bool vanishesAt(const Value& function, const Curve& curve, const Value& parameter) {
  const Value there = substitute(function, curve.variable, parameter);
  const Value inside = substitute(function, curve.variable, (4 * curve.from + 3 * curve.to) / 7);
  return there.isZero() || (there.isNumeric() && inside.isNumeric() &&
                            std::abs(there.toDouble()) < 1e-9 * std::abs(inside.toDouble()));
}

} // namespace

Portions::Portions(const Geometry& geometry, std::vector<Station> breaks) : geometry_(&geometry) {
  breaks.insert(breaks.begin(), geometry.axis.junctions().begin(), geometry.axis.junctions().end());
  stations_ = geometry.axis.sorted(std::move(breaks));
  for (Station& station : stations_) {
    station.parameter = geometry.axis.parameter(station);
  }
}

Portions::Portions(const Structure& structure, const ForceSystem& system)
    : Portions(structure.geometry, breaksOf(structure, system)) {}

std::vector<Cut> Portions::cuts() const {
  std::vector<Cut> cuts;
  cuts.reserve(size());
  for (std::size_t index = 0; index < size(); ++index) {
    cuts.push_back(cut(index));
  }
  return cuts;
}

std::size_t Portions::beside(const Station& at, Side side) const {
  const int passed = side == Side::Right ? 1 : 0;
  const auto next =
      std::partition_point(stations_.begin() + 1, stations_.end() - 1, [&](const Station& station) {
        return geometry_->axis.order(station, at) < passed;
      });
  return static_cast<std::size_t>(next - stations_.begin()) - 1;
}

Portions Portions::with(const std::vector<Station>& moreBreaks) const {
  std::vector<Station> breaks = stations_;
  breaks.insert(breaks.end(), moreBreaks.begin(), moreBreaks.end());
  return {*geometry_, std::move(breaks)};
}

Remark Portions::describe(std::size_t index) const {
  const Axis& axis = geometry_->axis;
  const Quantity& variable = segment(index).variable();
  const Curve limits = curve(index);
  return {segment(index).runsWithX() ? "portion.between"_phrase : "portion.with_limits"_phrase,
          {nested(intrados::describe(axis, start(index))),
           nested(intrados::describe(axis, end(index))), variable.name,
           Quantity{{}, limits.from, variable.dimension},
           Quantity{{}, limits.to, variable.dimension}}};
}

Remark Portions::describeEnds(std::size_t index) const {
  const Axis& axis = geometry_->axis;
  return {"portion.between"_phrase,
          {nested(intrados::describe(axis, start(index))),
           nested(intrados::describe(axis, end(index)))}};
}

void Portions::introduce(std::size_t index, const OpenStep& step) const {
  if (step.records() && size() > 1) {
    step.say("portion.heading"_phrase, {nested(describe(index))});
  }
}

std::vector<Piece> AxisFunction::pieces() const {
  std::vector<Piece> pieces;
  pieces.reserve(formulas.size());
  for (std::size_t index = 0; index < formulas.size(); ++index) {
    pieces.push_back({portions.curve(index), formulas[index].evaluate()});
  }
  return pieces;
}

bool AxisFunction::isZero() const {
  return std::ranges::all_of(formulas,
                             [](const Formula& formula) { return formula.evaluate().isZero(); });
}

PiecewiseAnswer AxisFunction::answer() const {
  PiecewiseAnswer answer{label.name, label.dimension, {}};
  for (std::size_t index = 0; index < formulas.size(); ++index) {
    const Curve curve = portions.curve(index);
    answer.parts.push_back(
        {portions.segment(index).variable(), curve.from, curve.to, formulas[index].evaluate()});
  }
  return answer;
}

Value valueAt(const Piece& piece, const Value& parameter) {
  const Curve& curve = piece.curve;
  const auto valueIfFinite = [&](const Value& function) -> std::optional<Value> {
    try {
      return substitute(function, curve.variable, parameter);
    } catch (const MathError& error) {
      if (error.kind() != MathError::Kind::DivisionByZero) {
        throw;
      }
      return std::nullopt;
    }
  };
  Value function = piece.value;
  constexpr int mostCommonFactors = 4;
  for (int cancelled = 0; cancelled <= mostCommonFactors; ++cancelled) {
    if (const std::optional<Value> value = valueIfFinite(function)) {
      return *value;
    }
    // Rounded coefficients hide a factor that is common to both, so use l'Hôpital's rule.
    const Value above = numeratorOf(function);
    if (function.isExact() || !vanishesAt(above, curve, parameter)) {
      break;
    }
    function =
        derivative(above, curve.variable) / derivative(denominatorOf(function), curve.variable);
  }
  // A vertical tangent, approached closely enough for a root to vanish to twelve digits.
  const Value inward = (curve.from + curve.to) / 2 - parameter;
  return approximate(
      substitute(piece.value, curve.variable, parameter + inward * Value::decimal("1e-26")));
}

bool isMirrored(const std::vector<Piece>& pieces) {
  const Curve& last = pieces.back().curve;
  if (std::ranges::any_of(pieces,
                          [](const Piece& piece) { return piece.curve.to.hasVariables(); })) {
    return false;
  }
  const Value span = substitute(last.x, last.variable, last.to);
  for (std::size_t index = 0; 2 * index < pieces.size(); ++index) {
    const Piece& near = pieces[index];
    const Piece& far = pieces[pieces.size() - 1 - index];
    if (near.curve.to - near.curve.from != far.curve.to - far.curve.from) {
      return false;
    }
    const Value image = far.curve.to + near.curve.from - near.curve.variable;
    const auto seenFromB = [&](const Value& value) {
      return substitute(value, far.curve.variable, image);
    };
    if (!sameFunction(near, seenFromB(far.value)) || near.curve.y != seenFromB(far.curve.y) ||
        near.curve.x != span - seenFromB(far.curve.x)) {
      return false;
    }
  }
  return true;
}

} // namespace intrados
