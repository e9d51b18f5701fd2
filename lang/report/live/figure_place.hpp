#pragma once

#include "lang/report/figures/scene/figure_frame.hpp"
#include "lang/report/figures/scene/scene.hpp"

namespace intrados::report {

/// How a structure lies in a finished scene. All is in points.
struct FigurePlace {
  Vec size;
  /// Of support A.
  Vec origin;
  /// To one unit of the problem's length.
  double scale = 1;

  /// A point that is measured from A, as shares of the scene's width and height from its top left.
  [[nodiscard]] Vec shareOf(Vec fromA) const {
    return {(origin.x + fromA.x) / size.x, 1 - ((origin.y + fromA.y) / size.y)};
  }
};

/// Of a scene that shows the whole axis.
std::optional<FigurePlace> placeOfAxis(const Scene& scene, const drawing::FigureFrame& frame);

/// Of a diagram on a level base.
std::optional<FigurePlace> placeOfBase(const Scene& scene, const drawing::FigureFrame& frame);

/// Each figure is scaled to fill its room, so a longer span would look no longer. This redraws a
/// scene with A and the scale of an earlier one. It may then reach beyond its edges.
Scene heldIn(Scene scene, const FigurePlace& from, const FigurePlace& to);

} // namespace intrados::report
