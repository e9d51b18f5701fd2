#pragma once

#include "lang/homework/asked.hpp"
#include "lang/homework/spreadsheets/local_number.hpp"
#include "lang/homework/spreadsheets/spreadsheet.hpp"
#include "lang/homework/spreadsheets/timestamp.hpp"

#include <functional>
#include <memory>

namespace intrados::homework {

/// A row of an answer file: who sent it, and when.
struct Sender {
  /// The surest first.
  std::vector<Identity> identities;
  Timestamp time;
  syntax::Span span;
  /// The row has a cell for each of a student's answers.
  bool isWholeSheet = false;

  /// As they named themselves.
  [[nodiscard]] std::string typed() const;
};

/// One answer.
struct Response {
  std::shared_ptr<const Sender> sender;
  std::string problem;
  std::string query;
  /// With a decimal point, and no marks between the thousands.
  std::string value;
  std::string unit;
  /// Of a value that spreadsheets mean in two ways; see Readings.
  std::optional<std::string> otherReading;
  /// Why the value is not as it was typed, if it is not.
  std::optional<Phrase> fault;
  /// What may have been typed, where there is a fault. One that is right earns the mark.
  std::vector<std::string> guesses;
  /// The heading that the unit comes from, which is the lecturer's and not the student's.
  std::shared_ptr<const syntax::Span> headingOfUnit;
};

/// A response with only its value, read from what was typed.
Response responseOf(std::string_view typed, DecimalMark mark);

struct Responses {
  std::vector<Response> all;
  /// Of columns that look like answers and are none, and of columns that were guessed at.
  std::vector<syntax::Diagnostic> warnings;
  std::vector<ColumnReading> columns;
  /// How many columns are headed as answers to something that was not asked.
  std::size_t strayColumns = 0;
};

/// What a file of answers is read against.
struct Expected {
  std::span<const Student> students;
  /// Called only for a table with a column for each answer.
  std::function<std::span<const Asked>()> asked;
  std::span<const ColumnChoice> choices;
};

/// Reads a table with a row for each answer (student, problem, query, value and unit), or with a
/// row for each student and a column for each answer. Throws BadInput if the file or its header
/// cannot be read, but never for a row.
Responses readResponses(const std::string& name, std::string_view bytes,
                        const Expected& expected = {});

/// Those by which the header of such a table is found.
std::vector<Headings> responseHeadings();

} // namespace intrados::homework
