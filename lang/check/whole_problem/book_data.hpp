#pragma once

#include "lang/check/draft.hpp"

namespace intrados::check {

/// Restates in the solver's terms what books give in other ways: a sag at a place, the hinge of an
/// arch with no stated shape, and a property that is only declared as a symbol. Throws
/// syntax::Rejected.
void implyFromBookData(Draft& draft);

} // namespace intrados::check
