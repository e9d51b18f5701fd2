#pragma once

#include "lang/lower/solved_problem.hpp"
#include "lang/report/report.hpp"

namespace intrados::report {

/// Where a symbol got a value, or else where it is first used.
struct SymbolSource {
  /// From 1; 0 is the statement of the problem.
  std::size_t step = 0;
  /// "Found in step 2."
  Text words;
  /// The symbol, and its value if it has one there.
  Math value;
};

struct GlossaryEntry {
  /// As the marks of a live report spell it.
  std::string letter;
  Text meaning;
  /// In the order of the steps. A function may be found again for each portion.
  std::vector<SymbolSource> sources;
  /// What stands for it in a figure that does not name it: see Meaning::atPoint.
  std::vector<std::string> atPoint;
};

/// The symbols of the report that renderLive() makes with these options, as they first appear.
std::vector<GlossaryEntry> glossaryOf(const lower::SolvedProblem& problem,
                                      const RenderOptions& options);

} // namespace intrados::report
