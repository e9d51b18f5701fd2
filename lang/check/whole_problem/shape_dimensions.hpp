#pragma once

#include "lang/check/draft.hpp"

namespace intrados::check {

/// The structure is given by a right set of statements. Throws syntax::Rejected.
void requireOneShape(const Draft& draft, const syntax::Span& problem);

} // namespace intrados::check
