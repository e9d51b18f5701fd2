#include "lang/lower/presenting/shown_units.hpp"

#include <algorithm>

namespace intrados::lower {

using check::Term;
using check::Unit;

namespace {

Unit usualUnit(const Variant& variant, const Quantity& quantity) {
  const Dimension dimension = quantity.dimension;
  const check::WorkingUnits& units = variant.units();
  if (!quantity.value.isNumeric()) {
    return units.unitOf(dimension == dim::angle ? dim::radians : dimension);
  }
  for (const Unit& unit : variant.description().preferredUnits) {
    if (unit.dimension.matches(dimension) &&
        (unit.dimension.angle == 0) == (dimension.angle == 0)) {
      return unit;
    }
  }
  return units.unitOf(dimension);
}

} // namespace

Shown shownIn(const Variant& variant, Quantity quantity, const std::optional<Unit>& chosen) {
  Unit unit = chosen ? *chosen : usualUnit(variant, quantity);
  Value number = variant.units().inUnit(quantity.value, unit);
  return {std::move(quantity), std::move(unit), std::move(number)};
}

std::optional<Unit> unitAsWritten(const Term& term) {
  return term.unit.empty() || term.unit.isMixed() ? std::nullopt : term.unit.asUnit(term.dimension);
}

std::optional<Unit> unitOfStress(const Variant& variant) {
  const check::Description& said = variant.description();
  const std::string& length = variant.units().length.name;
  const check::NamedUnit* usual =
      said.scope->findUnit(length == "ft" || length == "in" ? "psi" : "MPa");
  const bool chosen = std::ranges::count(said.preferredUnits, dim::stress, &Unit::dimension) > 0;
  return chosen || usual->unit.dimension != dim::stress ? std::nullopt : std::optional(usual->unit);
}

} // namespace intrados::lower
