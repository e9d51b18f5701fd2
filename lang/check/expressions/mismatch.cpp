#include "lang/check/expressions/mismatch.hpp"

#include "lang/check/expressions/units_in_use.hpp"
#include "lang/syntax/diagnostic.hpp"
#include "lang/syntax/text/characters.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace intrados::check {
namespace {

std::string usualUnit(Dimension dimension, const WorkingUnits& units) {
  if (dimension == dim::stress) {
    return units.temperature.name == "degF" ? "ksi" : "GPa";
  }
  return units.unitOf(dimension).name;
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
  // In `8000 ^4` the power is that of the unit that is missing.
  if (text.find(" ^") != std::string_view::npos) {
    return fmt::format("give it a unit, such as `{}`", unit);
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

/// A length too few or too many in a load or a size: `25 kN` for `25 kN/m`.
std::optional<std::string> withLengthMended(const Term& term, Dimension wanted,
                                            WorkingUnits units) {
  const std::string_view text = term.span.text();
  const std::string_view number = text.substr(0, text.find(' '));
  const Dimension missing = wanted / term.dimension;
  const Unit* force = term.unit.partOf(dim::force);
  const Unit* length = term.unit.partOf(dim::length);
  const bool keepsUnit = wanted.force != 0 ? force != nullptr : length != nullptr;
  if (!isPlainNumber(number) || !term.isConstant() || !keepsUnit || wanted == dim::stress ||
      wanted.matches(dim::number) || (missing != dim::length && missing != dim::length.power(-1))) {
    return std::nullopt;
  }
  units.force = force != nullptr ? *force : units.force;
  units.length = length != nullptr ? *length : units.length;
  return fmt::format("{} {}", number, units.unitOf(wanted).name);
}

std::string fixForFactor(const Term& term, Dimension wanted, const std::string& unit,
                         const std::optional<WorkingUnits>& units) {
  if (auto fix = fixForFraction(term, wanted)) {
    return std::move(*fix);
  }
  const auto mended = units ? withLengthMended(term, wanted, *units) : std::nullopt;
  Dimension missing = wanted / term.dimension;
  missing.angle = 0;
  const bool divide = missing.force <= 0 && missing.length <= 0 && missing.temperature <= 0;
  return fmt::format("{} by {}{}", divide ? "divide it" : "multiply it",
                     describe(divide ? missing.power(-1) : missing),
                     mended         ? fmt::format(", or write `{}`", *mended)
                     : unit.empty() ? ""
                                    : fmt::format(", or write it in a unit such as `{}`", unit));
}

bool fits(const Term& term, Dimension wanted) {
  return term.isBareZero() || term.dimension.matches(wanted);
}

/// `like` is the unit of a value that the term must match.
[[noreturn]] void rejectMismatch(const Term& term, Dimension wanted, const std::string& need,
                                 const std::optional<Unit>& like = {}) {
  const std::string_view text = term.span.text();
  const std::optional<WorkingUnits> units = unitsInUse(term.span);
  const std::string unit = like ? like->name : usualUnit(wanted, units.value_or(WorkingUnits()));
  if (term.dimension == dim::number) {
    const bool isKnown = (like || units || wanted.matches(dim::number)) &&
                         (term.unit.empty() || !unit.starts_with("1/"));
    syntax::reject(term.span, fmt::format("`{}` has no unit, but {}", text, need),
                   isKnown ? fixForBareNumber(term, unit)
                           : fmt::format("give it a unit, such as `{}`", unit));
  }
  syntax::reject(term.span, fmt::format("`{}` is {}, but {}", text, describe(term.dimension), need),
                 fixForFactor(term, wanted, unit, units));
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
    rejectMismatch(term, wanted, fmt::format("{} must be {}", what, describe(wanted)));
  }
}

void requireLike(const Term& term, const Term& model) {
  // `30 deg + 15` is a slip; `theta - sin(theta)` and `pi - theta` are not.
  const bool degreesMeant = model.dimension == dim::angle && term.dimension == dim::number &&
                            isPlainNumber(term.span.text()) && !term.isBareZero();
  if (degreesMeant || !fits(term, model.dimension)) {
    rejectMismatch(term, model.dimension,
                   fmt::format("`{}` is {}", model.span.text(), describe(model.dimension)),
                   model.unit.asUnit(model.dimension));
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
