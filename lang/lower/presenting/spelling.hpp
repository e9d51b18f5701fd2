#pragma once

#include "lang/check/description.hpp"
#include "lang/lower/solved_problem.hpp"

// Queries and values as they would be typed in a problem file.
namespace intrados::lower {

/// `18 m`, for a number of that unit.
std::string spellNumber(const Value& number, const check::Unit& unit);

/// The result as the user wrote it, with a side added: `Q(5 m, left)`.
std::string spellWithSide(const check::Term& result, Side side);

/// The text of `span`, in which `term` is written.
WrittenExpression asWritten(const check::Term& term, const syntax::Span& span);

/// The query that asks for one of the answers to `request`. A section keeps the user's spelling.
std::string spellQuery(const Answer& answer, const check::RequestTerm& request,
                       const check::WorkingUnits& units);

} // namespace intrados::lower
