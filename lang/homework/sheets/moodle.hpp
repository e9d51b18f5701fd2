#pragma once

#include "lang/check/checked_problem.hpp"
#include "lang/lower/solved_problem.hpp"

namespace intrados::homework {

/// Files of Moodle XML that hold these questions, with a category for each problem; a quiz takes a
/// random question from each. Only a file with a single question can be larger than `mostBytes`.
std::vector<std::string> moodleFiles(std::string_view homework,
                                     std::span<const std::vector<std::string>> questions,
                                     std::size_t mostBytes);

/// A cloze question with a gap for each numeric result, and the solution as general feedback.
/// With no such result it is an essay question. `tolerance` is a fraction of each answer.
std::string moodleQuestion(const lower::SolvedProblem& solved, const check::CheckedProblem& problem,
                           const check::Choices& choices, std::string_view variant,
                           double tolerance);

/// Whether Moodle can mark all that the problem asks for.
bool fitsGaps(const lower::SolvedProblem& solved);

} // namespace intrados::homework
