#pragma once

#include "lang/check/draft.hpp"

namespace intrados::check {

/// Refuses a hinge, tie, girder or support that this kind of structure cannot have.
void requireFittingMembers(const Draft& draft);

} // namespace intrados::check
