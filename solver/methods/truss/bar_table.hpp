#pragma once

#include "solver/math/dimension.hpp"
#include "solver/math/formula.hpp"
#include "solver/methods/truss/loaded_truss.hpp"

#include <cstddef>
#include <functional>
#include <vector>

namespace intrados {

/// The usual table of virtual work: a row for each bar, with its length, its forces and their
/// products.
class BarTable {
public:
  /// A column of forces.
  struct Forces {
    Formula letter;
    std::vector<Value> values;
  };

  /// A column's sum, with what heads the column.
  struct Sum {
    Formula heading;
    Formula total;
  };

  BarTable(const LoadedTruss& loaded, std::vector<Member> bars);

  /// Its dimension is that of a force, or of a number for the forces of a unit load.
  Forces addForces(const Name& name, Dimension dimension,
                   const std::function<Value(Member)>& forceIn);
  /// The product of two forces and the length, over the area where the areas differ.
  Sum addProducts(const Forces& one, const Forces& other);
  /// A force times the length, for a change of temperature.
  Sum addStretches(const Forces& forces);
  Table take() &&;

  /// What a bar's product is multiplied by.
  static Value weightOf(const LoadedTruss& loaded, Member bar);

private:
  Sum addSummed(const Formula& heading, Dimension dimension,
                const std::function<Value(std::size_t)>& cellIn);

  const LoadedTruss* loaded_;
  std::vector<Member> bars_;
  Table table_;
  std::vector<Table::Cell> sums_;
};

/// A name that heads a column.
Formula columnLetter(const Name& name, Dimension dimension);

} // namespace intrados
