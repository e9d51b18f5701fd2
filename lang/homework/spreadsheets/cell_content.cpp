#include "lang/homework/spreadsheets/cell_content.hpp"

#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/timestamp.hpp"

#include <algorithm>
#include <map>

namespace intrados::homework {

Content contentOf(std::string_view cell) {
  constexpr std::size_t longestCode = 24;
  constexpr std::size_t longestWords = 80;
  const auto holds = [&](std::string_view letters) {
    return cell.find_first_of(letters) != std::string_view::npos;
  };
  if (cell.empty()) {
    return Content::Empty;
  }
  if (!holds(" ") && cell.find('.', cell.find('@')) != std::string_view::npos) {
    return Content::Address;
  }
  if (holds("0123456789")) {
    if (!isPlainNumber(cell) && Timestamp(cell).isKnown()) {
      return Content::Time;
    }
    const bool isDecimal = holds(".") && isPlainNumber(cell);
    return cell.size() <= longestCode && !isDecimal && !holds(" ,:=()") ? Content::Code
                                                                        : Content::Other;
  }
  const bool isName = cell.size() <= longestWords && !holds("<>{}[]=#:;/\\_*@|") &&
                      !lettersAndDigits(cell, "").empty();
  return isName ? Content::Words : Content::Other;
}

Content usualContent(std::span<const CsvRow> rows, std::size_t column) {
  constexpr std::size_t enoughRows = 200;
  std::map<Content, std::size_t> counts;
  std::size_t filled = 0;
  for (const CsvRow& row : rows.first(std::min(rows.size(), enoughRows))) {
    if (const Content content = contentOf(row.cell(column)); content != Content::Empty) {
      ++counts[content];
      ++filled;
    }
  }
  const auto usual =
      std::ranges::find_if(counts, [&](const auto& each) { return 5 * each.second >= 4 * filled; });
  return filled == 0 ? Content::Empty : usual == counts.end() ? Content::Other : usual->first;
}

bool hasSeveralWords(std::span<const CsvRow> rows, std::size_t column) {
  const auto several = std::ranges::count_if(rows, [&](const CsvRow& row) {
    return row.cell(column).find(' ') != std::string_view::npos;
  });
  return 5 * several >= 4 * std::ssize(rows);
}

} // namespace intrados::homework
