#include "lang/homework/spreadsheets/layout.hpp"

#include "lang/homework/limits.hpp"
#include "lang/homework/spreadsheets/cell_content.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <map>

namespace intrados::homework {
namespace {

/// How many kinds of column a row heads. A student called Nome has an address beside the name.
std::ptrdiff_t headingsIn(const CsvRow& row, std::span<const Headings> wanted) {
  if (std::ranges::count(row.cells, Content::Address, contentOf) > 0) {
    return 0;
  }
  const std::vector<std::string> keys = mapped(row.cells, headingKey);
  const bool hasAnswers = std::ranges::any_of(
      row.cells, [](const std::string& cell) { return AnswerHeading(cell).namesResult(); });
  return (hasAnswers ? 1 : 0) + std::ranges::count_if(wanted, [&](const Headings& headings) {
           return firstHeaded(keys, headings).has_value();
         });
}

/// With no heading to go by, the table starts at the first row of the commonest width. Commas with
/// a space after them are those of `Surname, Given`.
Layout layoutByWidths(char delimiter, std::string_view text, std::span<const CsvRow> rows) {
  const auto widthOf = [](const CsvRow& row) { return row.cells.size(); };
  std::map<std::size_t, std::size_t> counts;
  std::size_t width = 0;
  for (const CsvRow& row : rows) {
    width = ++counts[widthOf(row)] > counts[width] ? widthOf(row) : width;
  }
  // A title has an empty line below it.
  std::size_t start = 0;
  for (std::size_t row = 1; row < std::min<std::size_t>(rows.size() / 2 + 1, 4); ++row) {
    start = rows[row].begin > rows[row - 1].end + 1 ? row : start;
  }
  const auto first = std::ranges::find_if(rows.subspan(start),
                                          [&](const CsvRow& row) { return widthOf(row) >= width; });
  const bool splitsNames =
      delimiter == ',' && width == 2 && text.find(", ") != std::string_view::npos &&
      usualContent(rows, 0) == Content::Words && usualContent(rows, 1) == Content::Words;
  return splitsNames || first == rows.end()
             ? Layout{delimiter}
             : Layout{delimiter, static_cast<std::size_t>(first - rows.begin()), 0, width};
}

} // namespace

Layout layoutWith(char delimiter, std::string_view text, std::span<const Headings> wanted) {
  constexpr std::size_t rowsSearched = 50;
  std::vector<CsvRow> rows = parseCsv(text, delimiter, rowsSearched);
  Layout layout = layoutByWidths(delimiter, text, rows);
  for (std::size_t index = 0; index < rows.size(); ++index) {
    if (const auto recognised = headingsIn(rows[index], wanted); recognised > layout.recognised) {
      layout = {delimiter, index, recognised, rows[index].cells.size()};
    }
  }
  if (layout.width == 1) {
    rows = parseCsv(text, delimiter, 2 * limits::students);
    layout.overflowingRows =
        std::ranges::count_if(std::span(rows).subspan(layout.headerRow), [](const CsvRow& row) {
          return row.cells.size() > 1 || row.hasOpenQuote;
        });
  }
  return layout;
}

bool looksLikeData(const CsvRow& first, std::span<const CsvRow> below) {
  for (std::size_t column = 0; column < first.cells.size(); ++column) {
    const Content own = contentOf(first.cells[column]);
    if (own == Content::Address) {
      return true;
    }
    const Content usual = below.empty() ? own : usualContent(below, column);
    const bool isShorter = own == Content::Words && !below.empty() &&
                           hasSeveralWords(below, column) &&
                           !hasSeveralWords(std::span(&first, 1), column);
    if (isShorter || (own != usual && own != Content::Empty && usual != Content::Empty)) {
      return false;
    }
  }
  return true;
}

std::optional<std::size_t> firstHeaded(std::span<const std::string> keys, const Headings& wanted) {
  const auto key = std::ranges::find_first_of(wanted.keys(), keys);
  return key == wanted.keys().end()
             ? std::nullopt
             : std::optional<std::size_t>(std::ranges::find(keys, *key) - keys.begin());
}

} // namespace intrados::homework
