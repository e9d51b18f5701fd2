#pragma once

#include "lang/check/expressions/term.hpp"

// Each throws syntax::Rejected with the unit or the factor that is missing. `0` fits anything.
namespace intrados::check {

/// `what` is the subject of the message, as in "the span". An angle must carry its unit.
void requireDimension(const Term& term, Dimension wanted, std::string_view what);

/// For terms that are added, compared or listed together.
void requireLike(const Term& term, const Term& model);

/// An angle with its unit, or a plain multiple of `pi`.
bool isAngle(const Term& term);

/// "a length", "a moment (force*length)", "a pure number".
std::string describe(Dimension dimension);

} // namespace intrados::check
