#pragma once

#include "lang/homework/bad_input.hpp"
#include "lang/homework/spreadsheets/csv.hpp"
#include "lang/homework/spreadsheets/headings.hpp"

#include <span>

namespace intrados::homework {

/// The lecturer's word on what a column holds.
struct ColumnChoice {
  /// Its heading, or its number from 1.
  std::string column;
  /// One of columnMeanings(), or the heading of an answer.
  std::string meaning;
};

/// `id`, `email`, `time`, `ignore` and the rest.
std::span<const std::string_view> columnMeanings();

/// What a column was taken for.
struct ColumnReading {
  std::string heading;
  /// Its first cell that is not empty.
  std::string sample;
  /// As in a ColumnChoice.
  std::string meaning = "ignore";
};

/// Refuses a table that a ColumnChoice could make usable.
class UnclearColumns : public BadInput {
public:
  UnclearColumns(std::vector<syntax::Diagnostic> faults, std::vector<ColumnReading> columns)
      : BadInput(std::move(faults)), columns_(std::move(columns)) {}

  [[nodiscard]] const std::vector<ColumnReading>& columns() const { return columns_; }

private:
  std::vector<ColumnReading> columns_;
};

/// A table as a spreadsheet saved it: a workbook, or text in any encoding and with any delimiter.
struct Spreadsheet {
  std::shared_ptr<const syntax::Source> source;
  char delimiter = ',';
  /// The row near the top that heads the most wanted columns. Its cells are empty where the table
  /// has no headings.
  CsvRow header;
  /// Those below the header, without any repeats of it.
  std::vector<CsvRow> rows;
  /// For each column, the heading that it is read under: its own, unless the lecturer or its
  /// contents say otherwise.
  std::vector<std::string> readAs;
  /// For each column, whether the lecturer said what it holds.
  std::vector<bool> isChosen;
  std::vector<syntax::Diagnostic> warnings;

  [[nodiscard]] std::optional<std::size_t> columnHeaded(const Headings& headings) const;
  [[nodiscard]] syntax::Span spanOf(const CsvRow& row) const {
    return {source, row.begin, row.end};
  }
  /// For messages: its heading in backquotes, or its number.
  [[nodiscard]] std::string nameOf(std::size_t column) const;
  /// Every column, as ignored.
  [[nodiscard]] std::vector<ColumnReading> readings() const;
};

/// `name` stands for the file in messages. Throws BadInput for what is no table, or is too large,
/// and for a choice that names no column.
Spreadsheet readSpreadsheet(const std::string& name, std::string_view bytes,
                            std::span<const Headings> wanted,
                            std::span<const ColumnChoice> choices = {});

} // namespace intrados::homework
