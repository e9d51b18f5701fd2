#pragma once

#include "lang/lower/solved_problem.hpp"
#include "lang/report/document/report_context.hpp"

namespace intrados::report {

/// The paragraph that sets the problem: its data, what is known, and what to find.
Text questionText(const lower::SolvedProblem& problem, const ReportContext& context);

} // namespace intrados::report
