#include "lang/homework/spreadsheets/responses.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/spreadsheets/local_number.hpp"
#include "lang/homework/spreadsheets/roster.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>

namespace intrados::homework {
namespace {

enum ResponseColumn : std::uint8_t { StudentAt, ProblemAt, QueryAt, ValueAt, UnitAt };

std::array<Headings, 5> responseHeadings() {
  Headings student = idHeadings();
  student.insert(student.end(), nameHeadings().begin(), nameHeadings().end());
  return {student, Headings{"problem", "problemnumber", "problemno", "question"},
          Headings{"query", "quantity"}, Headings{"value", "answer", "response"},
          Headings{"unit", "units"}};
}

/// Whoever types `Q(5 m, left)` into a text editor does not put quotation marks round it.
void rejoinQuery(CsvRow& row, std::size_t column) {
  constexpr int mostCommas = 4;
  for (int joined = 0; joined < mostCommas && column + 1 < row.cells.size(); ++joined) {
    std::string& query = row.cells[column];
    if (std::ranges::count(query, '(') <= std::ranges::count(query, ')')) {
      return;
    }
    query += ", " + row.cells[column + 1];
    row.cells.erase(row.cells.begin() + static_cast<std::ptrdiff_t>(column) + 1);
  }
}

/// The mark that most of the unmistakable numbers use.
DecimalMark decimalMarkOf(const Spreadsheet& sheet) {
  std::ptrdiff_t commasOverPoints = 0;
  for (const CsvRow& row : sheet.rows) {
    if (const auto mark = evidentDecimalMark(row.cell(sheet.columns[ValueAt]))) {
      commasOverPoints += *mark == DecimalMark::Comma ? 1 : -1;
    }
  }
  const bool comma = commasOverPoints == 0 ? sheet.delimiter == ';' : commasOverPoints > 0;
  return comma ? DecimalMark::Comma : DecimalMark::Point;
}

Response responseOf(const Spreadsheet& sheet, const CsvRow& row, DecimalMark mark) {
  const auto cell = [&](ResponseColumn column) {
    return std::string(row.cell(sheet.columns[column]));
  };
  Readings readings = readLocalNumbers(cell(ValueAt), mark);
  Response response{.student = cell(StudentAt),
                    .problem = cell(ProblemAt),
                    .query = cell(QueryAt),
                    .value = std::move(readings.text),
                    .unit = cell(UnitAt),
                    .otherReading = std::move(readings.other),
                    .span = sheet.spanOf(row)};
  if (sheet.delimiter == ',' && isPlainNumber(response.value) && isPlainNumber(response.unit) &&
      response.unit != "1") {
    response.fault = "mark.split_value"_phrase;
  } else if (row.hasOpenQuote) {
    response.fault = "mark.open_quote"_phrase;
  }
  return response;
}

} // namespace

std::vector<Response> readResponses(const std::string& name, std::string_view bytes) {
  const std::array<Headings, 5> wanted = responseHeadings();
  Spreadsheet sheet = readSpreadsheet(name, bytes, wanted);
  for (std::size_t column = 0; column < wanted.size(); ++column) {
    if (!sheet.columns[column]) {
      throw BadInput(sheet.spanOf(sheet.header),
                     fmt::format("the answers have no column headed `{}`", wanted[column].front()),
                     "the header must name student, problem, query, value and unit");
    }
  }
  if (sheet.delimiter == ',') {
    for (CsvRow& row : sheet.rows) {
      rejoinQuery(row, *sheet.columns[QueryAt]);
    }
  }
  const DecimalMark mark = decimalMarkOf(sheet);
  std::vector<Response> responses;
  responses.reserve(sheet.rows.size());
  for (const CsvRow& row : sheet.rows) {
    responses.push_back(responseOf(sheet, row, mark));
  }
  return responses;
}

} // namespace intrados::homework
