#pragma once

#include "lang/homework/assignment.hpp"

namespace intrados::homework {

/// A warning for each problem whose own `text` leaves out a datum that a student needs. Throws
/// BadInput.
std::vector<syntax::Diagnostic> warnOfUnstatedData(const Assignment& assignment);

} // namespace intrados::homework
