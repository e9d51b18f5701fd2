#include "solver/methods/checks/closure_table.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/real_function.hpp"
#include "solver/methods/elastic/rib_integral.hpp"
#include "solver/methods/sections/force_along.hpp"
#include "solver/verify/equilibrium.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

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

Portions commonPortions(Portions portions, const Closure& closure) {
  for (const Closure::Condition& condition : closure.conditions) {
    portions = portions.with(condition.unitMoment.portions.stations());
  }
  return portions;
}

/// One integral of M·m, as it is summed.
struct Sum {
  const Closure::Condition* condition;
  Dimension dimension;
  std::vector<Piece> integrands;
  double positive = 0;
  double negative = 0;

  [[nodiscard]] double size() const { return positive - negative; }
  [[nodiscard]] double miss() const {
    return std::abs(positive + negative + condition->rest.evaluate().toDouble());
  }
  [[nodiscard]] Quantity quantity(double value) const {
    return {{}, Value::inexact(value), dimension};
  }
};

/// A table's digits support no more in its sum, and two sums that agree must be printed alike.
double toFiveDigits(double value) {
  const double scale = std::pow(10.0, 4 - std::floor(std::log10(std::abs(value))));
  return std::round(value * scale) / scale;
}

void conclude(Sum sum, const OpenStep& step) {
  const double miss = sum.miss() / sum.size();
  const Formula& terms = sum.condition->rest;
  if (!terms.isNothing()) {
    step.say("closure.rest"_phrase);
    const double other =
        step.define({}, sum.dimension, positiveFirst(negated(terms))).value.toDouble();
    if (miss <= checkTolerance && other != 0) {
      step.say("closure.agrees"_phrase);
      step.add(
          Check{leaf(sum.quantity(toFiveDigits(other))) - leaf(sum.quantity(toFiveDigits(other))),
                sum.dimension,
                {}});
      return;
    }
    (other < 0 ? sum.positive : sum.negative) -= other;
  }
  if (miss <= checkTolerance) {
    const double either = toFiveDigits(sum.positive);
    step.say("closure.sum"_phrase);
    step.add(Check{leaf(sum.quantity(either)) + leaf(sum.quantity(-either)), sum.dimension, {}});
    return;
  }
  step.say("closure.near"_phrase,
           {sum.quantity(sum.positive), sum.quantity(sum.negative),
            Quantity{{}, Value::ratio(std::llround(std::ceil(2000 * miss)), 10), dim::number}});
}

class ClosureTable {
public:
  ClosureTable(const LoadedStructure& loaded, const AxisFunction& moment, const Closure& closure,
               const OpenStep& step)
      : loaded_(&loaded), moment_(&moment), closure_(&closure), step_(step),
        portions_(commonPortions(moment.portions, closure)),
        byAngle_(loaded.structure.axis().size() == 1 &&
                 portions_.segment(0).variable().dimension == dim::angle) {
    for (const Closure::Condition& condition : closure.conditions) {
      Sum& sum = sums_.emplace_back(
          Sum{&condition,
              step.shown(dim::moment) * condition.unitMoment.label.dimension * dim::length});
      for (std::size_t index = 0; index < portions_.size(); ++index) {
        const Station& start = portions_.start(index);
        sum.integrands.push_back(
            {portions_.curve(index), moment.after(start).evaluate() *
                                         condition.unitMoment.after(start).evaluate() *
                                         speedOn(index)});
      }
    }
  }

  bool show() {
    const bool halved = portions_.size() % 2 == 0 && std::ranges::all_of(sums_, [](const Sum& sum) {
                          return sum.condition->rest.isNothing() && isMirrored(sum.integrands);
                        });
    for (std::size_t index = 0; index < portions_.size() / (halved ? 2 : 1); ++index) {
      if (!addPortion(index) || table_.rows.size() > mostRows) {
        return false;
      }
    }
    // A rule that is too coarse for these integrands would prove nothing.
    constexpr double coarsest = 0.02;
    if (!std::ranges::all_of(sums_, [](const Sum& sum) {
          return sum.size() > 0 && sum.miss() <= coarsest * sum.size();
        })) {
      return false;
    }
    explain(halved);
    addColumns();
    // Terms that cancel are summed below the table, where they can be seen to.
    if (std::ranges::all_of(
            sums_, [](const Sum& sum) { return sum.miss() <= checkTolerance * sum.size(); }) &&
        std::ranges::any_of(sums_,
                            [](const Sum& sum) { return !sum.condition->rest.isNothing(); })) {
      addTotals();
    }
    step_.add(std::move(table_));
    for (const Sum& sum : sums_) {
      if (sums_.size() > 1) {
        step_.say("closure.column"_phrase, {sum.condition->name});
      }
      conclude(sum, step_);
    }
    return true;
  }

private:
  [[nodiscard]] Value speedOn(std::size_t portion) const {
    return loaded_->rib.bendingWeight(portions_.start(portion).segment).evaluate();
  }

  /// A column of ones would only make the table too wide for its page.
  [[nodiscard]] bool hasColumn(const Closure::Condition& condition) const {
    for (std::size_t index = 0; index < portions_.size(); ++index) {
      if (condition.unitMoment.after(portions_.start(index)).evaluate() != Value(1)) {
        return true;
      }
    }
    return false;
  }

  /// False if some value is not finite.
  bool addPortion(std::size_t index) {
    std::vector<int> weights;
    for (const Sum& sum : sums_) {
      if (const Piece& integrand = sum.integrands[index]; !integrand.value.isZero()) {
        weights = std::max(weights, weightsFor(integrand, portions_.size() <= 2),
                           [](const auto& a, const auto& b) { return a.size() < b.size(); });
      }
    }
    if (weights.empty()) {
      return true;
    }
    rules_.insert(weights.size());
    const Curve curve = portions_.curve(index);
    const Station& start = portions_.start(index);
    const double width = (curve.to - curve.from).toDouble();
    const double total = std::accumulate(weights.begin(), weights.end(), 0);
    for (std::size_t point = 0; point < weights.size(); ++point) {
      const double at = curve.from.toDouble() + (width * static_cast<double>(point) /
                                                 static_cast<double>(weights.size() - 1));
      const auto here = [&](const Value& value) { return compile(value, curve.variable)(at); };
      const double moment = here(moment_->after(start).evaluate());
      const double weight = width * weights[point] / total * here(speedOn(index));
      std::vector<double> row{here(curve.x), here(curve.y), moment};
      std::vector<double> products;
      for (Sum& sum : sums_) {
        const double unit = here(sum.condition->unitMoment.after(start).evaluate());
        if (hasColumn(*sum.condition)) {
          row.push_back(unit);
        }
        const double product = products.emplace_back(moment * unit * weight);
        (product > 0 ? sum.positive : sum.negative) += product;
      }
      row.push_back(weight);
      row.insert(row.end(), products.begin(), products.end());
      if (byAngle_) {
        row.insert(row.begin(), at);
      }
      if (!std::ranges::all_of(row, [](double value) { return std::isfinite(value); })) {
        return false;
      }
      std::vector<Table::Cell>& cells = table_.rows.emplace_back();
      if (byMembers_) {
        const auto member = memberName(portions_.geometry(), start.segment);
        cells.push_back(member && point == 0 ? Table::Cell(Remark("item"_phrase, {*member}))
                                             : Table::Cell());
      }
      for (const double value : row) {
        cells.emplace_back(Value::inexact(value));
      }
    }
    return true;
  }

  void addColumns() {
    std::vector<Table::Column>& columns = table_.columns;
    if (byMembers_) {
      columns.push_back({Remark("column.member"_phrase), dim::number});
    }
    if (byAngle_) {
      columns.push_back(columnOf("phi"_role, dim::angle));
    }
    columns.insert(columns.end(), {columnOf("x"_role, dim::length), columnOf("y"_role, dim::length),
                                   columnOf("moment"_role, step_.shown(dim::moment))});
    const bool alone = sums_.size() == 1;
    for (const Closure::Condition& condition : closure_->conditions) {
      if (hasColumn(condition)) {
        columns.push_back(columnOf(condition.name, condition.unitMoment.label.dimension));
      }
    }
    columns.push_back({Remark("column.weight"_phrase), dim::length});
    for (const Sum& sum : sums_) {
      columns.push_back({alone ? Remark("column.product"_phrase)
                               : Remark("column.product_with"_phrase, {sum.condition->name}),
                         sum.dimension});
    }
  }

  void addTotals() {
    std::vector<Table::Cell>& row = table_.rows.emplace_back(table_.columns.size() - sums_.size());
    row.front() = Remark("row.sum"_phrase);
    for (const Sum& sum : sums_) {
      const double total = sum.positive + sum.negative;
      row.emplace_back(Value::inexact(std::abs(total) <= checkTolerance * sum.size() ? 0 : total));
    }
  }

  void explain(bool halved) const {
    const Detail element = nested(loaded_->rib.element());
    const bool rests =
        std::ranges::any_of(sums_, [](const Sum& sum) { return !sum.condition->rest.isNothing(); });
    step_.say(!rests              ? "closure.gap"_phrase
              : sums_.size() == 1 ? "closure.gap_with_rest"_phrase
                                  : "closure.gaps_with_rests"_phrase,
              {element, nested(closure_->finalMoment),
               positiveFirst(negated(sums_.front().condition->rest))});
    if (sums_.size() > 1) {
      step_.say("closure.each"_phrase);
    }
    if (halved) {
      step_.say("closure.halved"_phrase);
    }
    for (const std::size_t points : rules_) {
      step_.say(points == 3   ? "closure.simpson"_phrase
                : points == 5 ? "closure.boole"_phrase
                              : "closure.boole_twice"_phrase);
    }
    step_.say("closure.product"_phrase);
  }

  const LoadedStructure* loaded_;
  const AxisFunction* moment_;
  const Closure* closure_;
  OpenStep step_;
  Portions portions_;
  bool byAngle_;
  bool byMembers_ = memberName(portions_.geometry(), 0).has_value();
  std::vector<Sum> sums_;
  /// Each by its number of points.
  std::set<std::size_t> rules_;
  Table table_;
};

} // namespace

bool showClosure(LoadedStructure& loaded, const OpenStep& step) {
  const std::optional<Closure> closure = loaded.closure();
  return !loaded.sheet.isSymbolic() && !loaded.loading().isMany() && closure &&
         ClosureTable(loaded, loaded.along(Scalar::Moment, loaded.sheet.scratch()), *closure, step)
             .show();
}

bool showUnitClosure(const LoadedStructure& loaded, const ForceSystem& system,
                     const OpenStep& step) {
  const std::optional<Closure> closure = loaded.closureUnderLoads();
  if (loaded.sheet.isSymbolic() || !closure) {
    return false;
  }

  const AxisFunction moment =
      forceAlong(loaded.structure, system, Scalar::Moment, "moment"_role, loaded.sheet.scratch());
  return ClosureTable(loaded, moment, *closure, step).show();
}

} // namespace intrados
