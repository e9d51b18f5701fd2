#pragma once

#include "solver/model/structure.hpp"

namespace intrados {

/// Parts the restraints into a determinate set and the redundants, as a teacher would: end moments
/// go first, then the tie, then the thrust. Refuses a mechanism, with its cause.
void chooseRelease(Structure& structure);

} // namespace intrados
