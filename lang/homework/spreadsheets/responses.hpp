#pragma once

#include "lang/syntax/text/source.hpp"
#include "solver/derivation/remark.hpp"

#include <optional>

namespace intrados::homework {

/// One row of an answer file.
struct Response {
  std::string student;
  std::string problem;
  std::string query;
  /// With a decimal point, and no marks between the thousands.
  std::string value;
  std::string unit;
  /// Of a value that spreadsheets mean in two ways; see Readings.
  std::optional<std::string> otherReading;
  /// Why the row's cells cannot be told apart, if they cannot.
  std::optional<Phrase> fault;
  syntax::Span span;
};

/// The rows of a CSV file with the columns student, problem, query, value and unit.
/// Throws BadInput if the file or its header cannot be read, but never for a row.
std::vector<Response> readResponses(const std::string& name, std::string_view bytes);

} // namespace intrados::homework
