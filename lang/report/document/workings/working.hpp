#pragma once

#include "lang/report/document/report_context.hpp"

namespace intrados::report {

// What is printed for each sort of entry in a step.

/// The form of this entry, which depends on its neighbours.
LineForm formOf(std::span<const Entry> entries, std::size_t index, check::Verbosity verbosity);

/// Whether this entry is a check that only sets the line before it beside the value that it should
/// have. It is then no line of its own, but a tick on that one.
bool onlyTicks(std::span<const Entry> entries, std::size_t index);

/// Ticks the line, and says how near an estimate has come.
void tick(Working& line, const Check& check, const ReportContext& context);

Working workingOf(const Line& line, ReportContext& context);
Working workingOf(const Check& check, ReportContext& context);
Working workingOf(const Equation& equation, const ReportContext& context);
Working workingOf(const lower::Conversion& conversion, const ReportContext& context);
Working workingOf(const Derivative& derivative, const ReportContext& context);
Working workingOf(const Integral& integral, ReportContext& context);
Grid gridOf(const Table& table, const ReportContext& context);

} // namespace intrados::report
