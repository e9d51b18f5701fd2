#pragma once

#include "lang/report/typeset/math.hpp"

#include "lang/report/typeset/letter_table.hpp"
#include "lang/report/typeset/numbers/numerals.hpp"

#include <optional>

namespace intrados::report {

/// How one problem's values are shown: the units that they are in, and the significant digits.
struct Notation {
  std::string force = "kN";
  std::string length = "m";
  std::string temperature = "degC";
  int digits = 5;
};

/// V_A, θ, M₀.
Math nameLabel(const Name& name);

/// The formula in its names, V_A·x; or with their values in their places, 150 × 4.
Math formulaLabel(const Formula& formula, const Numerals& numerals, bool withValues = false);

/// A form from book_form.hpp: wl²/(8h).
Math formLabel(const Formula& form, const Numerals& numerals);

/// 25 kN/m, 30°, −133.33 kN·m; or wl²/(8h), with no unit.
Math valueLabel(const Value& value, Dimension dimension, const Notation& notation);
Math valueLabel(double value, Dimension dimension, const Notation& notation);

/// w = 25 kN/m; only the value where the quantity has no name or is that very symbol.
Math label(const Quantity& quantity, const Notation& notation);

/// kN·m or °, for a heading; empty for a pure number.
Math unitLabel(Dimension dimension, const Notation& notation);

/// The unit as it is typed: `kN*m`, `deg`.
std::string unitCode(Dimension dimension, const Notation& notation);

/// A unit as it is printed, from how it is typed: `kip*ft^2` is kip·ft², and `degC` is °C.
std::string printedUnit(std::string_view code);

/// The number with a typed unit after it, unless that is empty.
Math withUnit(Math number, std::string_view code);

/// A value as a program should read it back: exact if it can be, else with coefficients of fifteen
/// digits. None for a number that has no short exact form.
std::optional<Math> codeForm(const Value& value);

} // namespace intrados::report
