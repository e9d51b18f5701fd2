#pragma once

#include "solver/methods/elastic/compatibility.hpp"

namespace intrados {

/// The reactions of the released structure, plus each redundant times those of its unit system.
Reactions superpose(const Structure& structure, const Compatibility& equations,
                    const std::vector<Quantity>& values, const OpenStep& step);

} // namespace intrados
