#pragma once

#include "solver/model/loading/loading.hpp"
#include "solver/model/structure.hpp"

namespace intrados {

/// A load that is stated by its total, and the line that finds its intensity.
struct SpreadTotal {
  Quantity total;
  Line intensity;
};

/// The problem's fixed loads, named and put in their places.
struct AppliedLoads {
  Loading loading;
  /// One description for each load as it was stated.
  std::vector<Remark> descriptions;
  /// Where there is a deck: the loads as they were stated, with the last `onDeck` standing on it.
  std::vector<LoadPicture> stated;
  std::size_t onDeck = 0;
  std::vector<PlaceByAngle> angles;
  std::vector<SpreadTotal> totals;

  /// The loads as the problem's figure shows them.
  [[nodiscard]] std::vector<LoadPicture> asStated() const;
};

/// Refuses, all at once, the loads that cannot stand where they are put. `onBeam` has their
/// resultants where they have already stood on the attached beam, whose working shows any deck.
AppliedLoads placeLoads(const std::vector<AppliedLoad>& loads, const Structure& structure,
                        const std::optional<Resultants>& onBeam = {});

} // namespace intrados
