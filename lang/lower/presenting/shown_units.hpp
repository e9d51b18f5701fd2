#pragma once

#include "lang/lower/variant.hpp"

// The units that values are shown in.
namespace intrados::lower {

/// In `chosen`; or else in the unit that `units` sets for its dimension; or in the working ones.
Shown shownIn(const Variant& variant, Quantity quantity, const std::optional<check::Unit>& chosen);

/// The unit that a term was written in, where that is a tidy one.
std::optional<check::Unit> unitAsWritten(const check::Term& term);

/// MPa, or psi, unless `units` sets another: nobody quotes a stress in kN/m².
std::optional<check::Unit> unitOfStress(const Variant& variant);

} // namespace intrados::lower
