#pragma once

#include "lang/homework/grades/scores.hpp"

namespace intrados::homework {

/// A row for each student, in the form that the roster's course site imports. `column` names the
/// marks; if the roster has such a column, they go under its heading and out of its points.
std::string gradebookOf(const Assignment& assignment, std::span<const StudentScores> scores,
                        const std::string& column, std::vector<syntax::Diagnostic>& warnings);

} // namespace intrados::homework
