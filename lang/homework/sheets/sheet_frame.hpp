#pragma once

#include "lang/homework/asked.hpp"
#include "lang/report/document/article.hpp"

namespace intrados::homework {

/// The words for the direction in which a result is positive, if it has one.
std::optional<Phrase> positiveWay(const lower::Result& result);

// What stands on a sheet before its problems, and after them.

/// The title, who it is for, how to hand it in, and how closely to work.
report::Article sheetHead(const Assignment& assignment, const Student& student,
                          const std::string& title, double tolerance);

/// The title, the set and who it is for.
report::Article solutionHead(const Assignment& assignment, const Student& student,
                             const std::string& title);

/// Each answer as the form heads it, with its unit and its sign. `joined` are the sides of jumps
/// that the class has as one question.
report::Article answerTable(std::span<const lower::SolvedProblem> solved,
                            std::span<const Asked> joined);

} // namespace intrados::homework
