#pragma once

#include "solver/methods/statics/free_body.hpp"

namespace intrados {

/// Adds to `step` the members of a frame, each with its loads and the forces on its ends. A frame
/// of many members, or with a tie that pulls inside one, goes without.
void drawMembersApart(const Structure& structure, const ForceSystem& system, const OpenStep& step);

} // namespace intrados
