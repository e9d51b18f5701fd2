#include "lang/homework/spreadsheets/spreadsheet.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/limits.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/layout.hpp"
#include "lang/homework/spreadsheets/workbook.hpp"
#include "lang/report/archive/zip.hpp"
#include "lang/syntax/text/characters.hpp"
#include "lang/syntax/text/encoding.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <array>
#include <fmt/format.h>

namespace intrados::homework {
namespace {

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

/// The text of a file, or of one sheet of a workbook.
struct Page {
  SharedSource source;
  std::vector<std::size_t> linesOfBareFormulas;
};

std::vector<Page> pagesOfWorkbook(const std::string& name, std::string_view bytes) {
  std::vector<Page> sources;
  std::string fault = "it holds no sheet";
  try {
    for (SheetText& sheet : sheetsAsCsv(bytes)) {
      sources.push_back({std::make_shared<const syntax::Source>(name, std::move(sheet.csv)),
                         std::move(sheet.linesOfBareFormulas)});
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

void takeHeader(Spreadsheet& sheet, const Layout& layout) {
  sheet.rows.erase(sheet.rows.begin(),
                   sheet.rows.begin() + static_cast<std::ptrdiff_t>(layout.headerRow));
  sheet.header = sheet.rows.front();
  if (layout.recognised == 0 && looksLikeData(sheet.header, std::span(sheet.rows).subspan(1))) {
    const auto widest =
        std::ranges::max(mapped(sheet.rows, [](const CsvRow& row) { return row.cells.size(); }));
    sheet.header.cells.assign(widest, "");
  }
  // The header comes again wherever files were joined end to end.
  std::erase_if(sheet.rows, [&](const CsvRow& row) { return row.cells == sheet.header.cells; });
}

void follow(const ColumnChoice& choice, Spreadsheet& sheet) {
  const std::vector<std::string>& headings = sheet.header.cells;
  const auto headed = std::ranges::find(headings, folded(choice.column), folded);
  const std::uint64_t column = headed != headings.end()
                                   ? static_cast<std::uint64_t>(headed - headings.begin())
                                   : syntax::wholeNumber(choice.column).value_or(0) - 1;
  if (column >= headings.size()) {
    throw BadInput(
        sheet.spanOf(sheet.header), fmt::format("this file has no column `{}`", choice.column),
        fmt::format("name one by its heading, or by its number from 1 to {}", headings.size()));
  }
  const std::string meaning = folded(choice.meaning);
  if (std::ranges::count(columnMeanings(), meaning) == 0 && !AnswerHeading(meaning).problem) {
    throw BadInput({}, fmt::format("a column cannot be read as `{}`", choice.meaning),
                   fmt::format("say {}, or an answer's heading such as `1 H (kN)`",
                               joined(columnMeanings(), ", ")));
  }
  sheet.readAs[static_cast<std::size_t>(column)] = choice.meaning;
  sheet.isChosen[static_cast<std::size_t>(column)] = true;
}

} // namespace

std::span<const std::string_view> columnMeanings() {
  static constexpr auto meanings =
      std::to_array<std::string_view>({"ignore", "id", "login", "email", "name", "first name",
                                       "last name", "time", "problem", "query", "value", "unit"});
  return meanings;
}

Spreadsheet readSpreadsheet(const std::string& name, std::string_view bytes,
                            std::span<const Headings> wanted,
                            std::span<const ColumnChoice> choices) {
  if (bytes.size() > limits::tableBytes) {
    refuseSize(name, "");
  }
  const bool workbook = report::isZip(bytes);
  Page chosen;
  Layout best;
  for (const Page& page :
       workbook ? pagesOfWorkbook(name, bytes) : std::vector{Page{sourceOfText(name, bytes)}}) {
    for (const char delimiter : std::string_view(workbook ? "," : ",;\t|")) {
      const Layout layout = layoutWith(delimiter, page.source->text(), wanted);
      // Of several sheets it is the first with such a header, and not the widest.
      const bool better =
          workbook ? layout.recognised > 0 && best.recognised == 0 : layout.merit() > best.merit();
      if (!chosen.source || better) {
        best = layout;
        chosen = page;
      }
    }
  }
  Spreadsheet sheet{.source = chosen.source,
                    .delimiter = best.delimiter,
                    .rows = parseCsv(chosen.source->text(), best.delimiter)};
  if (!sheet.rows.empty()) {
    takeHeader(sheet, best);
  }
  sheet.readAs = sheet.header.cells;
  sheet.isChosen.resize(sheet.readAs.size());
  for (const ColumnChoice& choice : choices) {
    follow(choice, sheet);
  }
  for (const std::size_t line : chosen.linesOfBareFormulas) {
    sheet.warnings.push_back(
        syntax::warning(syntax::spanOfLine(sheet.source, line),
                        "a formula in this row has no stored value, so the formula itself is read",
                        "open the workbook in a spreadsheet and save it, which stores the values"));
  }
  return sheet;
}

std::optional<std::size_t> Spreadsheet::columnHeaded(const Headings& headings) const {
  return firstHeaded(mapped(readAs, headingKey), headings);
}

std::string Spreadsheet::nameOf(std::size_t column) const {
  return header.cells[column].empty() ? fmt::format("column {}", column + 1)
                                      : fmt::format("the column `{}`", header.cells[column]);
}

std::vector<ColumnReading> Spreadsheet::readings() const {
  std::vector<ColumnReading> columns;
  for (std::size_t column = 0; column < readAs.size(); ++column) {
    const auto filled =
        std::ranges::find_if(rows, [&](const CsvRow& row) { return !row.cell(column).empty(); });
    columns.push_back(
        {header.cells[column], std::string(filled == rows.end() ? "" : filled->cell(column))});
  }
  return columns;
}

} // namespace intrados::homework
