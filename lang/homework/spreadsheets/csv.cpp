#include "lang/homework/spreadsheets/csv.hpp"

#include "lang/homework/spreadsheets/cell_text.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace intrados::homework {
namespace {

bool startsFormula(std::string_view text) {
  const std::size_t first = text.find_first_not_of('\'');
  return first != std::string_view::npos &&
         std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos;
}

/// Takes off what keeps a cell as text in a spreadsheet: '=1+1 and ="007".
std::string unguarded(std::string cell) {
  if (cell.starts_with('\'') && startsFormula(cell)) {
    return cell.substr(1);
  }
  if (cell.size() > 3 && cell.starts_with("=\"") && cell.find('"', 2) == cell.size() - 1) {
    return cell.substr(2, cell.size() - 3);
  }
  return cell;
}

class CsvReader {
public:
  CsvReader(std::string_view text, char delimiter) : text_(text), ends_{delimiter, '\n'} {}

  [[nodiscard]] bool atEnd() const { return at_ >= text_.size(); }

  CsvRow readRow() {
    CsvRow row{.begin = at_};
    do {
      row.cells.push_back(unguarded(tidied(readCell(row))));
      row.end = at_++;
    } while (!endsLine(row.end));
    while (!row.cells.empty() && row.cells.back().empty()) {
      row.cells.pop_back();
    }
    return row;
  }

private:
  [[nodiscard]] bool endsLine(std::size_t at) const {
    return at >= text_.size() || text_[at] == '\n';
  }
  [[nodiscard]] std::size_t afterSpaces(std::size_t at) const {
    return std::min(text_.find_first_not_of(' ', at), text_.size());
  }

  std::string readCell(CsvRow& row) {
    const std::size_t first = afterSpaces(at_);
    const bool opensQuote = first < text_.size() && text_[first] == '"';
    if (opensQuote) {
      if (std::optional<std::string> quoted = readQuoted(first + 1)) {
        return std::move(*quoted);
      }
    }
    at_ = std::min(text_.find_first_of(ends_, first), text_.size());
    const std::string_view cell = text_.substr(first, at_ - first);
    row.hasOpenQuote = row.hasOpenQuote || (opensQuote && std::ranges::count(cell, '"') % 2 == 1);
    return std::string(cell);
  }

  /// None unless the closing mark ends the cell, so that a stray one swallows no rows.
  std::optional<std::string> readQuoted(std::size_t from) {
    std::string cell;
    for (std::size_t mark = text_.find('"', from); mark != std::string_view::npos;
         mark = text_.find('"', from)) {
      cell += text_.substr(from, mark - from);
      if (text_.substr(mark + 1, 1) != "\"") {
        const std::size_t next = afterSpaces(mark + 1);
        if (!endsLine(next) && text_[next] != ends_.front()) {
          break;
        }
        at_ = next;
        return cell;
      }
      cell += '"';
      from = mark + 2;
    }
    return std::nullopt;
  }

  std::string_view text_;
  /// The delimiter and the line end.
  std::string ends_;
  std::size_t at_ = 0;
};

void appendCell(std::string& line, std::string_view cell, Quoting quoting) {
  // A spreadsheet set to another language splits at semicolons too.
  const bool quoted =
      quoting == Quoting::Always || cell.find_first_of(",;\"\t\r\n") != std::string_view::npos;
  line += quoted ? "\"" : "";
  line += startsFormula(cell) && !isPlainNumber(cell) && cell != "-" ? "'" : "";
  for (const char letter : cell) {
    line.append(letter == '"' ? 2 : 1, letter);
  }
  line += quoted ? "\"," : ",";
}

template <typename Cells> std::string lineOfCells(const Cells& cells, Quoting quoting) {
  std::string line;
  for (const std::string_view cell : cells) {
    appendCell(line, cell, quoting);
  }
  line.resize(std::max<std::size_t>(line.size(), 1));
  line.back() = '\n';
  return line;
}

bool skipDigits(std::string_view& text) {
  const std::size_t count = std::min(text.find_first_not_of("0123456789"), text.size());
  text.remove_prefix(count);
  return count > 0;
}

bool skipOneOf(std::string_view& text, std::string_view marks) {
  const bool found = !text.empty() && marks.find(text.front()) != std::string_view::npos;
  text.remove_prefix(found ? 1 : 0);
  return found;
}

} // namespace

std::vector<CsvRow> parseCsv(std::string_view text, char delimiter, std::size_t limit) {
  std::vector<CsvRow> rows;
  for (CsvReader reader(text, delimiter); !reader.atEnd() && rows.size() < limit;) {
    CsvRow row = reader.readRow();
    if (!row.cells.empty()) {
      rows.push_back(std::move(row));
    }
  }
  return rows;
}

std::string csvLine(std::initializer_list<std::string_view> cells) {
  return lineOfCells(cells, Quoting::WhereNeeded);
}

std::string csvLine(std::span<const std::string> cells, Quoting quoting) {
  return lineOfCells(cells, quoting);
}

bool isPlainNumber(std::string_view text) {
  skipOneOf(text, "+-");
  const bool whole = skipDigits(text);
  const bool fraction = skipOneOf(text, ".") && skipDigits(text);
  if (skipOneOf(text, "eE")) {
    skipOneOf(text, "+-");
    if (!skipDigits(text)) {
      return false;
    }
  }
  return (whole || fraction) && text.empty();
}

std::optional<double> plainNumber(std::string_view text) {
  // The program never leaves the C locale, and libc++ has no from_chars for doubles.
  const double number =
      isPlainNumber(text) ? std::strtod(std::string(text).c_str(), nullptr) : HUGE_VAL;
  return std::isfinite(number) ? std::optional(number) : std::nullopt;
}

} // namespace intrados::homework
