#pragma once

#include "lang/homework/asked.hpp"
#include "lang/homework/spreadsheets/local_number.hpp"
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
  /// The row holds all of a student's answers, and so replaces an earlier one.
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
  /// Why the row's cells cannot be told apart, if they cannot.
  std::optional<Phrase> fault;
};

/// A response with only its value, read from what was typed.
Response responseOf(std::string_view typed, DecimalMark mark);

struct Responses {
  std::vector<Response> all;
  /// Of columns that look like answers, and are none.
  std::vector<syntax::Diagnostic> warnings;
};

/// Reads a table with a row for each answer (student, problem, query, value and unit), or with a
/// row for each student and a column for each answer. `asked` is called only for the second.
/// Throws BadInput if the file or its header cannot be read, but never for a row.
Responses readResponses(const std::string& name, std::string_view bytes,
                        const std::function<std::span<const Asked>()>& asked = {});

} // namespace intrados::homework
