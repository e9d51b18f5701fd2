#pragma once

#include "solver/model/loading/loading.hpp"
#include "solver/model/structure.hpp"

namespace intrados {

/// The problem's fixed loads, named and put in their places.
struct AppliedLoads {
  Loading loading;
  /// One description for each load as it was stated.
  std::vector<Remark> descriptions;
};

/// Refuses, all at once, the loads that cannot stand where they are put.
AppliedLoads placeLoads(const std::vector<AppliedLoad>& loads, const Structure& structure);

} // namespace intrados
