#pragma once

#include "lang/check/check_file.hpp"
#include "lang/cli/exit_status.hpp"
#include "lang/report/report.hpp"

namespace intrados::cli {

struct SolvedFile {
  /// One for each problem; of no use unless `status` is Success or ExpectationFailed.
  std::vector<report::Rendering> renderings;
  /// The file's own, those of its problems, and its failed `expect` lines.
  std::vector<syntax::Diagnostic> diagnostics;
  ExitStatus status = ExitStatus::Success;
};

/// Solves and renders a file's problems on all cores. Where there are several, each is numbered
/// and has a figure stem of its own.
SolvedFile solveAndRender(const check::CheckedFile& file, std::uint64_t seed,
                          const report::RenderOptions& options);

} // namespace intrados::cli
