#pragma once

#include "lang/homework/spreadsheets/csv.hpp"
#include "lang/syntax/text/source.hpp"

#include <span>

namespace intrados::homework {

/// The headings that a column may have, the likeliest first: lower case, letters and digits only.
using Headings = std::vector<std::string_view>;

/// A heading in that form, without the words that make it a form's question: "What is your ID?".
std::string headingKey(std::string_view heading);

/// A table as a spreadsheet saved it: a workbook, or text in any encoding and with any delimiter.
struct Spreadsheet {
  std::shared_ptr<const syntax::Source> source;
  char delimiter = ',';
  /// The row near the top that heads the most wanted columns; the first row, if none heads any.
  CsvRow header;
  /// Those below the header, without any repeats of it.
  std::vector<CsvRow> rows;

  [[nodiscard]] std::optional<std::size_t> columnHeaded(const Headings& headings) const;
  [[nodiscard]] syntax::Span spanOf(const CsvRow& row) const {
    return {source, row.begin, row.end};
  }
};

/// `name` stands for the file in messages. Throws BadInput for what is no table, or is too large.
Spreadsheet readSpreadsheet(const std::string& name, std::string_view bytes,
                            std::span<const Headings> wanted);

} // namespace intrados::homework
