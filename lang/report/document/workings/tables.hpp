#pragma once

#include "lang/report/document/article.hpp"
#include "lang/report/document/report_context.hpp"

namespace intrados::report {

Grid gridOf(const Table& table, const ReportContext& context);

} // namespace intrados::report
