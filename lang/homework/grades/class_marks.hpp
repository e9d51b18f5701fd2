#pragma once

#include "lang/homework/marking/mark.hpp"

namespace intrados::homework {

struct MarkOrder {
  /// A fraction of the right value; by default the one that the sheets state.
  std::optional<double> tolerance;
  /// The gradebook's file name. With none, there is only ClassMarks::csv.
  std::string gradebook;
  /// The title of the marks in it; by default the homework's.
  std::string column;
  /// What full marks come to there.
  std::optional<double> points;
  std::vector<ColumnChoice> choices;
  Progress progress;
  /// The records of other sets, whose sheets some of the class may have.
  std::vector<NamedFile> otherRecords;
};

struct ClassMarks {
  /// A row for each answer.
  std::string csv;
  /// For `marks.csv`: that gradebook, `marks-summary.html`, and `marks-feedback/` with a page for
  /// each student.
  std::vector<NamedFile> files;
  /// The summary as a fragment of HTML.
  std::string summary;
  /// Signs that these are not the answers to this set, so that the marks are not to be trusted.
  std::vector<syntax::Diagnostic> doubts;
  std::vector<syntax::Diagnostic> warnings;
};

/// Throws BadInput.
ClassMarks markClass(const Assignment& assignment, const NamedFile& answers,
                     const MarkOrder& order);

struct AnswerColumnsRead {
  std::vector<ColumnReading> columns;
  /// The heading of each question, for a ColumnChoice.
  std::vector<std::string> questions;
  /// False where marking would refuse the file until the lecturer says more.
  bool isClear = true;
};

/// What marking would take each column for, even where it would refuse the file. Nothing is marked.
AnswerColumnsRead readAnswerColumns(Assignment assignment, const NamedFile& answers,
                                    std::span<const ColumnChoice> choices);

} // namespace intrados::homework
