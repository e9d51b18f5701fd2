#pragma once

#include "lang/lower/solved_problem.hpp"
#include "lang/report/document/setting.hpp"

namespace intrados::report {

// How each entry of a step is written out.

Working workingOf(const Line& line, Setting& setting);
Working workingOf(const Check& check, Setting& setting);
Working workingOf(const Equation& equation, const Setting& setting);
Working workingOf(const Derivative& derivative, const Setting& setting);
Working workingOf(const Integral& integral, Setting& setting);
Working workingOf(const lower::Conversion& conversion, const Setting& setting);
Grid gridOf(const Table& table, const Setting& setting);

} // namespace intrados::report
