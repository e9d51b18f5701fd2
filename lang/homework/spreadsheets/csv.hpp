#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace intrados::homework {

struct CsvRow {
  /// Tidied, without any empty ones at the end.
  std::vector<std::string> cells;
  /// Where the row lies in the text.
  std::size_t begin = 0;
  std::size_t end = 0;
  /// A quotation mark opens a cell and nothing closes it; the mark was taken as text.
  bool hasOpenQuote = false;

  /// Empty for a column that the file or this row does not have.
  [[nodiscard]] std::string_view cell(std::optional<std::size_t> column) const {
    return column && *column < cells.size() ? std::string_view(cells[*column]) : "";
  }
};

/// The first `limit` rows that are not empty, of text whose line ends are `\n`.
std::vector<CsvRow> parseCsv(std::string_view text, char delimiter,
                             std::size_t limit = std::string::npos);

/// One line of comma-separated cells. A cell that a spreadsheet would run as a formula gets an
/// apostrophe in front, which parseCsv() takes off again; a plain number or a lone dash is left
/// alone.
std::string csvLine(std::initializer_list<std::string_view> cells);

enum class Quoting : std::uint8_t { WhereNeeded, Always };
std::string csvLine(std::span<const std::string> cells, Quoting quoting = Quoting::WhereNeeded);

/// As in `-12.5` and `+3e-4`.
bool isPlainNumber(std::string_view text);
/// None for any other text, and for a number that no double holds.
std::optional<double> plainNumber(std::string_view text);

} // namespace intrados::homework
