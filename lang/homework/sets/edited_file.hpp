#pragma once

#include "lang/homework/assignment.hpp"

namespace intrados::homework {

/// An earlier class under a file that may have been edited.
struct CarriedClass {
  /// One for each earlier student.
  std::vector<variants::StudentVariant> variants;
  /// How the sheets that were handed out no longer hold, a clause each.
  std::vector<std::string> changes;
};

/// A student keeps each problem's values wherever the file still allows them, and else gets others
/// for that problem alone. `fresh` has the file, and a variant of it for each earlier student at
/// least. Throws BadInput.
CarriedClass carryThroughEdit(const Assignment& earlier, const Assignment& fresh,
                              std::size_t threads);

} // namespace intrados::homework
