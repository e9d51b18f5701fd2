#pragma once

#include "solver/model/axis/axis.hpp"
#include "solver/model/structure_kind.hpp"

namespace intrados {

/// The highest point of an arch, or the lowest of a cable.
struct Crown {
  Station at;
  Quantity x;
  Quantity rise;
};

/// An axis with the dimensions that fix it, and the working that finds them.
struct Geometry {
  Geometry(Axis line, Quantity width, const OpenStep& steps);

  /// Where the crown is. A shape that knows sets `findCrown`; otherwise the axis is searched.
  const Crown& crown(const OpenStep& user) const;

  /// A distance as the working writes it.
  [[nodiscard]] Formula written(const Length& length) const;

  /// The place at x. A landmark is returned only if x is written as that landmark's own x.
  [[nodiscard]] Station at(const Length& x) const;

  /// Whether it is a chain of straight members.
  [[nodiscard]] bool isFrame() const { return isChain && axis.isPolygon(); }
  /// Whether it is a cable with a corner at each hanger of a girder.
  [[nodiscard]] bool hasSeparateHangers() const { return parabolaThroughHangers != nullptr; }

  /// Makes `user` rely on the step that gives x and y in terms of each segment's variable.
  void showCoordinates(const OpenStep& user) const;
  /// The same for one segment, on `step` itself.
  void showCoordinates(std::size_t segment, const OpenStep& step) const;
  /// The direction along a segment, as a function of its variable.
  const Tangent& runningTangent(std::size_t segment, const OpenStep& user) const;

  Axis axis;
  Quantity span;
  std::optional<Quantity> radius;
  /// The middle one of three given points.
  std::optional<Station> middle;
  /// For a shape that follows from its loads: whether `middle` is known to be its crown.
  bool middleIsCrown = true;
  /// Points that the dimensions name, such as the crown.
  std::vector<Station> landmarks;
  /// Distances that the working has given a name of their own: l₂ for L − l₁.
  std::vector<std::pair<Length, Quantity>> shorthands;
  /// Says which way up it is, and in what words it is described.
  const StructureKind* kind = &archKind();
  /// An end that nothing holds: a free body on that side needs no reactions.
  std::optional<Side> freeEnd;
  /// Whether it is given as a chain of members, whose corners may get letters.
  bool isChain = false;
  /// The heights that equilibrium has already needed, each with its x.
  mutable std::vector<std::pair<Value, Quantity>> knownHeights;
  /// Likewise the x of each load that was placed by an angle.
  mutable std::vector<Value> knownRuns;

  /// The steps that find the constants in the formulas of the axis.
  OpenStep working;
  /// Whether `working` also finds a dimension that equilibrium uses.
  bool findsDimensions = false;
  /// Whether `working` already gives y(x).
  bool findsEquation = false;
  std::function<Crown(const OpenStep&)> findCrown;
  /// Set by a shape whose length has a formula of its own.
  std::function<Quantity(const OpenStep&)> findLength;
  /// The parabola through the corners of a cable that has separate hangers.
  std::shared_ptr<const Geometry> parabolaThroughHangers;

  /// The sentence that states the shape. The kind of arch is added as its last detail.
  Remark description;
  std::vector<DimensionLine> dimensions;
  /// Values that must be positive for the shape to exist, and that symbols leave open.
  std::vector<Value> implied;

private:
  mutable Lazy<Crown> crown_;
  mutable Lazy<bool> coordinates_;
  mutable Lazy<std::vector<Tangent>> tangents_;
};

/// A straight beam from A, for loads whose effect does not depend on the shape.
Geometry levelLine(const Quantity& span, Worksheet& sheet);

/// The geometry of a shape that its dimensions fix: any but one that follows from its loads.
/// A cable is taken as a parabola, as a stiffening girder makes it.
Geometry buildGeometry(const Shape& shape, Worksheet& sheet);

} // namespace intrados
