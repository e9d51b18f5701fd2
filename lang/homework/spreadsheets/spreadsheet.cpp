#include "lang/homework/spreadsheets/spreadsheet.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/limits.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/workbook.hpp"
#include "lang/report/archive/zip.hpp"
#include "lang/syntax/text/encoding.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <tuple>

namespace intrados::homework {
namespace {

using Columns = std::vector<std::optional<std::size_t>>;

Columns columnsOf(const CsvRow& row, std::span<const Headings> wanted) {
  const std::vector<std::string> headings = mapped(row.cells, headingKey);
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
  std::ptrdiff_t recognised = 0;
  std::size_t width = 0;
  std::ptrdiff_t overflowingRows = 0;

  /// With one column no delimiter shows in the header, and the best one splits no name.
  [[nodiscard]] auto merit() const { return std::tuple(recognised, width, -overflowingRows); }
};

Layout layoutWith(char delimiter, std::string_view text, std::span<const Headings> wanted) {
  constexpr std::size_t rowsSearched = 50;
  Layout layout{.delimiter = delimiter};
  std::vector<CsvRow> rows = parseCsv(text, delimiter, rowsSearched);
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const Columns columns = columnsOf(rows[index], wanted);
    const auto recognised =
        std::ssize(columns) - std::ranges::count(columns, Columns::value_type());
    if (recognised > layout.recognised) {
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

using SharedSource = std::shared_ptr<const syntax::Source>;

[[noreturn]] void refuseFile(const std::string& name, std::string message, std::string hint) {
  throw BadInput({std::make_shared<const syntax::Source>(name, "")}, std::move(message),
                 std::move(hint));
}

[[noreturn]] void refuseSize(const std::string& name, std::string_view when) {
  refuseFile(name, fmt::format("this file is larger than {} MB{}", limits::tableBytes >> 20U, when),
             "split it, or delete the columns that are not needed");
}

SharedSource sourceOfText(const std::string& name, std::string_view bytes) {
  syntax::DecodedText decoded = syntax::decodeText(bytes);
  if (decoded.fault) {
    refuseFile(name, "this is not a CSV file or an .xlsx workbook: " + *decoded.fault,
               "in the spreadsheet, choose Save As and then CSV or Excel Workbook");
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

std::vector<SharedSource> sourcesOfWorkbook(const std::string& name, std::string_view bytes) {
  std::vector<SharedSource> sources;
  std::string fault = "it holds no sheet";
  try {
    for (std::string& csv : sheetsAsCsv(bytes)) {
      sources.push_back(std::make_shared<const syntax::Source>(name, std::move(csv)));
    }
  } catch (const report::OversizedZip&) {
    refuseSize(name, " once unpacked");
  } catch (const report::DamagedZip& damage) {
    fault = damage.what();
  }
  if (sources.empty()) {
    refuseFile(name, "this is not a CSV file or an .xlsx workbook: " + fault,
               "in the spreadsheet, choose Save As and then CSV or Excel Workbook");
  }
  return sources;
}

} // namespace

Spreadsheet readSpreadsheet(const std::string& name, std::string_view bytes,
                            std::span<const Headings> wanted) {
  if (bytes.size() > limits::tableBytes) {
    refuseSize(name, "");
  }
  const bool workbook = report::isZip(bytes);
  Spreadsheet sheet;
  Layout best;
  for (const SharedSource& source :
       workbook ? sourcesOfWorkbook(name, bytes) : std::vector{sourceOfText(name, bytes)}) {
    for (const char delimiter : std::string_view(workbook ? "," : ",;\t|")) {
      const Layout layout = layoutWith(delimiter, source->text(), wanted);
      // Of several sheets it is the first with such a header, and not the widest.
      const bool better =
          workbook ? layout.recognised > 0 && best.recognised == 0 : layout.merit() > best.merit();
      if (!sheet.source || better) {
        best = layout;
        sheet.source = source;
      }
    }
  }
  const std::string_view text = sheet.source->text();
  sheet.delimiter = best.delimiter;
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

std::string headingKey(std::string_view heading) {
  std::string key = lettersAndDigits(folded(heading), "");
  for (const std::string_view opening : {"please", "enter", "whatis", "your"}) {
    key.erase(0, key.starts_with(opening) ? opening.size() : 0);
  }
  return key;
}

std::optional<std::size_t> Spreadsheet::columnHeaded(const Headings& headings) const {
  return columnsOf(header, std::span(&headings, 1)).front();
}

} // namespace intrados::homework
