#include "solver/model/shapes/elliptical.hpp"

#include "solver/model/segments/round.hpp"
#include "solver/model/shapes/stated_dimensions.hpp"

namespace intrados {

Geometry ellipticalGeometry(const Shape& shape, Worksheet& sheet) {
  const Quantity span = stated(sheet, "span"_role, shape.span);
  const Quantity rise = stated(sheet, "rise"_role, shape.rise);
  Geometry geometry(Axis({halfEllipse(span, rise)}, {{0, 0}, {span.value, 0}}), span,
                    sheet.group());
  setCrown(geometry, Length(span) / 2, rise);
  geometry.description = {"shape.ellipse"_phrase, {span, rise}};
  return geometry;
}

} // namespace intrados
