#include "solver/methods/checks/closure_table.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/real_function.hpp"
#include "solver/methods/sections/force_along.hpp"
#include "solver/verify/equilibrium.hpp"

#include <cmath>
#include <numeric>

namespace intrados {
namespace {

constexpr std::size_t mostRows = 20;

/// The weights of equally spaced points: Simpson's are exact up to a cubic, Boole's up to a
/// quintic.
std::vector<int> weightsFor(const Piece& integrand, bool alone) {
  const auto coefficients = coefficientsIn(integrand.value, integrand.curve.variable);
  if (coefficients && coefficients->size() <= 4) {
    return {1, 4, 1};
  }
  if ((coefficients && coefficients->size() <= 6) || !alone) {
    return {7, 32, 12, 32, 7};
  }
  return {7, 32, 12, 32, 14, 32, 12, 32, 7};
}

/// Equal moments at both fixed ends need no other reaction, and make m = 1.
Closure closureOfSlope(const Arch& arch, const Portions& portions) {
  const Formula turning = arch.work.supportWork({.momentA = 1, .momentB = 1});
  return {{portions, {"m", dim::number}, std::vector<Formula>(portions.size(), 1)},
          turning.isNothing() ? turning : -(arch.rib.rigidity() * turning)};
}

class ClosureTable {
public:
  ClosureTable(const Closure& closure, bool showsUnitMoment)
      : showsUnitMoment_(showsUnitMoment),
        dimension_(dim::moment * closure.unitMoment.label.dimension * dim::length) {
    table.columns = {columnOf("x", dim::length), columnOf("y", dim::length),
                     columnOf("M", dim::moment)};
    if (showsUnitMoment) {
      table.columns.push_back(columnOf("m", closure.unitMoment.label.dimension));
    }
    table.columns.push_back({Remark("column.weight"_phrase), dim::length});
    table.columns.push_back({Remark("column.product"_phrase), dimension_});
  }

  void addPortion(const Curve& curve, const Value& moment, const Value& unit, const Value& speed,
                  const std::vector<int>& weights) {
    (weights.size() == 3 ? bySimpson : byBoole) = true;
    const double from = curve.from.toDouble();
    const double width = curve.to.toDouble() - from;
    const double total = std::accumulate(weights.begin(), weights.end(), 0);
    std::vector<RealFunction> columns;
    for (const Value& value : {curve.x, curve.y, moment, unit, speed}) {
      columns.push_back(compile(value, curve.variable));
    }
    for (std::size_t point = 0; point < weights.size(); ++point) {
      const double at =
          from + width * static_cast<double>(point) / static_cast<double>(weights.size() - 1);
      const double weight = width * weights[point] / total * columns[4](at);
      const double product = columns[2](at) * columns[3](at) * weight;
      if (!std::isfinite(product)) {
        isFinite = false;
        return;
      }
      std::vector<Table::Cell>& row = table.rows.emplace_back();
      for (std::size_t column = 0; column < (showsUnitMoment_ ? 4U : 3U); ++column) {
        row.emplace_back(Value::inexact(columns[column](at)));
      }
      row.insert(row.end(), {Value::inexact(weight), Value::inexact(product)});
      (product > 0 ? positive : negative) += product;
    }
  }

  [[nodiscard]] Quantity quantity(double size) const {
    return {{}, Value::inexact(size), dimension_};
  }

  Table table;
  double positive = 0;
  double negative = 0;
  bool isFinite = true;
  bool bySimpson = false;
  bool byBoole = false;

private:
  bool showsUnitMoment_;
  Dimension dimension_;
};

} // namespace

bool showClosure(Arch& arch, const Page& page) {
  const Structure& structure = arch.structure;
  if (arch.sheet.isSymbolic() || arch.loading().isMany() || !arch.closure()) {
    return false;
  }
  const AxisFunction& moment = arch.along(Scalar::Moment, arch.sheet.scratch());
  const bool ofSlope = structure.fixedEnds && !structure.hinge && arch.loading().size() > 0;
  const Closure closure = ofSlope ? closureOfSlope(arch, moment.portions) : *arch.closure();
  const Portions portions = moment.portions.with(closure.unitMoment.portions.stations());
  ClosureTable sums(closure, !ofSlope);
  for (std::size_t index = 0; index < portions.size() && sums.isFinite; ++index) {
    const Station& start = portions.start(index);
    const Value own = moment.after(start).evaluate();
    const Value unit = closure.unitMoment.after(start).evaluate();
    const Value speed = arch.rib.bendingWeight(start.segment).evaluate();
    if (const Piece integrand{portions.curve(index), own * unit * speed};
        !integrand.value.isZero()) {
      sums.addPortion(integrand.curve, own, unit, speed,
                      weightsFor(integrand, portions.size() <= 2));
    }
  }
  if (!sums.isFinite || sums.table.rows.empty() || sums.table.rows.size() > mostRows) {
    return false;
  }

  const Formula sum =
      leaf(sums.quantity(sums.positive)) + leaf(sums.quantity(sums.negative)) + closure.rest;
  const double size = sums.positive - sums.negative;
  const double miss = std::abs(sum.evaluate().toDouble());
  // A rule that is too coarse for this integrand would prove nothing.
  constexpr double coarsest = 0.02;
  if (!(miss <= coarsest * size) || size == 0) {
    return false;
  }
  page.say(ofSlope                    ? "closure.slope"_phrase
           : closure.rest.isNothing() ? "closure.gap"_phrase
                                      : "closure.gap_with_rest"_phrase);
  page.say("closure.rule"_phrase);
  if (sums.bySimpson) {
    page.say("closure.simpson"_phrase);
  }
  if (sums.byBoole) {
    page.say("closure.boole"_phrase);
  }
  const Dimension dimension = sums.quantity(0).dimension;
  page.add(std::move(sums.table));
  if (miss <= checkTolerance * size) {
    page.say("closure.sum"_phrase);
    page.add(Check{sum, dimension, {}});
    return true;
  }
  if (!closure.rest.isNothing()) {
    page.say("closure.rest"_phrase);
    const double rest = page.define({}, dimension, closure.rest).value.toDouble();
    (rest > 0 ? sums.positive : sums.negative) += rest;
  }
  page.say(
      "closure.near"_phrase,
      {sums.quantity(sums.positive), sums.quantity(sums.negative),
       Quantity{{}, Value::ratio(std::llround(std::ceil(2000 * miss / size)), 10), dim::number}});
  return true;
}

} // namespace intrados
