#pragma once

#include "lang/lower/solved_problem.hpp"
#include "lang/report/document/article.hpp"
#include "lang/report/document/report_context.hpp"

namespace intrados::report {

Math mathOf(const lower::WrittenExpression& expression);

/// "Find the reactions and the bending moment M at x = 4 m."
Text findSentence(const lower::SolvedProblem& problem, const ReportContext& context);

/// What a reader is to call a result, who has never seen the language.
struct ResultLabel {
  /// T for `tie_force`, M_max for `max(M)`.
  Math symbol;
  /// "the tie force"; empty for an expression of results.
  Text noun;
  bool explainsItself = false;
};

ResultLabel labelOf(const lower::Result& result, const lower::SolvedProblem& problem,
                    const ReportContext& context);

/// Whether the first asks where the second, an extreme along the axis, lies.
bool isPlaceOf(const lower::Question& place, const lower::Question& extreme);

} // namespace intrados::report
