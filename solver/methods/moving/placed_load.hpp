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

/// The check that a student can repeat: plain statics with the load standing there. False, with
/// nothing shown, where that would not be short, or where the effect is only a limit.
bool solveWhereItStands(LoadedStructure& loaded, const PlacedLoad& placed, const OpenStep& step);

} // namespace intrados
