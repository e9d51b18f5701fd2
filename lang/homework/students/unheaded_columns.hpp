#pragma once

#include "lang/homework/students/identity_columns.hpp"
#include "lang/homework/students/student_index.hpp"

namespace intrados::homework {

// Columns whose headings are unknown or missing are told by what they hold. Both functions set the
// sheet's `readAs`, and add a note of each guess to its warnings.

/// In a roster: addresses, numbers that differ from row to row, and names. Throws UnclearColumns
/// where several could be the ids and nothing else tells the students apart.
void findStudentsByLooks(Spreadsheet& sheet, std::size_t firstColumn);

/// In a file of answers: the columns whose cells are students of the class. `isTaken` marks those
/// that hold answers. Throws UnclearColumns where small numbers could as well be a count.
void findStudentsOfClass(Spreadsheet& sheet, const StudentIndex& students,
                         const std::vector<bool>& isTaken);

} // namespace intrados::homework
