#pragma once

#include "lang/report/document/article.hpp"
#include "lang/report/document/report_context.hpp"

namespace intrados::report {

Working workingOf(const Derivative& derivative, const ReportContext& context);

Working workingOf(const Integral& integral, ReportContext& context);

} // namespace intrados::report
