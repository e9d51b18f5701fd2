#pragma once

#include "lang/report/document/report_context.hpp"

namespace intrados::report {

// What is printed for each sort of entry in a step.

Working workingOf(const Line& line, ReportContext& context);
Working workingOf(const Check& check, ReportContext& context);
Working workingOf(const Equation& equation, const ReportContext& context);
Working workingOf(const lower::Conversion& conversion, const ReportContext& context);
Working workingOf(const Derivative& derivative, const ReportContext& context);
Working workingOf(const Integral& integral, ReportContext& context);
Grid gridOf(const Table& table, const ReportContext& context);

} // namespace intrados::report
