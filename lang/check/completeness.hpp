#pragma once

#include "lang/check/draft.hpp"

// What can be judged only when all of a problem's statements have been read.
namespace intrados::check {

/// The structure is given by a right set of statements. Throws syntax::Rejected.
void requireComplete(const Draft& draft, const syntax::Span& problem);

/// Warns of the problem's own statements that change nothing.
void warnOfIdleStatements(const Draft& draft, const syntax::Source& file, Log& log);

/// Those of `units`, or else those that the problem was written in.
WorkingUnits workingUnitsOf(const Description& description);

} // namespace intrados::check
