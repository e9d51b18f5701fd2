#pragma once

#include "solver/model/cross_section.hpp"
#include "solver/model/placement.hpp"
#include "solver/model/structure_kind.hpp"
#include "solver/model/supports/restraint.hpp"
#include "solver/model/supports/tie.hpp"

namespace intrados {

/// An axis with its restraints and its hinge: a structure that can stand.
class Structure {
public:
  /// Refuses mechanisms.
  Structure(const Problem& problem, Geometry shape, Worksheet& sheet);
  /// The axis on a pin and a roller.
  static Structure simplySupported(Geometry shape) { return Structure(std::move(shape)); }

  [[nodiscard]] const Axis& axis() const { return geometry.axis; }
  [[nodiscard]] Placement placement() const { return {geometry, hinge ? hinge : endHinge_}; }
  [[nodiscard]] Formula span() const { return geometry.span; }
  [[nodiscard]] const Value& heightOfB() const { return axis().b().point.y; }
  /// That height, as the working writes it.
  [[nodiscard]] Formula levelOfB() const { return geometry.written(axis().b().y()); }

  [[nodiscard]] const Station& end(Support support) const {
    return support == Support::A ? axis().a() : axis().b();
  }

  /// Rigidly, or by a spring.
  [[nodiscard]] bool holds(Support end, Restraint::Kind kind) const {
    return restraintAt(restraints, end, kind) != nullptr;
  }
  [[nodiscard]] bool hasEndMoment() const;
  [[nodiscard]] bool hasSprings() const;
  /// Whether it has an inclined roller.
  [[nodiscard]] bool leans() const;
  /// Whether both ends are held both ways, and so take a thrust.
  [[nodiscard]] bool isSpanned() const;
  /// Whether, once released, it rests on a pin at A and on B, with a level thrust or tie to hold
  /// any hinge. Moments about a support then give a vertical reaction at once.
  [[nodiscard]] bool releasesToPins() const;
  /// Whether its kind, a level tie, and a roller or a spring at B say all there is to say of its
  /// supports.
  [[nodiscard]] bool isPreset() const;
  [[nodiscard]] bool isThreeHinged() const {
    return hinge && redundants.empty() && releasesToPins();
  }

  [[nodiscard]] int unknowns() const { return static_cast<int>(restraints.size()); }
  [[nodiscard]] int equations() const { return hinge ? 4 : 3; }
  [[nodiscard]] int indeterminacy() const { return static_cast<int>(redundants.size()); }
  [[nodiscard]] Skeleton skeleton() const;

  void placeDeck(const Deck& deck);

  Geometry geometry;
  Restraints restraints;
  /// Those that statics finds once the others are released, and those others.
  Restraints primary;
  Restraints redundants;
  std::optional<Station> hinge;
  std::optional<TieLine> tie;
  /// The feet of the columns of a deck, from A to B.
  std::vector<Station> columns;
  std::optional<CrossSection> section;
  const StructureKind* kind = &archKind();
  bool tensionPositive = false;
  /// The steps that find the dimensions used in equilibrium.
  Page dimensions;

private:
  explicit Structure(Geometry shape);

  void placeHinge(const Problem& problem);
  /// A hinge at a fixed end makes that end a pin, and leaves the rib in one piece.
  void hingeEnd(Support support);

  std::optional<Station> endHinge_;
};

} // namespace intrados
