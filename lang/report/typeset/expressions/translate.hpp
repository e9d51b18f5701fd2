#pragma once

#include "lang/report/typeset/numbers/numerals.hpp"

namespace intrados::report {

/// How an angle is shown where the formula around it leaves a choice.
enum class Angles : std::uint8_t { Radians, Degrees };

/// Degrees for a result that is an angle and is not meant for radians.
Angles anglesFor(Dimension dimension);

/// The formula with its names.
Expression inNames(const Formula& formula, const Numerals& numerals,
                   Angles angles = Angles::Radians);

/// The formula with values for its Named leaves, and without the terms that a zero removes.
Expression inNumbers(const Formula& formula, const Numerals& numerals,
                     Angles angles = Angles::Radians);

/// A form from book_form.hpp: whole numbers in full, others to the usual digits.
Expression ofForm(const Formula& form, const Numerals& numerals);

/// A value by itself: a decimal, or its readable form. It must have no open integral.
Expression ofValue(const Value& value, Dimension dimension, const Numerals& numerals);

} // namespace intrados::report
