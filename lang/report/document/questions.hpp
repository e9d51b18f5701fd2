#pragma once

#include "lang/lower/solved_problem.hpp"
#include "lang/report/document/article.hpp"

namespace intrados::report {

/// "Find the reactions and the bending moment M(4 m)."
Text findSentence(std::span<const lower::Question> questions, bool cable);

/// What a result that is asked for by a word is called: "the tie force" for `tie_force`. Empty
/// for one that is its own symbol, such as `V_A` or `M(4 m)`.
Text nounOfWord(const lower::Result& result);

} // namespace intrados::report
