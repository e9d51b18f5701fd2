#pragma once

#include "solver/model/loading/loading.hpp"
#include "solver/model/structure.hpp"

namespace intrados {

/// The problem's fixed loads, named and put in their places.
struct AppliedLoads {
  Loading loading;
  /// One description for each load as it was stated.
  std::vector<Remark> descriptions;
  /// Where there is a deck: the loads as they were stated, with the last `onDeck` standing on it.
  std::vector<LoadPicture> stated;
  std::size_t onDeck = 0;
  std::vector<PlaceByAngle> angles;
  /// The intensity of each load that is stated by its total.
  std::vector<Line> intensities;
};

/// Refuses, all at once, the loads that cannot stand where they are put. `onBeam` has their
/// resultants where they have already stood on the attached beam, whose working shows any deck.
AppliedLoads placeLoads(const std::vector<AppliedLoad>& loads, const Structure& structure,
                        const std::optional<Resultants>& onBeam = {});

} // namespace intrados
