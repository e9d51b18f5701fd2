#pragma once

#include "lang/lower/solved_problem.hpp"

namespace intrados::lower {

/// Several unlike sets of numbers for all of a problem's symbols, each within its assumptions. Two
/// formulas that agree on them all to many digits are the same formula.
std::vector<Bindings> samplesOf(const SolvedProblem& solved);

/// How closely two formulas must agree there, as a fraction: where both are exact, and where one
/// has coefficients that were rounded to fifteen digits or came from quadrature.
inline constexpr double exactAgreement = 1e-30;
inline constexpr double roundedAgreement = 1e-9;

} // namespace intrados::lower
