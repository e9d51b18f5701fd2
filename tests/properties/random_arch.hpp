#pragma once

#include "tests/properties/statics.hpp"

#include <random>

namespace intrados::testing {

/// Draws arches of every shape and loading. A seed gives the same arch on every platform.
class RandomArch {
public:
  /// A metre and a kilonewton are `length` and `force` in the problem's units.
  explicit RandomArch(unsigned seed, Value length = 1, Value force = 1);

  /// From `low` to `high`, both included.
  int pick(int low, int high);
  bool oneIn(int count) { return pick(1, count) == 1; }

  /// The seed picks the shape, so that a run of seeds covers them all. It has no loads yet.
  Arch unloaded(ArchKind kind);
  Arch loaded(ArchKind kind);
  /// A tie, a spring or a roller, as the kind of arch allows; or none.
  void addRestraint(Arch& arch);
  /// Temperature, settlement and rib shortening, each perhaps.
  void addStrains(Arch& arch);

  /// Unloaded, on any stable set of supports; perhaps with a deck, or an I that varies with x.
  Arch onAnySupports();
  /// The loads of `loaded`, with formulas, brackets and loads square to the axis.
  void addAnyLoads(Arch& arch);

  /// Where loads and joints stand: on fortieths of the span.
  Position gridPosition();
  /// Between those, so that nothing jumps there.
  Position section();
  PointLoad verticalLoad();

private:
  Value metres(int count) { return length_ * count; }
  Value intensity() { return pick(1, 30) * force_ / length_; }
  void drawShape(Arch& arch);
  void drawParabola(Arch& arch);
  void drawCircle(Arch& arch);
  void drawPolygon(Arch& arch);
  void drawCompound(Arch& arch);
  void drawSection(Arch& arch);
  void addSprings(Problem& problem);
  Range drawRange(const Arch& arch);
  AppliedLoad drawLoad(const Arch& arch);

  unsigned seed_;
  std::mt19937 engine_;
  Value length_;
  Value force_;
  Value span_;
  Value rise_;
};

inline Position atX(const Value& x) { return {.value = x}; }

} // namespace intrados::testing
