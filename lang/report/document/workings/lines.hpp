#pragma once

#include "lang/lower/solved_problem.hpp"
#include "lang/report/document/article.hpp"
#include "lang/report/document/report_context.hpp"

namespace intrados::report {

Working workingOf(const Line& line, ReportContext& context);

Working workingOf(const Check& check, ReportContext& context);

Working workingOf(const Equation& equation, const ReportContext& context);

Working workingOf(const lower::Conversion& conversion, const ReportContext& context);

} // namespace intrados::report
