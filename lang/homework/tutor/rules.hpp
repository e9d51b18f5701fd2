#pragma once

#include "lang/homework/assignment.hpp"

namespace intrados::homework::tutor {

enum class SolutionOpens : std::uint8_t {
  Never,  ///< and no hint gives a value that is asked for
  After,  ///< once none of the problem's marks can change
  Always, ///< which ends the problem's marking
};

/// The names of SolutionOpens, in its order.
std::vector<std::string> solutionChoices();

/// What the lecturer allows. The defaults are those of plain practice.
struct Rules {
  /// At each question; none for no limit.
  std::optional<std::size_t> tries;
  /// The fraction of a question's mark that each hint takes.
  double hintCost = 0;
  SolutionOpens solution = SolutionOpens::Always;
  double tolerance = defaultTolerance;
  /// The mark goes to a course site, so the numbers cannot be drawn again.
  bool isForCredit = false;
};

/// The rules of a course package, as the lecturer types them.
struct TypedRules {
  std::string tries = "3";
  std::string hintCost = "10%";
  std::string solution = "after";
  std::string tolerance = "1%";
};

/// Throws BadInput.
Rules readRules(const TypedRules& typed);

} // namespace intrados::homework::tutor
