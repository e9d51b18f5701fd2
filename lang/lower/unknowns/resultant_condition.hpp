#pragma once

#include "lang/lower/unknowns/trial.hpp"

namespace intrados::lower {

/// Where a resultant is given, and only one of its two parts holds an unknown: finds that part by
/// Pythagoras on `step`, and returns the condition on it. `inLetters` has worked the resultant.
std::optional<GivenSides> conditionOnPart(const GivenSides& given, Worksheet& inLetters,
                                          const OpenStep& step);

} // namespace intrados::lower
