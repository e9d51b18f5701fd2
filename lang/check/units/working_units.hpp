#pragma once

#include "lang/check/description.hpp"

namespace intrados::check {

/// Those of `units`, or else those that the problem was written in.
WorkingUnits workingUnitsOf(const Description& description);

} // namespace intrados::check
