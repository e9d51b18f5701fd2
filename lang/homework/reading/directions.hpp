#pragma once

#include "lang/lower/solved_problem.hpp"

namespace intrados::homework {

/// Takes a word such as `hogging` off either end of a text, with any brackets round it. It gives 1
/// for the result's positive direction, −1 for the other, and 0 for one that does not describe it.
std::optional<int> takeDirection(std::string& text, const lower::Result& result);

/// Whether the question asks for a hogging moment in so many words, so that its size answers it.
bool isAskedBySize(const lower::Result& result, const lower::SolvedProblem& solved);

} // namespace intrados::homework
