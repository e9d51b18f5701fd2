#pragma once

#include "lang/lower/variant.hpp"

namespace intrados::lower {

/// Puts the problem's questions, in order, and adds the answers to `solved`.
void answerFinds(Variant& variant, SolvedProblem& solved);

/// Where the value names both `EI` and `E` or `I`, writes the first as the product that it is.
Value withRigidityResolved(const Value& value);

/// The term as a line of working writes it, with results under the names that the solver gave them.
Formula formulaOf(Variant& variant, const check::Term& term);

Question questionOf(Variant& variant, const check::Term& term);

} // namespace intrados::lower
