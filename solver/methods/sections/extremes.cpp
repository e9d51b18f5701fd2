#include "solver/methods/sections/extremes.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/order.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

constexpr std::size_t mostPortionsWorked = 8;

std::size_t indexOfNumericExtreme(const std::vector<Value>& values, int sense) {
  std::vector<double> numbers;
  numbers.reserve(values.size());
  double scale = 0;
  for (const Value& value : values) {
    numbers.push_back(sense * value.toDouble());
    scale = std::max(scale, std::abs(numbers.back()));
  }
  // Values that agree to the accuracy of the quadrature count as equal.
  const double enough = std::ranges::max(numbers) - 1e-11 * scale;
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

ExtremeSearch::ExtremeSearch(AxisFunction function, const Page& page, Evaluate evaluate,
                             std::optional<std::size_t> only)
    : function_(std::move(function)), page_(page), evaluate_(std::move(evaluate)) {
  const std::vector<Piece> pieces = function_.pieces();
  const bool varies =
      std::ranges::any_of(pieces, [](const Piece& piece) { return piece.value.hasVariables(); });
  const auto differs = [&](const Piece& piece) { return piece.value != pieces[0].value; };
  uniform_ = !only && !varies && std::ranges::none_of(pieces, differs);
  if (uniform_) {
    page_.say("extreme.uniform"_phrase, {function_.label.name});
    candidates_.push_back({function_.portions.start(0), pieces[0].value, 0});
    return;
  }
  mirrored_ = !only && varies && isMirrored(pieces);
  page_.say("extreme.method"_phrase, {function_.label.name});
  if (mirrored_) {
    page_.say("extreme.symmetry"_phrase);
  }
  const std::size_t count = mirrored_ ? (pieces.size() + 1) / 2 : pieces.size();
  for (std::size_t index = 0; index < count; ++index) {
    if (only.value_or(index) == index) {
      searchPortion(index, pieces[index], mirrored_ && 2 * index + 1 == pieces.size());
    }
  }
  tabulate();
}

void ExtremeSearch::searchPortion(std::size_t index, const Piece& piece, bool leftHalfOnly) {
  const Portions& portions = function_.portions;
  const Curve& curve = piece.curve;
  const Page page = portions.size() > mostPortionsWorked ? page_.sheet().scratch() : page_;
  const Value last = leftHalfOnly ? (curve.from + curve.to) / 2 : curve.to;
  const Value slope = derivative(piece.value, curve.variable);
  addEnd(index, piece, portions.start(index), curve.from);
  portions.introduce(index, page);
  if (slope.isZero()) {
    page.say("extreme.constant"_phrase, {function_.label.name});
  } else {
    page.add(Derivative{function_.label.name, portions.segment(index).variable(), slope,
                        slope.hasVariables()});
    try {
      const auto roots = blaming(
          Origin::Unknown, [&] { return rootsBetween(slope, curve.variable, curve.from, last); });
      if (roots.empty()) {
        page.say(leftHalfOnly ? "extreme.only_middle"_phrase : "extreme.no_root"_phrase);
      }
      for (const Root& root : roots) {
        addRoot(index, piece, root, page);
      }
    } catch (const Refused& refused) {
      unsettled_.push_back({refused, piece});
      page.say("extreme.unplaced"_phrase);
    }
  }
  addEnd(index, piece,
         leftHalfOnly ? portions.geometry().axis.atParameter(portions.start(index).segment, last)
                      : portions.end(index),
         last);
  if (leftHalfOnly && candidates_.size() > 1) {
    reasons_.back() = "candidate.middle"_phrase;
  }
}

void ExtremeSearch::addRoot(std::size_t index, const Piece& piece, const Root& root,
                            const Page& page) {
  const Portions& portions = function_.portions;
  const Quantity parameter = showRoot(root, derivative(piece.value, piece.curve.variable),
                                      portions.segment(index).variable(), page);
  const Station at =
      portions.geometry().axis.atParameter(portions.start(index).segment, root.value);
  Value value;
  if (!page.records()) {
    value = valueAt(piece, root.value);
  } else if (evaluate_) {
    value = evaluate_(at, parameter, page);
  } else {
    const Formula formula = hasOpenIntegral(piece.value)
                                ? Formula(valueAt(piece, root.value))
                                : instantiate(piece.value, piece.curve.variable, parameter);
    value = page.define(function_.label.name, function_.label.dimension, formula).value;
  }
  candidates_.push_back({at, value, index});
  reasons_.push_back("candidate.stationary"_phrase);
}

void ExtremeSearch::addEnd(std::size_t index, const Piece& piece, const Station& at,
                           const Value& parameter) {
  const Value value = valueAt(piece, parameter);
  const bool samePlace = !candidates_.empty() && candidates_.back().at.point == at.point;
  if (samePlace && candidates_.back().value == value) {
    return;
  }
  if (samePlace) {
    reasons_.back() = "candidate.just_left"_phrase;
  }
  const bool support =
      parameter == piece.curve.from ? index == 0 : index + 1 == function_.portions.size();
  candidates_.push_back({at, value, index});
  reasons_.push_back(samePlace ? "candidate.just_right"_phrase
                     : support ? "candidate.support"_phrase
                               : "candidate.end"_phrase);
}

void ExtremeSearch::tabulate() const {
  if (!page_.records()) {
    return;
  }
  Table table{{{Remark("column.place"_phrase), dim::number},
               columnOf("x", dim::length),
               columnOf(page_.sheet().unused(function_.label.name), function_.label.dimension)}};
  for (std::size_t index = 0; index < candidates_.size(); ++index) {
    table.rows.push_back(
        {Remark(reasons_[index]), candidates_[index].at.point.x, candidates_[index].value});
  }
  page_.say("extreme.compare"_phrase);
  page_.add(std::move(table));
}

Extreme ExtremeSearch::extreme(Extremity which) const {
  std::vector<Value> values;
  values.reserve(candidates_.size());
  for (const Extreme& candidate : candidates_) {
    values.push_back(candidate.value);
  }
  const Extreme& best = candidates_[indexOfExtreme(values, which)];
  for (const Unsettled& portion : unsettled_) {
    if (!vertexFallsShort(portion.piece, best.value, static_cast<int>(which))) {
      throw Refused(portion.why);
    }
  }
  return best;
}

Answer ExtremeSearch::answer(Extremity which) {
  const bool greatest = which == Extremity::Greatest;
  std::optional<Answer>& stated = stated_.at(greatest ? 0 : 1);
  if (!stated) {
    const Extreme found = extreme(which);
    const ForceLabel& label = function_.label;
    const Quantity x{"x", found.at.point.x, dim::length};
    const bool twin = mirrored_ && 2 * x.value != function_.portions.geometry().span.value;
    if (!uniform_) {
      page_.say(twin ? (greatest ? "extreme.greatest_twice"_phrase : "extreme.least_twice"_phrase)
                     : (greatest ? "extreme.greatest"_phrase : "extreme.least"_phrase),
                {nested(describe(function_.portions.geometry().axis, found.at))});
    }
    const Name name = label.name.sub(greatest ? "max" : "min");
    stated = {
        {},
        page_.define(name, label.dimension, Formula(found.value, label.dimension), label.sense),
        label.sense,
        x};
  }
  return *stated;
}

} // namespace intrados
