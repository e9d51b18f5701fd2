#pragma once

#include "lang/lower/solved_problem.hpp"
#include "lang/report/document/report_context.hpp"

namespace intrados::report {

/// What becomes of the results that only come with others, such as the resultant reactions.
enum class Incidentals : std::uint8_t { LeftOut, Listed, Worked };

/// The answers as they are gathered at the end: scalars, functions, then conclusions in words.
std::vector<Block> answersOf(const lower::SolvedProblem& problem, Incidentals incidentals,
                             ReportContext& context);

Datum datumOf(const lower::Result& result, const lower::SolvedProblem& problem,
              const ReportContext& context);

/// A number of some unit that the user chose: 73.756 kip·ft. One in symbols has no unit.
Math inChosenUnit(const Value& number, const check::Unit& unit, const Numerals& numerals);

} // namespace intrados::report
