#pragma once

#include "lang/check/check_file.hpp"
#include "lang/report/live/live_report.hpp"
#include "lang/variants/first_variants.hpp"
#include "solver/math/lists.hpp"
#include "tests/service/examples.hpp"

namespace intrados::service {

/// The first problem of a text, as the page shows it.
struct LiveProblem {
  explicit LiveProblem(const std::string& text)
      : file(check::checkFile("a.arch", text, check::MemoryFiles())), solved(solvedFirst(file)),
        report(report::renderLive(solved, {})) {}

  static lower::SolvedProblem solvedFirst(const check::CheckedFile& file) {
    if (file.hasErrors()) {
      throw syntax::Rejected(file.diagnostics.front());
    }
    return variants::FirstVariants(file.problems, 1).solve(0).solved.value();
  }

  check::CheckedFile file;
  lower::SolvedProblem solved;
  report::LiveReport report;
};

} // namespace intrados::service
