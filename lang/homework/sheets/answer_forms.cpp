#include "lang/homework/sheets/answer_forms.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/spreadsheets/csv.hpp"
#include "lang/homework/spreadsheets/spreadsheet.hpp"
#include "lang/report/wording/wording.hpp"

#include <algorithm>
#include <array>

namespace intrados::homework {

std::string blankAnswerSheet(std::span<const Student> students, std::span<const Asked> asked) {
  std::vector<std::string> cells{"student", "name"};
  std::ranges::transform(asked, std::back_inserter(cells), &Asked::heading);
  std::string csv = csvLine(cells);
  for (const Student& student : students) {
    std::ranges::fill(cells, "");
    cells[0] = student.id;
    cells[1] = student.name;
    csv += csvLine(cells);
  }
  // Without the mark, Excel reads θ and · as Windows-1252.
  const bool ascii = std::ranges::all_of(csv, [](unsigned char byte) { return byte < 0x80U; });
  return ascii ? csv : "\uFEFF" + csv;
}

bool isFilledIn(std::string_view answerSheet) {
  try {
    const std::array<Headings, 2> wanted{"student", "name"};
    return std::ranges::any_of(
        readSpreadsheet("", answerSheet, wanted).rows, [&](const CsvRow& row) {
          return std::ranges::any_of(
              std::span(row.cells).subspan(std::min(wanted.size(), row.cells.size())),
              [](const std::string& cell) { return !cell.empty(); });
        });
  } catch (const BadInput&) {
    return true;
  }
}

std::string questionList(std::span<const Asked> asked) {
  std::string list = report::wordedPlainly("form.student"_phrase) + '\n';
  for (const Asked& each : asked) {
    list += each.heading() + (each.noun.empty() ? "" : ": " + each.noun) + '\n';
  }
  return list;
}

} // namespace intrados::homework
