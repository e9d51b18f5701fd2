#pragma once

#include "lang/lower/solve.hpp"

namespace intrados::report {

/// Why a problem was not solved, with the solver's refusals put into words.
std::vector<syntax::Diagnostic> diagnosticsOf(const lower::Outcome& outcome);

/// Sets the expected value against the one found, at the `expect` statement.
syntax::Diagnostic diagnosticOf(const lower::ExpectOutcome& failed);

/// Why a solved problem could not be rendered.
std::vector<syntax::Diagnostic> diagnosticsOf(const Refused& refused,
                                              const lower::SolvedProblem& problem);

} // namespace intrados::report
