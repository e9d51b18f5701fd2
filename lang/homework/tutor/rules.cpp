#include "lang/homework/tutor/rules.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/marking/mark.hpp"
#include "lang/syntax/text/characters.hpp"

#include <algorithm>

namespace intrados::homework::tutor {

std::vector<std::string> solutionChoices() { return {"never", "after", "always"}; }

Rules readRules(const TypedRules& typed) {
  constexpr std::uint64_t mostTries = 99;
  const std::optional<std::uint64_t> tries = syntax::wholeNumber(typed.tries);
  if (!tries || *tries > mostTries) {
    throw BadInput({}, "the tries must be a whole number up to 99",
                   "write it as in 3, or 0 for no limit");
  }
  const bool costsAll = typed.hintCost == "100%" || typed.hintCost == "100";
  const std::optional<double> hintCost = costsAll ? 1.0 : readTolerance(typed.hintCost);
  if (!hintCost) {
    throw BadInput({}, "the cost of a hint must be a percentage from 0 to 100",
                   "write it with its sign, as in 10%");
  }
  const std::vector<std::string> choices = solutionChoices();
  const auto solution = std::ranges::find(choices, typed.solution);
  if (solution == choices.end()) {
    throw BadInput({}, "it is not clear when the solution opens", "choose never, after or always");
  }
  const std::optional<double> tolerance = readTolerance(typed.tolerance);
  if (!tolerance) {
    throw BadInput({}, "the tolerance must be a percentage below 100",
                   "write it with its sign, as in 0.5% or 2%");
  }
  return {*tries == 0 ? std::nullopt : std::optional(static_cast<std::size_t>(*tries)), *hintCost,
          static_cast<SolutionOpens>(solution - choices.begin()), *tolerance, true};
}

} // namespace intrados::homework::tutor
