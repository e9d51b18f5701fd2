#pragma once

#include "lang/homework/spreadsheets/csv.hpp"
#include "lang/homework/spreadsheets/headings.hpp"

#include <tuple>

namespace intrados::homework {

/// One way of reading a file.
struct Layout {
  char delimiter = ',';
  std::size_t headerRow = 0;
  std::ptrdiff_t recognised = 0;
  std::size_t width = 0;
  std::ptrdiff_t overflowingRows = 0;

  /// With one column no delimiter shows in the header, and the best one splits no name.
  [[nodiscard]] auto merit() const { return std::tuple(recognised, width, -overflowingRows); }
};

/// Finds the header of a text, if this is its delimiter.
Layout layoutWith(char delimiter, std::string_view text, std::span<const Headings> wanted);

/// Whether a first row in which no heading is known looks like the rows below it.
bool looksLikeData(const CsvRow& first, std::span<const CsvRow> below);

/// The column that has the likeliest of the wanted headings. `keys` are from headingKey().
std::optional<std::size_t> firstHeaded(std::span<const std::string> keys, const Headings& wanted);

} // namespace intrados::homework
