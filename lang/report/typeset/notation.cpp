#include "lang/report/typeset/notation.hpp"

#include "lang/report/typeset/expressions/layout.hpp"
#include "lang/report/typeset/expressions/translate.hpp"
#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/typeset/numbers/forms.hpp"
#include "lang/syntax/text/characters.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/forms/expanded.hpp"

#include <array>
#include <fmt/format.h>
#include <numeric>

namespace intrados::report {
namespace {

/// `twelfths` is the exponent, as Dimension counts it.
void addUnitFactor(std::string& product, const std::string& unit, int twelfths) {
  product += product.empty() ? "" : "*";
  const bool compound = unit.find_first_of("*/^") != std::string::npos;
  product += compound ? '(' + unit + ')' : unit;
  const int common = std::gcd(twelfths, Dimension::unitPower);
  if (common != Dimension::unitPower) {
    product += fmt::format("^({}/{})", twelfths / common, Dimension::unitPower / common);
  } else if (twelfths != Dimension::unitPower) {
    product += fmt::format("^{}", twelfths / common);
  }
}

Math withItsUnit(const Expression& number, Dimension dimension, const Notation& notation) {
  return withUnit(typeset(number), dimension == dim::angle ? "" : unitCode(dimension, notation));
}

} // namespace

std::string unitCode(Dimension dimension, const Notation& notation) {
  if (dimension.matches(dim::number)) {
    return dimension == dim::angle ? "deg" : std::string(dimension == dim::radians ? "rad" : "");
  }
  const std::array<std::pair<const std::string*, int>, 3> factors{
      {{&notation.force, dimension.force},
       {&notation.length, dimension.length},
       {&notation.temperature, dimension.temperature}}};
  std::string above;
  std::string below;
  for (const auto& [unit, twelfths] : factors) {
    if (twelfths != 0) {
      addUnitFactor(twelfths > 0 ? above : below, *unit, std::abs(twelfths));
    }
  }
  if (below.empty()) {
    return above;
  }
  const bool several = below.find('*') != std::string::npos;
  return (above.empty() ? "1" : above) + '/' + (several ? '(' + below + ')' : below);
}

std::string printedUnit(std::string_view code) {
  std::string printed;
  while (!code.empty()) {
    std::size_t length = 1;
    if (const std::size_t letters = syntax::nameLength(code); letters > 0) {
      length = letters;
      const std::string_view name = code.substr(0, length);
      printed += name == "deg"    ? "°"
                 : name == "degC" ? "°C"
                 : name == "degF" ? "°F"
                 : name == "kNm"  ? "kN·m"
                                  : name;
    } else if (code.front() == '*') {
      printed += "·";
    } else if (code.front() == '^' && code.size() > 1 && (isDigit(code[1]) || code[1] == '-')) {
      length = std::min(code.find_first_not_of("0123456789", 2), code.size());
      appendRaised(printed, code.substr(1, length - 1));
    } else {
      printed += code.front();
    }
    code.remove_prefix(length);
  }
  return printed;
}

Math withUnit(Math number, std::string_view code) {
  if (code == "deg") {
    number.add(Math::Kind::Degrees);
  } else if (!code.empty()) {
    number.add(Math::Kind::Unit, printedUnit(code.substr(code.starts_with("1/") ? 1 : 0)));
  }
  return number;
}

Math formulaLabel(const Formula& formula, const Numerals& numerals, bool withValues) {
  return withValues ? typeset(inNumbers(formula, numerals), Products::Substituted)
                    : typeset(inNames(formula, numerals), Products::Named);
}

Math formLabel(const Formula& form, const Numerals& numerals) {
  return typeset(ofForm(form, numerals));
}

Math nameLabel(const Name& name) {
  return name.ratio() == Ratio::None ? Math(Math::Kind::Name, printedLetter(name))
                                     : typeset(Expression::named(name), Products::Named);
}

Math valueLabel(double value, Dimension dimension, const Notation& notation) {
  const bool degrees = dimension == dim::angle;
  return withItsUnit(
      Expression::number(degrees ? toDegrees(value) : value, notation.digits, degrees), dimension,
      notation);
}

Math valueLabel(const Value& value, Dimension dimension, const Notation& notation) {
  if (hasOpenIntegral(value)) {
    return Math(Math::Kind::Word, "…");
  }
  const Expression expression = ofValue(value, dimension, Numerals(notation.digits));
  return value.isNumeric() ? withItsUnit(expression, dimension, notation) : typeset(expression);
}

Math label(const Quantity& quantity, const Notation& notation) {
  const Math value = valueLabel(quantity.value, quantity.dimension, notation);
  Math name = nameLabel(quantity.name);
  return quantity.name.empty() || name == value ? value : name.equate(value);
}

Math unitLabel(Dimension dimension, const Notation& notation) {
  const std::string code = unitCode(dimension, notation);
  return code.empty() ? Math() : Math(Math::Kind::Unit, printedUnit(code));
}

std::optional<Math> codeForm(const Value& value) {
  std::optional<Formula> form = usableExactForm(value);
  if (!form && value.hasSymbols() && !hasOpenIntegral(value)) {
    form = decimalForm(value);
  }
  const Numerals numerals(Decimal::mostDigits - 1);
  return form ? std::optional(formLabel(*form, numerals)) : std::nullopt;
}

} // namespace intrados::report
