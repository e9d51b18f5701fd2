#pragma once

#include "lang/homework/assignment.hpp"

namespace intrados::homework {

/// How a new roster differs from the class of an earlier set.
struct Changes {
  std::size_t kept = 0;
  /// As each is headed.
  std::vector<std::string> newcomers;
  std::vector<std::string> leavers;
  /// How the sheets of the earlier set no longer hold, a clause each.
  std::vector<std::string> ofSheets;
  std::vector<syntax::Diagnostic> warnings;
};

struct Enrolment {
  Assignment assignment;
  Changes changes;
};

/// Gives a roster its variants. Whoever is in `earlier` keeps theirs, if the seed is the same and
/// as far as the file still draws those values; newcomers get unused ones, and leavers stay on
/// record. Throws BadInput, as where it cannot be told who a row is.
Enrolment enrol(check::CheckedFile file, Roster roster, std::uint64_t seed,
                const Assignment* earlier, std::size_t threads = 0);

} // namespace intrados::homework
