#pragma once

#include "lang/check/units/unit.hpp"

namespace intrados::check {

struct NamedUnit;

/// The units that a value was written in, with their powers. It says how to show the value and
/// never changes its size. The scope that declares the units must outlive it.
class WrittenUnit {
public:
  WrittenUnit() = default;
  explicit WrittenUnit(const NamedUnit& named) : factors_{{&named, 1}} {}

  /// Multiplies by `other` to this power.
  void include(const WrittenUnit& other, const Value& power);

  [[nodiscard]] bool empty() const { return factors_.empty(); }
  /// The first unit of this dimension, looking inside units such as `kNm` too; or null.
  [[nodiscard]] const Unit* partOf(Dimension dimension) const;
  /// The product, if it has this dimension.
  [[nodiscard]] std::optional<Unit> asUnit(Dimension dimension) const;
  /// Whether it mixes two units of one dimension, as `kN/m^3 * mm^2` does.
  [[nodiscard]] bool isMixed() const;

private:
  struct Factor {
    const NamedUnit* named = nullptr;
    /// 0 where it has cancelled, or is under a root.
    int power = 0;
  };

  std::vector<Factor> factors_;
};

struct NamedUnit {
  NamedUnit(Unit definedUnit, const WrittenUnit& definition);

  Unit unit;
  /// The units of force, length and temperature that its definition is written in.
  std::vector<const Unit*> parts;
};

} // namespace intrados::check
