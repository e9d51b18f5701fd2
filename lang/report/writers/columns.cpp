#include "lang/report/writers/columns.hpp"

#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include "lang/syntax/text/characters.hpp"

#include <algorithm>

namespace intrados::report {
namespace {

struct ColumnNeeds {
  std::size_t natural = 1;
  /// With its text wrapped as far as is still readable.
  std::size_t least = 1;
};

/// A heading wraps between its words, but not inside its maths.
std::size_t longestWord(const Text& text) {
  std::size_t longest = 0;
  std::size_t word = 0;
  for (const auto& part : text) {
    const std::string* words = std::get_if<std::string>(&part);
    for (const char byte : words != nullptr ? *words : toUnicode(Text{part})) {
      word = byte == ' ' && words != nullptr ? 0 : word + (syntax::startsCharacter(byte) ? 1 : 0);
      longest = std::max(longest, word);
    }
  }
  return longest;
}

ColumnNeeds needsOf(const Grid& grid, std::size_t column) {
  constexpr std::size_t narrowestText = 22;

  std::size_t cells = 1;
  for (const std::vector<Text>& row : grid.rows) {
    cells = std::max(cells, displayWidth(toUnicode(row[column])));
  }
  const Text& title = grid.columns[column].heading;
  const std::size_t heading = displayWidth(toUnicode(title));
  return {std::max(cells, heading),
          std::max(grid.columns[column].numeric ? cells : std::min(cells, narrowestText),
                   std::min(longestWord(title), narrowestText))};
}

/// Shares out what the line has to spare among the columns that wrap.
void widen(Panel& panel, const std::vector<ColumnNeeds>& needs, std::size_t spare) {
  for (bool grew = true; grew;) {
    grew = false;
    for (PlacedColumn& column : panel) {
      if (spare > 0 && column.width < needs[column.index].natural) {
        ++column.width;
        --spare;
        grew = true;
      }
    }
  }
}

} // namespace

std::vector<Panel> panelsOf(const Grid& grid, std::size_t width, std::size_t gap) {
  std::vector<ColumnNeeds> needs;
  needs.reserve(grid.columns.size());
  for (std::size_t column = 0; column < grid.columns.size(); ++column) {
    needs.push_back(needsOf(grid, column));
  }
  std::vector<Panel> panels;
  for (std::size_t next = 1; !needs.empty() && (panels.empty() || next < needs.size());) {
    Panel panel{{0, needs.front().least}};
    std::size_t used = panel.front().width;
    while (next < needs.size() && (panel.size() == 1 || used + gap + needs[next].least <= width)) {
      panel.push_back({next, needs[next].least});
      used += gap + needs[next].least;
      ++next;
    }
    widen(panel, needs, width - std::min(width, used));
    panels.push_back(std::move(panel));
  }
  return panels;
}

} // namespace intrados::report
