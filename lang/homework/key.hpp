#pragma once

#include "lang/lower/solved_problem.hpp"

namespace intrados::homework {

/// The key's name in a homework's folder, and its first line.
inline constexpr std::string_view keyName = "answers.csv";
inline constexpr std::string_view keyHeader = "student,problem,query,value,unit\n";

/// The results that a student is asked for, each once.
std::vector<const lower::Result*> askedResults(const lower::SolvedProblem& solved);

/// The lines of the key for one student's problem. Given as answers, they earn full marks.
std::string keyLines(std::string_view student, const lower::SolvedProblem& solved);

/// A number, or an expression in the language's syntax.
std::string spellValue(const Value& value, int digits);

} // namespace intrados::homework
