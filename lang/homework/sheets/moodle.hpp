#pragma once

#include "lang/lower/solved_problem.hpp"

namespace intrados::homework {

// Moodle XML is: moodleOpening, then a category and its questions for each problem, then
// moodleClosing. A quiz takes a random question from each category.

inline constexpr std::string_view moodleName = "moodle.xml";
inline constexpr std::string_view moodleOpening =
    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n";
inline constexpr std::string_view moodleClosing = "</quiz>\n";

/// Files the questions that follow under `homework`/Problem `number`.
std::string moodleCategory(std::string_view homework, std::size_t number);

/// A cloze question with a gap for each numeric result, and the solution as general feedback.
/// With no such result it is an essay question. `tolerance` is a fraction of each answer.
std::string moodleQuestion(const lower::SolvedProblem& solved, std::string_view variant,
                           double tolerance);

/// Whether Moodle can mark all that the problem asks for.
bool fitsGaps(const lower::SolvedProblem& solved);

} // namespace intrados::homework
