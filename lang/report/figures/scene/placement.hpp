#pragma once

#include "lang/report/figures/scene/ink_map.hpp"
#include "lang/report/figures/scene/scene.hpp"

namespace intrados::report::drawing {

/// A place for a label: beside `anchor`, if it can on the side that `toward` points to.
struct Spot {
  Vec anchor;
  /// Of any length; the canvas makes it 1.
  Vec toward;
  double gap = 3;
  /// With a leader even close by, where the label could be taken for a neighbour's.
  bool led = false;
};

enum class Need : std::uint8_t {
  Required, ///< placed come what may, at the end of a leader if need be
  Optional, ///< left out unless there is clear room close by
};

struct LabelRequest {
  Math text;
  /// The best first.
  std::vector<Spot> spots;
  Need need = Need::Required;
};

/// What is on the paper so far.
struct Occupancy {
  InkMap lines;
  /// Hatching and ghosts, which a label may blank out.
  InkMap faintLines;
  Box bounds;
  /// Of all but the faint lines.
  Box solidBounds;
};

struct Placement {
  Label label;
  std::optional<std::pair<Vec, Vec>> leader;
};

/// Searches around the spots for a place that overlaps no label, and no line if it can be helped.
std::optional<Placement> place(const LabelRequest& request, const Occupancy& paper,
                               std::span<const Label> placed);

} // namespace intrados::report::drawing
