#pragma once

#include "solver/methods/moving/influence.hpp"

namespace intrados {

/// A moving load in its worst position, and the effect that the influence line gave for it.
struct PlacedLoad {
  Scalar scalar = Scalar::Moment;
  const InfluenceLine* line = nullptr;
  /// Of the section.
  Side side = Side::Left;
  /// The side from which the axles come to their places.
  Side approach = Side::Right;
  std::vector<Arrow> axles;
  /// The stretches of x under a uniform load, from left to right.
  std::vector<std::pair<Value, Value>> covered;
  std::optional<Quantity> intensity;
  Quantity effect;
};

/// Solves by plain statics with the load standing there, where that is short and the effect is no
/// mere limit. `step` shows it where three lines do. Throws CheckFailed.
void checkWhereItStands(LoadedStructure& loaded, const PlacedLoad& placed, const OpenStep& step);

} // namespace intrados
