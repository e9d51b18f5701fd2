#pragma once

#include "lang/lower/solved_problem.hpp"
#include "lang/report/typeset/text.hpp"

#include <map>

namespace intrados::report {

struct Meaning {
  /// "The vertical reaction at A".
  Text words;
  /// The first value that it is quoted with, as `L = 16 m`; empty if there is none.
  Math quoted;
  /// The letter of its point, if it has one; then its own in a figure of a cut there: D and M for
  /// M_D.
  std::vector<std::string> atPoint;
};

/// What each letter of a solution stands for, by the identifier that it is printed as.
std::map<std::string, Meaning> meaningsOf(const lower::SolvedProblem& problem);

/// "The vertical reaction at B". Empty for a name that has no role.
Text wordsFor(const Name& name);

} // namespace intrados::report
