#include "solver/model/loading/load_sums.hpp"

#include "solver/derivation/formula_tools.hpp"

#include <algorithm>

namespace intrados {

LoadOnPart inOneLine(const std::vector<NamedLoad>& shares) {
  LoadOnPart sum;
  for (const auto& [name, share] : shares) {
    sum = {sum.down + share.down, sum.right + share.right, sum.moment + share.moment};
  }
  return sum;
}

// The moments are listed as hogging ones, which is how downward loads make them positive.
LoadOnPart inTable(const std::vector<NamedLoad>& shares, const OpenStep& step, bool all) {
  const bool sideways =
      std::ranges::any_of(shares, [](const NamedLoad& s) { return !s.second.right.isNothing(); });
  Table table{{{Remark("column.load"_phrase), dim::number},
               {Remark("column.down"_phrase), dim::force},
               {Remark("column.right"_phrase), dim::force},
               {Remark("column.arm"_phrase), dim::length},
               {Remark("column.moment"_phrase), dim::moment}}};
  ShareTotals totals;
  for (const auto& [name, share] : shares) {
    ShareTotals row;
    row.add(share);
    totals = {totals.down + row.down, totals.right + row.right, totals.moment + row.moment};
    if (step.records()) {
      const bool oneForce = row.down.isZero() != row.right.isZero();
      table.rows.push_back(
          {Remark("item"_phrase, {name}), row.down, row.right,
           oneForce ? Table::Cell(-row.moment / (row.down + row.right)) : Table::Cell(),
           -row.moment});
    }
  }
  table.rows.push_back({Remark("row.sum"_phrase), totals.down, totals.right, {}, -totals.moment});
  if (!sideways) {
    table.columns.erase(table.columns.begin() + 2);
    for (auto& row : table.rows) {
      row.erase(row.begin() + 2);
    }
  }
  const auto total = [&](const Name& name, const Value& value, Dimension dimension) {
    return Quantity{name.in(all ? Case::Actual : Case::OtherPart), value, dimension};
  };
  const Quantity down = total("resultant"_role, totals.down, dim::force);
  const Quantity right = total("sideways_resultant"_role, totals.right, dim::force);
  const Quantity moment = total("load_moment"_role, -totals.moment, dim::moment);
  step.say("loads.table"_phrase);
  step.add(std::move(table));
  step.say(sideways ? "loads.totals_sideways"_phrase : "loads.totals"_phrase,
           {down, moment, right});
  return {leaf(down), leaf(right), -leaf(moment)};
}

} // namespace intrados
