#include "lang/report/figures/scene/scene.hpp"

namespace intrados::report {

Stroke strokeOf(Pen pen) {
  switch (pen) {
  case Pen::Rib:
    return {.width = 2};
  case Pen::Ghost:
    return {.width = 1, .dash = 3, .gap = 2.5, .grey = 0.6};
  case Pen::Plot:
    return {.width = 1.1};
  case Pen::Force:
    return {.width = 1};
  case Pen::Fine:
    return {.width = 0.6};
  case Pen::Hair:
    return {.width = 0.4};
  case Pen::Hatch:
    return {.width = 0.3, .grey = 0.4};
  case Pen::Dashed:
    return {.width = 0.4, .dash = 3, .gap = 2};
  case Pen::Broken:
    return {.width = 1.1, .dash = 5, .gap = 2.5};
  case Pen::None:
    break;
  }
  return {};
}

double greyOf(Fill fill) {
  if (fill == Fill::Ink) {
    return 0;
  }
  return fill == Fill::Tint ? 0.86 : 1;
}

Vec Label::origin() const {
  constexpr double baselineDrop = 0.28 * Scene::fontSize;
  const double baseline = box.centre().y - baselineDrop;
  if (align == Align::Centre) {
    return {box.centre().x, baseline};
  }
  return {align == Align::Left ? box.low.x : box.high.x, baseline};
}

} // namespace intrados::report
