#include "lang/report/document/setting.hpp"

#include "lang/report/typeset/layout.hpp"
#include "lang/report/typeset/translate.hpp"
#include "lang/report/typeset/units.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/order.hpp"

#include <cmath>

namespace intrados::report {
namespace {

struct SenseWords {
  std::string_view positive;
  std::string_view negative;
};

SenseWords wordsFor(Sense sense) {
  switch (sense) {
  case Sense::None:
    break;
  case Sense::Upward:
    return {"upward", "downward"};
  case Sense::Downward:
    return {"downward", "upward"};
  case Sense::Inward:
    return {"inward", "outward"};
  case Sense::Rightward:
    return {"to the right", "to the left"};
  case Sense::Sagging:
    return {"sagging", "hogging"};
  case Sense::Compression:
    return {"compression", "tension"};
  case Sense::Tension:
    return {"tension", "compression"};
  case Sense::Clockwise:
    return {"clockwise", "counterclockwise"};
  case Sense::Counterclockwise:
    return {"counterclockwise", "clockwise"};
  }
  return {};
}

int signAsPrinted(const Value& value, const Numerals& numerals) {
  if (!value.isNumeric()) {
    return value.hasVariables() ? 0 : knownSign(value).value_or(0);
  }
  const Expression number = numerals.quoted(value.toDouble());
  if (number.isZero()) {
    return 0;
  }
  return number.kind == Expression::Kind::Negation ? -1 : 1;
}

} // namespace

Setting::Setting(const check::WorkingUnits& units, std::optional<int> digits,
                 std::span<const Quantity> problemSymbols)
    : notation{units.force.name, units.length.name, units.temperature.name,
               digits.value_or(Notation().digits)},
      numerals(notation.digits), symbols(problemSymbols) {}

Math Setting::quoted(const Value& value, Dimension dimension) const {
  if (!value.isNumeric() && hasOpenIntegral(value)) {
    return Math(Math::Kind::Word, "…");
  }
  const Expression expression = ofValue(value, dimension, numerals);
  Math math = typeset(expression, Products::Book);
  if (value.isNumeric()) {
    addUnitTo(math, expression, dimension);
  }
  return math;
}

void Setting::addUnitTo(Math& math, const Expression& number, Dimension dimension) const {
  if (!number.isZero() && dimension != dim::angle) {
    addUnit(math, unitCode(dimension, notation));
  }
}

Text senseOf(Sense sense, const Value& value, const Numerals& numerals) {
  const int sign = sense == Sense::None ? 0 : signAsPrinted(value, numerals);
  if (sign == 0) {
    return {};
  }
  const SenseWords words = wordsFor(sense);
  return {", " + std::string(sign > 0 ? words.positive : words.negative)};
}

Text glossOf(const Quantity& quantity, Sense sense, const Setting& setting) {
  const bool metric = setting.notation.length == "m";
  if (sense == Sense::None || quantity.dimension != dim::length || !quantity.value.isNumeric() ||
      (!metric && setting.notation.length != "ft")) {
    return {};
  }
  const double length = quantity.value.toDouble();
  if (setting.numerals.quoted(length).isZero() || std::abs(length) >= 1) {
    return {};
  }
  Math small = typeset(Expression::number(length * (metric ? 1000 : 12), setting.notation.digits),
                       Products::Book);
  addUnit(small, metric ? "mm" : "in");
  return {" (", std::move(small), ")"};
}

} // namespace intrados::report
