#pragma once

#include "lang/check/draft.hpp"

namespace intrados::check {

/// Adds `length` and `H` to what is given. Then makes H an unknown of a cable or a funicular arch
/// that has a `given` and no sag or rise; or, with a girder, the sag.
void implyUnknownThrust(Draft& draft);

/// There is one `given` for each unknown. Throws syntax::Rejected.
void requireOneGivenEach(const Draft& draft);

} // namespace intrados::check
