#pragma once

#include "solver/methods/moving/influence.hpp"
#include "solver/methods/moving/travelling_load.hpp"

namespace intrados {

/// The worst case over all sections of a determinate structure, under axles or under a uniform
/// load on any parts of the span.
///
/// Its influence lines are straight between A, the section, the hinge and B. So the worst case at
/// each section is one of a few arrangements, each a known function of the section's place.
/// Returns the step that works it too.
std::pair<Answer, OpenStep> worstOverAllSections(LoadedStructure& loaded,
                                                 const std::vector<UnitStretch>& stretches,
                                                 const TravellingLoad& load, Scalar scalar,
                                                 Extremity which, const OpenStep& parent);

} // namespace intrados
