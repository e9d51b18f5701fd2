#include "lang/report/figures/scene/scene.hpp"

#include <array>

namespace intrados::report {

Stroke strokeOf(Pen pen) {
  // In the order of Pen.
  constexpr auto strokes = std::to_array<Stroke>({
      {.width = 2},                                     // Rib
      {.width = 1, .dash = 3, .gap = 2.5, .grey = 0.6}, // Ghost
      {.width = 1.1},                                   // Plot
      {.width = 1},                                     // Force
      {.width = 0.6},                                   // Fine
      {.width = 0.4},                                   // Hair
      {.width = 0.3, .grey = 0.4},                      // Hatch
      {.width = 0.4, .dash = 3, .gap = 2},              // Dashed
      {.width = 1.1, .dash = 5, .gap = 2.5},            // Broken
      {},                                               // None
  });
  return strokes.at(static_cast<std::size_t>(pen));
}

double greyOf(Fill fill) { return fill == Fill::Ink ? 0 : fill == Fill::Tint ? 0.86 : 1; }

Vec Label::origin() const {
  constexpr double baselineDrop = 0.28 * Scene::fontSize;
  const double baseline = box.centre().y - baselineDrop;
  if (align == Align::Centre) {
    return {box.centre().x, baseline};
  }
  return {align == Align::Left ? box.low.x : box.high.x, baseline};
}

} // namespace intrados::report
