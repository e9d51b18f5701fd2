#pragma once

#include "solver/methods/moving/trials.hpp"

namespace intrados {

struct Placing {
  Formula effect;
  /// See WorstTrial.
  std::optional<Rival> rival;
  /// The load where it stands.
  DiagramFigure figure;
  /// See Trial.
  Side approach = Side::Right;
};

/// Where a moving load does its worst on an influence line, and the effect that it has there.
Placing placeForWorst(const Axis& axis, const Bindings& sample, const InfluenceLine& line,
                      const TravellingLoad& load, Extremity which, const OpenStep& step);

} // namespace intrados
