#pragma once

#include "lang/homework/grades/scores.hpp"

namespace intrados::homework {

struct GradebookOrder {
  /// Names the marks. If the roster has such a column, they go under its heading.
  std::string title;
  /// What full marks come to; by default that column's points, or else one for each answer.
  std::optional<double> points;
};

/// A row for each student, in the form that the roster's course site imports.
std::string gradebookOf(const Assignment& assignment, std::span<const StudentScores> scores,
                        const GradebookOrder& order, std::vector<syntax::Diagnostic>& warnings);

/// None for anything but a number above zero.
std::optional<double> readPoints(std::string_view text);

} // namespace intrados::homework
