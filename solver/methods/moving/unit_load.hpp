#pragma once

#include "solver/methods/statics/free_body.hpp"

namespace intrados {

/// A stretch over which the unit load travels, with what it causes as a function of its place.
struct UnitStretch {
  /// The load's place: its x, or on an arc of a redundant arch its angle.
  Quantity variable;
  std::size_t segment = 0;
  Curve curve;
  Value fromX;
  Value toX;
  /// The load's place for ordering: the middle of the stretch.
  Station load;
  Reactions reactions;

  [[nodiscard]] Value parameterAt(const Axis& axis, const Value& x) const;
  /// The reactions under their own names, with the load at this parameter.
  [[nodiscard]] Reactions reactionsAt(const Value& parameter) const;
};

/// M, N, Q or tension at a cut, for a unit load on one side of it with these reactions.
Formula unitEffect(const Structure& structure, Scalar scalar, const Reactions& reactions,
                   const Cut& cut, const Tangent& tangent, Side loadSide);

/// A unit downward load, and a loading of that alone.
Loading::Item unitLoadOn(const Station& at);
Loading unitLoadAt(const Geometry& geometry, const Station& at);

/// On a determinate structure only the load's x matters, whatever the shape.
std::vector<UnitStretch> stretchesByX(const Structure& structure, bool hinged);
/// Each stretch is smooth: it ends at a junction, a hinge, a tie or one of the other `breaks`.
std::vector<UnitStretch> stretchesAlongAxis(const Structure& structure,
                                            std::vector<Station> breaks);

/// The unit load within its first stretch, with its distance ξ.
void drawUnitLoad(const Structure& structure, const UnitStretch& stretch, Case loads,
                  const OpenStep& step);

/// Fills in the reactions of a structure with three hinges, whose two stretches meet at the inner
/// one: V_A and V_B once, and the thrust from the beam's moment there. They are named in the
/// case `loads`.
std::vector<UnitStretch> solvedByBeamMoment(const Structure& structure,
                                            std::vector<UnitStretch> stretches, Case loads,
                                            const OpenStep& parent);

/// The reactions with the unit load on the rib at this x.
Reactions reactionsWithLoadAt(const std::vector<UnitStretch>& stretches, const Axis& axis,
                              const Value& x);

/// One for each panel of the deck, given the stretches of a load on the rib itself.
std::vector<UnitStretch> stretchesOfDeck(const Structure& structure,
                                         const std::vector<UnitStretch>& onRib);

} // namespace intrados
