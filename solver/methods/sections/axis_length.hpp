#pragma once

#include "solver/methods/arch.hpp"

namespace intrados {

/// The length of the axis; for a parabolic cable, beside the usual approximation.
Quantity measureAxis(const Structure& structure, const Page& parent);

} // namespace intrados
