#pragma once

#include "lang/homework/asked.hpp"

namespace intrados::homework {

inline constexpr std::string_view answerSheetName = "answer-sheet.csv";
inline constexpr std::string_view questionListName = "questions.txt";

/// A row for each student and an empty column for each answer.
std::string blankAnswerSheet(std::span<const Student> students, std::span<const Asked> asked);

/// Whether someone has typed into such a sheet, or saved something else under its name.
bool isFilledIn(std::string_view answerSheet);

/// A line for each question of an online form, whose export can then be marked as it is.
std::string questionList(std::span<const Asked> asked);

} // namespace intrados::homework
