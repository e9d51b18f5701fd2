#include "solver/methods/truss/bar_table.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/lists.hpp"
#include "solver/methods/truss/truss_statement.hpp"

#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace intrados {

Formula columnLetter(const Name& name, Dimension dimension) {
  return Formula::symbol({name, Value::variable(name.identifier), dimension});
}

Value BarTable::weightOf(const LoadedTruss& loaded, Member bar) {
  const Value length = loaded.listed(loaded.truss.bars[bar].length);
  return loaded.areasDiffer() ? length / loaded.areas[bar] : length;
}

BarTable::BarTable(const LoadedTruss& loaded, std::vector<Member> bars)
    : loaded_(&loaded), bars_(std::move(bars)),
      table_{{{Remark("column.bar"_phrase), dim::number}}}, sums_{Remark("row.sum"_phrase)} {
  for (const Member bar : bars_) {
    table_.rows.push_back({barItem(loaded.truss, bar)});
  }
  addForces("bar_length"_role, dim::length,
            [&](Member bar) { return loaded.truss.bars[bar].length; });
  if (loaded.areasDiffer()) {
    addForces("area"_role, dim::area, [&](Member bar) { return loaded.areas[bar]; });
  }
}

BarTable::Forces BarTable::addForces(const Name& name, Dimension dimension,
                                     const std::function<Value(Member)>& forceIn) {
  Forces forces{columnLetter(name, dimension),
                mapped(bars_, [&](Member bar) { return loaded_->listed(forceIn(bar)); })};
  table_.columns.push_back({forces.letter, dimension});
  for (std::size_t row = 0; row < bars_.size(); ++row) {
    table_.rows[row].emplace_back(forces.values[row]);
  }
  sums_.emplace_back();
  return forces;
}

BarTable::Sum BarTable::addSummed(const Formula& heading, Dimension dimension,
                                  const std::function<Value(std::size_t)>& cellIn) {
  table_.columns.push_back({heading, dimension});
  Value total;
  for (std::size_t row = 0; row < bars_.size(); ++row) {
    const Value cell = cellIn(row);
    table_.rows[row].emplace_back(cell);
    total = total == -cell ? Value() : total + cell;
  }
  sums_.emplace_back(total);
  return {heading, signedConstant(total, dimension)};
}

BarTable::Sum BarTable::addProducts(const Forces& one, const Forces& other) {
  Formula heading = (&one == &other ? square(one.letter) : one.letter * other.letter) *
                    columnLetter("bar_length"_role, dim::length);
  Dimension dimension =
      one.letter.quantity().dimension * other.letter.quantity().dimension * dim::length;
  if (loaded_->areasDiffer()) {
    heading = heading / columnLetter("area"_role, dim::area);
    dimension = dimension / dim::area;
  }
  return addSummed(heading, dimension, [&](std::size_t row) {
    return one.values[row] * other.values[row] * weightOf(*loaded_, bars_[row]);
  });
}

BarTable::Sum BarTable::addStretches(const Forces& forces) {
  return addSummed(forces.letter * columnLetter("bar_length"_role, dim::length), dim::length,
                   [&](std::size_t row) {
                     return forces.values[row] *
                            loaded_->listed(loaded_->truss.bars[bars_[row]].length);
                   });
}

Table BarTable::take() && {
  table_.rows.push_back(std::move(sums_));
  return std::move(table_);
}

} // namespace intrados
