#pragma once

#include "lang/homework/grades/scores.hpp"
#include "lang/report/document/article.hpp"

namespace intrados::homework {

/// For one student: each answer with its mark, and what went wrong.
report::Article feedbackFor(const Student& student, const StudentScores& own,
                            std::span<const Asked> asked, const std::string& title);

/// For the lecturer: the commonest slips, and how each question went.
report::Article summaryOf(const Assignment& assignment, std::span<const StudentScores> scores,
                          std::span<const Asked> asked, const std::string& title);

} // namespace intrados::homework
