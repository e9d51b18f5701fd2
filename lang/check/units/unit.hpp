#pragma once

#include "solver/math/quantity.hpp"

#include <span>

namespace intrados::check {

struct Unit {
  /// In the language's syntax: `kN`, `kip*ft`, `kN/m^2`, `deg`. Empty for a pure number.
  std::string name;
  /// Its size in newtons, metres, kelvins and radians.
  Value factor = 1;
  Dimension dimension;
};

/// The units that a problem is solved in, and that every Quantity of its solution is in.
struct WorkingUnits {
  Unit force{"kN", 1000, dim::force};
  Unit length{"m", 1, dim::length};
  Unit temperature{"degC", 1, dim::temperature};

  /// What a working value of this dimension is multiplied by to give SI.
  [[nodiscard]] Value factorOf(Dimension dimension) const;
  /// The unit that this dimension is shown in: a product of the three, or `deg`, or `rad`.
  [[nodiscard]] Unit unitOf(Dimension dimension) const;
  /// A working value as a number of `unit`.
  [[nodiscard]] Value inUnit(const Value& working, const Unit& unit) const;
};

struct NamePower {
  std::string_view name;
  int twelfths = 0;
};

/// `kN*m^2/degC`; empty where every power is zero.
std::string spellProduct(std::span<const NamePower> factors);

/// A dimension as a `symbol` statement spells it: `force/length`, `length^4`, `number`.
std::string spell(Dimension dimension);

} // namespace intrados::check
