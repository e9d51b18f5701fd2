#include "solver/methods/elastic/summing.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// The mean of a function's values on the two sides of a node.
template <typename FormulaOn>
Value readAt(const RuleNode& node, const Portions& portions, const FormulaOn& formulaOn) {
  const Value at = node.parameter.isNumeric() && !node.parameter.isRational()
                       ? precisely(node.parameter)
                       : node.parameter;
  Value sum;
  for (const std::size_t portion : node.portions) {
    const Value value = valueAt(
        {portions.curve(portion), Formula(formulaOn(portions.start(portion))).evaluate()}, at);
    sum += decimalIfIrrational(value);
  }
  return sum / node.portions.size();
}

std::vector<Value> termsOfRule(const RibIntegral& integral) {
  std::vector<Value> terms;
  for (const RuleNode& node : nodesOf(integral.rule.value(), integral.portions)) {
    terms.push_back(readAt(node, integral.portions, integral.integrand) * node.weight);
  }
  return terms;
}

std::vector<const AxisFunction*> factorsShown(const std::vector<RibIntegral>& integrals) {
  std::vector<const AxisFunction*> factors;
  for (const RibIntegral& integral : integrals) {
    for (const AxisFunction* factor : integral.factors) {
      if (std::ranges::find(factors, factor) == factors.end()) {
        factors.push_back(factor);
      }
    }
  }
  // The unit moments are plain functions of x and y, and go first when the page is too narrow.
  constexpr std::size_t mostColumns = 7;
  factors.resize(factors.size() + integrals.size() > mostColumns ? 0 : factors.size());
  return factors;
}

Table tableOfSums(const std::vector<RibIntegral>& integrals) {
  const std::vector<const AxisFunction*> factors = factorsShown(integrals);
  Portions portions = integrals.front().portions;
  for (const RibIntegral& integral : integrals) {
    portions = portions.with(integral.portions.stations());
  }
  const Axis& axis = portions.geometry().axis;
  Table table{{columnOf("x"_role, dim::length), columnOf("y"_role, dim::length)}};
  for (const AxisFunction* factor : factors) {
    table.columns.push_back(columnOf(factor->label.name, factor->label.dimension));
  }
  table.columns.push_back({Remark("column.weight"_phrase), dim::length});
  for (const RuleNode& node : nodesOf(integrals.front().rule.value(), portions)) {
    const auto read = [&](const auto& formulaOn) { return readAt(node, portions, formulaOn); };
    std::vector<Table::Cell>& row = table.rows.emplace_back();
    row.emplace_back(read([&](const Station& start) { return axis.segmentOf(start).curve().x; }));
    row.emplace_back(read([&](const Station& start) { return axis.segmentOf(start).curve().y; }));
    for (const AxisFunction* factor : factors) {
      row.emplace_back(read([&](const Station& start) { return factor->after(start); }));
    }
    row.emplace_back(node.weight * read([&](const Station& start) {
                       return integrals.front().weight(start.segment);
                     }));
  }
  std::vector<Table::Cell> sums(table.columns.size());
  sums.front() = Remark("row.sum"_phrase);
  for (const RibIntegral& integral : integrals) {
    table.columns.push_back({Remark("summed.term_of"_phrase, {integral.name}), integral.dimension});
    Value sum;
    std::size_t row = 0;
    for (const Value& term : termsOfRule(integral)) {
      table.rows[row++].emplace_back(term);
      sum += term;
    }
    sums.emplace_back(sum);
  }
  table.rows.push_back(std::move(sums));
  return table;
}

} // namespace

std::vector<RuleNode> nodesOf(const SummingRule& rule, const Portions& portions) {
  const Axis& axis = portions.geometry().axis;
  const bool simpson = rule.kind == SummingRule::Kind::Simpson;
  std::vector<RuleNode> nodes;
  for (std::size_t segment = 0; segment < axis.size(); ++segment) {
    const Curve& curve = axis.segment(segment).curve();
    const Value interval = (curve.to - curve.from) / rule.steps;
    for (std::size_t index = 0; index < rule.steps + (simpson ? 1 : 0); ++index) {
      const std::size_t multiple = index == 0 || index == rule.steps ? 1 : 2 + (2 * (index % 2));
      RuleNode& node =
          nodes.emplace_back(RuleNode{curve.from + interval * index + (simpson ? 0 : interval / 2),
                                      simpson ? interval * multiple / 3 : interval,
                                      {}});
      for (std::size_t portion = 0; portion < portions.size(); ++portion) {
        const Curve limits = portions.curve(portion);
        if (portions.start(portion).segment == segment &&
            compareLengths(node.parameter, limits.from) >= 0 &&
            compareLengths(node.parameter, limits.to) <= 0) {
          node.portions.push_back(portion);
        }
      }
    }
  }
  return nodes;
}

Quantity sumByRule(const RibIntegral& integral) {
  Value sum;
  for (const Value& term : termsOfRule(integral)) {
    sum += term;
  }
  return {integral.name, sum, integral.dimension};
}

void showSums(const std::vector<RibIntegral>& integrals, const OpenStep& step) {
  if (!step.records()) {
    return;
  }
  step.say(integrals.front().rule.value().kind == SummingRule::Kind::Simpson
               ? "summed.simpson"_phrase
               : "summed.midpoints"_phrase);
  for (const RibIntegral& integral : integrals) {
    if (!integral.meaning.phrase.key.empty()) {
      step.say("summed.meaning"_phrase, {integral.name, nested(integral.meaning)});
    }
  }
  step.add(tableOfSums(integrals));
  for (RibIntegral integral : integrals) {
    const Quantity sum = sumByRule(integral);
    integral.rule.reset();
    if (!ifWithinReach([&] {
          step.say("summed.beside_exact"_phrase,
                   {sum, integrateAlongRib(integral, step.sheet().scratch())});
        })) {
      step.say("summed.gives"_phrase, {sum});
    }
  }
}

} // namespace intrados
