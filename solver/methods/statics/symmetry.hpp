#pragma once

#include "solver/model/loading/loading.hpp"

namespace intrados {

/// Whether the loads have no horizontal resultants or couples, and each has its mirror image about
/// midspan. Equal reactions are not enough.
bool isSymmetric(const Loading& loading, const Geometry& geometry);

} // namespace intrados
