#pragma once

// What the command line, the page and an editor all ask of a problem file, answered once, on text
// in memory. `solving` makes its report. `notices` are its errors with their places and fixes;
// `tokens` colours it, and `completion` and `hover` explain it, from the words of the grammar's own
// table. Those three read line by line without parsing, since they serve text that is half written.

#include "lang/check/check_file.hpp"
#include "lang/report/report.hpp"

#include <cstdint>
#include <functional>
#include <vector>

namespace intrados::service {

/// From the best to the worst. Each is also an exit status of the program, from 0 to 3.
enum class Verdict : std::uint8_t { Success, ExpectationFailed, BadInput, InternalError };

/// What one item of a `find` comes to: "133.33 kN", or "V_A = 150 kN, V_B = 50 kN".
struct FoundValue {
  syntax::Span item;
  std::string text;
};

enum class Values : std::uint8_t { Omit, Include };

struct SolvedFile {
  /// One for each problem, after any title and instructions; of no use unless isSolved().
  std::vector<report::Rendering> renderings;
  /// The file's own, those of its problems, and its failed `expect` lines.
  std::vector<syntax::Diagnostic> diagnostics;
  Verdict verdict = Verdict::Success;
  /// Of each problem that was solved, if they were asked for.
  std::vector<FoundValue> values;

  /// Whether there is a report, though an `expect` in it may have failed.
  [[nodiscard]] bool isSolved() const { return verdict <= Verdict::ExpectationFailed; }
};

/// It is called on several threads, once for each problem.
using Renderer =
    std::function<report::Rendering(const lower::SolvedProblem&, const report::RenderOptions&)>;

/// Solves and renders a file's problems on all cores. Where there are several, each is numbered
/// and has a figure stem of its own.
SolvedFile solveAndRender(const check::CheckedFile& file, std::uint64_t seed,
                          const report::RenderOptions& options, Values values = Values::Omit,
                          const Renderer& render = report::render);

/// The whole report of a solved file, titled by its `title`, its one problem or else its name.
report::Rendering documentOf(const check::CheckedFile& file, const SolvedFile& solved,
                             report::Format format);

} // namespace intrados::service
