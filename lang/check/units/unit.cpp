#include "lang/check/units/unit.hpp"

#include <array>
#include <numeric>

namespace intrados::check {
namespace {

Value raisedTo(const Value& factor, int twelfths) {
  return twelfths == 0 || factor.toInteger() == 1 ? Value(1)
         : twelfths == Dimension::unitPower
             ? factor
             : pow(factor, Value::ratio(twelfths, Dimension::unitPower));
}

std::string spellPower(const NamePower& factor) {
  const int common = std::gcd(factor.twelfths, Dimension::unitPower);
  const std::string numerator = std::to_string(std::abs(factor.twelfths) / common);
  const std::string name(factor.name);
  if (common != Dimension::unitPower) {
    return name + "^(" + numerator + '/' + std::to_string(Dimension::unitPower / common) + ')';
  }
  return numerator == "1" ? name : name + '^' + numerator;
}

} // namespace

std::string spellProduct(std::span<const NamePower> factors) {
  std::string above;
  std::string below;
  for (const NamePower& factor : factors) {
    if (factor.twelfths > 0) {
      above += (above.empty() ? "" : "*") + spellPower(factor);
    } else if (factor.twelfths < 0) {
      below += '/' + spellPower(factor);
    }
  }
  return (above.empty() && !below.empty() ? "1" : above) + below;
}

Value WorkingUnits::factorOf(Dimension dimension) const {
  return raisedTo(force.factor, dimension.force) * raisedTo(length.factor, dimension.length) *
         raisedTo(temperature.factor, dimension.temperature);
}

Unit WorkingUnits::unitOf(Dimension dimension) const {
  if (dimension == dim::angle) {
    return {"deg", Value::pi() / 180, dimension};
  }
  if (dimension == dim::radians) {
    return {"rad", 1, dimension};
  }
  const std::array<NamePower, 3> factors{{{force.name, dimension.force},
                                          {length.name, dimension.length},
                                          {temperature.name, dimension.temperature}}};
  return {spellProduct(factors), factorOf(dimension), dimension};
}

Value WorkingUnits::inUnit(const Value& working, const Unit& unit) const {
  return working * (factorOf(unit.dimension) / unit.factor);
}

std::string spell(Dimension dimension) {
  if (dimension.matches(dim::number)) {
    return dimension.angle == 0 ? "number" : "angle";
  }
  const std::array<NamePower, 3> factors{{{"force", dimension.force},
                                          {"length", dimension.length},
                                          {"temperature", dimension.temperature}}};
  return spellProduct(factors);
}

} // namespace intrados::check
