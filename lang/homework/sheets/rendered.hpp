#pragma once

#include "lang/report/report.hpp"

namespace intrados::homework {

/// As report::render, but what cannot be written out is BadInput.
report::Rendering rendered(const lower::SolvedProblem& solved,
                           const report::RenderOptions& options);

/// Likewise for report::renderSheetAndSolution.
std::array<report::Rendering, 2> sheetAndSolution(const lower::SolvedProblem& solved,
                                                  const report::RenderOptions& options);

} // namespace intrados::homework
