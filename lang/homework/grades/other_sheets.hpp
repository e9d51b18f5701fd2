#pragma once

#include "lang/homework/marking/mark.hpp"

namespace intrados::homework {

/// Signs that some students worked from the sheets of another set.
struct OtherSheets {
  /// Each names a record, and the students whose answers to a problem fit it better.
  std::vector<syntax::Diagnostic> found;
  /// Each names students none of whose answers to a problem fit, where no record says why.
  std::vector<syntax::Diagnostic> suspected;
};

/// `records` are those of other sets. One that cannot be read is passed over.
OtherSheets otherSheetsAmong(std::span<const Response> responses, std::span<const Mark> marks,
                             const Assignment& assignment, std::span<const NamedFile> records,
                             double tolerance);

} // namespace intrados::homework
