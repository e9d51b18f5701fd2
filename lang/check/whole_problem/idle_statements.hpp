#pragma once

#include "lang/check/draft.hpp"

namespace intrados::check {

/// Warns of the problem's own statements that change nothing.
void warnOfIdleStatements(const Draft& draft, const syntax::Source& file, Diagnostics& diagnostics);

} // namespace intrados::check
