#pragma once

#include "solver/model/placement.hpp"
#include "solver/model/structure_kind.hpp"
#include "solver/model/tie.hpp"

namespace intrados {

/// An axis with its supports, hinge and tie: a structure that can stand.
class Structure {
public:
  /// Refuses mechanisms.
  Structure(const Problem& problem, Geometry shape, Worksheet& sheet);
  /// The axis on a pin and a roller.
  static Structure simplySupported(Geometry shape) { return Structure(std::move(shape)); }

  [[nodiscard]] const Axis& axis() const { return geometry.axis; }
  [[nodiscard]] Placement placement() const { return {geometry, hinge}; }
  [[nodiscard]] Formula span() const { return geometry.span; }
  [[nodiscard]] const Value& heightOfB() const { return axis().b().point.y; }
  /// That height, as the working writes it.
  [[nodiscard]] Formula levelOfB() const { return geometry.written(axis().b().y()); }

  [[nodiscard]] int unknowns() const;
  [[nodiscard]] int equations() const { return hinge ? 4 : 3; }
  [[nodiscard]] int indeterminacy() const { return unknowns() - equations(); }
  [[nodiscard]] Skeleton skeleton() const;

  Geometry geometry;
  bool fixedEnds = false;
  /// Whether B takes a horizontal force, be it through a spring.
  bool holdsB = false;
  std::optional<Quantity> spring;
  std::optional<Station> hinge;
  std::optional<TieLine> tie;
  const StructureKind* kind = &archKind();
  bool tensionPositive = false;
  /// The steps that find the dimensions used in equilibrium.
  Page dimensions;

private:
  explicit Structure(Geometry shape);
  void placeSupports(const Problem& problem, const Worksheet& sheet);
  void placeHinge(const Problem& problem);
  void requireStableHinge(const Station& at) const;
};

} // namespace intrados
