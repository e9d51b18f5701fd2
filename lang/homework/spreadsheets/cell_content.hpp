#pragma once

#include "lang/homework/spreadsheets/csv.hpp"

namespace intrados::homework {

/// What a cell looks like, whatever its heading.
enum class Content : std::uint8_t {
  Empty,
  Address, ///< of email
  Time,    ///< a date, with or without the hour
  Code,    ///< one word with digits in it, such as a student's number
  Words,   ///< letters alone, such as a name
  Other,
};

Content contentOf(std::string_view cell);

/// What nearly all the filled cells of a column hold; Other if they differ.
Content usualContent(std::span<const CsvRow> rows, std::size_t column);

/// Whether most cells of a column have several words, as whole names do.
bool hasSeveralWords(std::span<const CsvRow> rows, std::size_t column);

} // namespace intrados::homework
