#include "lang/check/expressions/mismatch.hpp"

#include "lang/syntax/diagnostic.hpp"
#include "lang/syntax/text/characters.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace intrados::check {
namespace {

std::string usualUnit(Dimension dimension) {
  if (dimension == dim::stress) {
    return "GPa";
  }
  return WorkingUnits().unitOf(dimension).name;
}

bool isPlainNumber(std::string_view text) {
  return text.find_first_not_of("0123456789.eE-") == std::string_view::npos &&
         std::ranges::any_of(text, [](char byte) { return syntax::isDigit(byte); });
}

std::string fixForBareNumber(const Term& term, const std::string& unit) {
  const std::string_view text = term.span.text();
  if (!term.name.empty()) {
    return fmt::format("give `{}` a unit, such as `{}`, where it is declared", term.name, unit);
  }
  if (unit.starts_with("1/")) {
    return fmt::format("write `{}{}`", text, unit.substr(1));
  }
  return isPlainNumber(text) ? fmt::format("write `{} {}`", text, unit)
                             : fmt::format("write `({}) {}`", text, unit);
}

/// In `400/3 kN` the unit binds to the 3, and so divides.
std::optional<std::string> fixForFraction(const Term& term, Dimension wanted) {
  const std::string_view text = term.span.text();
  const std::size_t slash = text.find('/');
  const std::size_t end = text.find_first_not_of("0123456789.", slash + 1);
  const bool inverted =
      term.dimension.force * wanted.force < 0 || term.dimension.length * wanted.length < 0;
  if (!inverted || slash == std::string_view::npos || end == std::string_view::npos ||
      end == slash + 1 || !isPlainNumber(text.substr(0, slash))) {
    return std::nullopt;
  }
  return fmt::format("a unit binds to the number just before it; write `({}) {}`",
                     text.substr(0, end), syntax::trimmed(text.substr(end)));
}

std::string fixForFactor(const Term& term, Dimension wanted, const std::string& unit) {
  if (auto fix = fixForFraction(term, wanted)) {
    return std::move(*fix);
  }
  Dimension missing = wanted / term.dimension;
  missing.angle = 0;
  const bool divide = missing.force <= 0 && missing.length <= 0 && missing.temperature <= 0;
  return fmt::format("{} by {}{}", divide ? "divide it" : "multiply it",
                     describe(divide ? missing.power(-1) : missing),
                     unit.empty() ? "" : fmt::format(", or write it in a unit such as `{}`", unit));
}

bool fits(const Term& term, Dimension wanted) {
  return term.isBareZero() || term.dimension.matches(wanted);
}

[[noreturn]] void rejectMismatch(const Term& term, Dimension wanted, const std::string& need,
                                 const std::string& unit) {
  const std::string_view text = term.span.text();
  if (term.dimension == dim::number) {
    syntax::reject(term.span, fmt::format("`{}` has no unit, but {}", text, need),
                   fixForBareNumber(term, unit));
  }
  syntax::reject(term.span, fmt::format("`{}` is {}, but {}", text, describe(term.dimension), need),
                 fixForFactor(term, wanted, unit));
}

} // namespace

bool isAngle(const Term& term) {
  if (term.dimension != dim::number) {
    return term.dimension.matches(dim::number);
  }
  if (term.isConstant()) {
    return !term.value.isRational() && (term.value / Value::pi()).isRational();
  }
  return false;
}

void requireDimension(const Term& term, Dimension wanted, std::string_view what) {
  if (wanted.angle != 0 ? !term.isBareZero() && !isAngle(term) : !fits(term, wanted)) {
    rejectMismatch(term, wanted, fmt::format("{} must be {}", what, describe(wanted)),
                   usualUnit(wanted));
  }
}

void requireLike(const Term& term, const Term& model) {
  // `30 deg + 15` is a slip; `theta - sin(theta)` and `pi - theta` are not.
  const bool degreesMeant = model.dimension == dim::angle && term.dimension == dim::number &&
                            isPlainNumber(term.span.text()) && !term.isBareZero();
  if (degreesMeant || !fits(term, model.dimension)) {
    const auto written = model.unit.asUnit(model.dimension);
    rejectMismatch(term, model.dimension,
                   fmt::format("`{}` is {}", model.span.text(), describe(model.dimension)),
                   written ? written->name : usualUnit(model.dimension));
  }
}

std::string describe(Dimension dimension) {
  if (dimension.matches(dim::number)) {
    return dimension.angle == 0 ? "a pure number" : "an angle";
  }
  if (dimension == dim::moment) {
    return "a moment (force*length)";
  }
  if (dimension == dim::stress) {
    return "a stress (force/length^2)";
  }
  return "a " + spell(dimension);
}

} // namespace intrados::check
