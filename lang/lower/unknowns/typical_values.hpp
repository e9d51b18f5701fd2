#pragma once

#include "lang/check/checked_problem.hpp"

namespace intrados::lower {

/// A value for each unknown that suits the other data and meets the assumptions. The `given` lines
/// play no part, so it tells nothing of the answer. A search starts there, and the question's
/// figure is drawn with it.
struct TypicalValues {
  Bindings values;
  /// Whether the structure can be set up with them. It is not tried where there are other symbols.
  bool canStand = false;
};

TypicalValues typicalValuesOf(const check::CheckedProblem& problem, const check::Choices& choices);

} // namespace intrados::lower
