#pragma once

#include "lang/report/document/article.hpp"

namespace intrados::report {

struct PlacedColumn {
  std::size_t index = 0;
  /// In characters.
  std::size_t width = 0;
};

/// Some columns of a table, side by side.
using Panel = std::vector<PlacedColumn>;

/// Fits a table to a line of `width` characters, with `gap` between columns. Headings, words and
/// formulas wrap; if that is not enough, there are several panels, each led by the first column.
std::vector<Panel> panelsOf(const Grid& grid, std::size_t width, std::size_t gap);

} // namespace intrados::report
