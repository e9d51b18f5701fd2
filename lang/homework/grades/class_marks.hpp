#pragma once

#include "lang/homework/marking/mark.hpp"

namespace intrados::homework {

struct MarkOrder {
  /// A fraction of the right value.
  double tolerance = defaultTolerance;
  /// The gradebook's file name. With none, there is only ClassMarks::csv.
  std::string gradebook;
  /// The title of the marks in it; by default the homework's.
  std::string column;
  Progress progress;
};

struct ClassMarks {
  /// A row for each answer.
  std::string csv;
  /// For `marks.csv`: that gradebook, `marks-summary.html`, and `marks-feedback/` with a page for
  /// each student.
  std::vector<NamedFile> files;
  /// The summary as a fragment of HTML.
  std::string summary;
  std::vector<syntax::Diagnostic> warnings;
};

/// Throws BadInput.
ClassMarks markClass(const Assignment& assignment, const NamedFile& answers,
                     const MarkOrder& order);

} // namespace intrados::homework
