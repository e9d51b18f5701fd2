#include "lang/check/units/written_unit.hpp"

#include <algorithm>

namespace intrados::check {
namespace {

/// Past these a product of units is no help to a reader, and is not kept.
constexpr std::size_t mostFactors = 6;
constexpr int highestPower = 12;

} // namespace

NamedUnit::NamedUnit(Unit definedUnit, const WrittenUnit& definition)
    : unit(std::move(definedUnit)) {
  for (const Dimension base : {dim::force, dim::length, dim::temperature}) {
    if (const Unit* part = definition.partOf(base)) {
      parts.push_back(part);
    }
  }
}

void WrittenUnit::include(const WrittenUnit& other, const Value& power) {
  for (const Factor& factor : other.factors_) {
    auto mine = std::ranges::find(factors_, factor.named, &Factor::named);
    if (mine == factors_.end()) {
      if (factors_.size() == mostFactors) {
        return;
      }
      mine = factors_.insert(mine, {factor.named, 0});
    }
    const std::int64_t total = (power * factor.power + mine->power).toInteger().value_or(0);
    mine->power = total >= -highestPower && total <= highestPower ? static_cast<int>(total) : 0;
  }
}

const Unit* WrittenUnit::partOf(Dimension dimension) const {
  for (const Factor& factor : factors_) {
    if (factor.named->unit.dimension == dimension) {
      return &factor.named->unit;
    }
    for (const Unit* part : factor.named->parts) {
      if (part->dimension == dimension) {
        return part;
      }
    }
  }
  return nullptr;
}

std::optional<Unit> WrittenUnit::asUnit(Dimension dimension) const {
  Unit product;
  std::vector<NamePower> names;
  for (const Factor& factor : factors_) {
    const Unit& unit = factor.named->unit;
    product.factor *= pow(unit.factor, Value(factor.power));
    product.dimension = product.dimension * unit.dimension.power(factor.power);
    names.push_back({unit.name, factor.power * Dimension::unitPower});
  }
  product.name = spellProduct(names);
  const bool lostItsAngle = dimension.angle != 0 && product.dimension.angle == 0;
  if (!product.dimension.matches(dimension) || lostItsAngle) {
    return std::nullopt;
  }
  product.dimension = dimension;
  return product;
}

bool WrittenUnit::isMixed() const {
  return std::ranges::any_of(factors_, [&](const Factor& one) {
    return std::ranges::any_of(factors_, [&](const Factor& other) {
      return &one != &other && one.power != 0 && other.power != 0 &&
             one.named->unit.dimension == other.named->unit.dimension;
    });
  });
}

} // namespace intrados::check
