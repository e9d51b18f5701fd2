#pragma once

#include "lang/report/typeset/math.hpp"

namespace intrados::report {

/// A fraction inside another stays on its line, as in books: a third storey is too small to read.
Math withOneStorey(Math math);

} // namespace intrados::report
