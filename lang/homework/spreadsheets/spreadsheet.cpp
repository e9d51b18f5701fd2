#include "lang/homework/spreadsheets/spreadsheet.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/limits.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/syntax/text/encoding.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <tuple>

namespace intrados::homework {
namespace {

using Columns = std::vector<std::optional<std::size_t>>;

Columns columnsOf(const CsvRow& row, std::span<const Headings> wanted) {
  std::vector<std::string> headings;
  headings.reserve(row.cells.size());
  for (const std::string& cell : row.cells) {
    headings.push_back(lettersAndDigits(folded(cell), ""));
  }
  Columns columns(wanted.size());
  for (std::size_t index = 0; index < wanted.size(); ++index) {
    const auto heading = std::ranges::find_first_of(wanted[index], headings);
    if (heading != wanted[index].end()) {
      columns[index] = std::ranges::find(headings, *heading) - headings.begin();
    }
  }
  return columns;
}

/// One way of reading a file.
struct Layout {
  char delimiter = ',';
  std::size_t headerRow = 0;
  Columns columns;
  std::ptrdiff_t recognised = 0;
  std::size_t width = 0;
  std::ptrdiff_t overflowingRows = 0;

  /// With one column no delimiter shows in the header, and the best one splits no name.
  [[nodiscard]] auto merit() const { return std::tuple(recognised, width, -overflowingRows); }
};

Layout layoutWith(char delimiter, std::string_view text, std::span<const Headings> wanted) {
  constexpr std::size_t rowsSearched = 50;
  Layout layout{.delimiter = delimiter, .columns = Columns(wanted.size())};
  std::vector<CsvRow> rows = parseCsv(text, delimiter, rowsSearched);
  for (std::size_t index = 0; index < rows.size(); ++index) {
    Columns columns = columnsOf(rows[index], wanted);
    const auto recognised =
        std::ssize(columns) - std::ranges::count(columns, Columns::value_type());
    if (recognised > layout.recognised) {
      layout = {delimiter, index, std::move(columns), recognised, rows[index].cells.size()};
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

/// Where Cyrillic, Greek or Chinese was read as Windows-1252: four accented letters in a row.
std::optional<std::size_t> findGarbledText(std::string_view text) {
  constexpr std::size_t longestRun = 3;
  std::size_t run = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const auto byte = static_cast<unsigned char>(text[at]);
    const bool isSpace = text.substr(at).starts_with("\u00A0");
    run = byte < 0x80U || isSpace ? 0 : run + (byte >= 0xC0U ? 1 : 0);
    if (run > longestRun) {
      return at;
    }
  }
  return std::nullopt;
}

std::shared_ptr<const syntax::Source> sourceOf(const std::string& name, std::string_view bytes) {
  const syntax::Span nowhere{std::make_shared<const syntax::Source>(name, "")};
  if (bytes.size() > limits::tableBytes) {
    throw BadInput(nowhere,
                   fmt::format("this file is larger than {} MB", limits::tableBytes >> 20U),
                   "split it, or delete the columns that are not needed");
  }
  syntax::DecodedText decoded = syntax::decodeText(bytes);
  if (decoded.fault) {
    throw BadInput(nowhere, "this is not a CSV file: " + *decoded.fault,
                   "in the spreadsheet, choose Save As and then CSV");
  }
  auto source = std::make_shared<const syntax::Source>(name, std::move(decoded.text));
  if (decoded.encoding == syntax::Encoding::Windows1252) {
    if (const auto at = findGarbledText(source->text())) {
      throw BadInput({source, *at, *at}, "this file is in neither Unicode nor Windows-1252",
                     "in the spreadsheet, choose Save As and then CSV UTF-8");
    }
  }
  return source;
}

} // namespace

Spreadsheet readSpreadsheet(const std::string& name, std::string_view bytes,
                            std::span<const Headings> wanted) {
  Spreadsheet sheet{.source = sourceOf(name, bytes)};
  const std::string_view text = sheet.source->text();
  Layout best = layoutWith(',', text, wanted);
  for (const char delimiter : {';', '\t', '|'}) {
    Layout layout = layoutWith(delimiter, text, wanted);
    if (layout.merit() > best.merit()) {
      best = std::move(layout);
    }
  }
  sheet.delimiter = best.delimiter;
  sheet.columns = std::move(best.columns);
  sheet.rows = parseCsv(text, best.delimiter);
  if (!sheet.rows.empty()) {
    sheet.header = sheet.rows[best.headerRow];
    // The header comes again wherever files were joined end to end.
    std::erase_if(sheet.rows, [&](const CsvRow& row) {
      return row.begin < sheet.header.begin || row.cells == sheet.header.cells;
    });
  }
  return sheet;
}

} // namespace intrados::homework
