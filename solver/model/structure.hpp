#pragma once

#include "solver/model/cross_section.hpp"
#include "solver/model/placement.hpp"
#include "solver/model/structure_kind.hpp"
#include "solver/model/supports/restraint.hpp"
#include "solver/model/supports/tie.hpp"

namespace intrados {

/// An axis with its restraints and its hinges: a structure that can stand.
class Structure {
public:
  /// Refuses mechanisms.
  Structure(const Problem& problem, Geometry shape, Worksheet& sheet);
  /// The axis on a pin and a roller.
  static Structure simplySupported(Geometry shape) { return Structure(std::move(shape)); }

  [[nodiscard]] const Axis& axis() const { return geometry.axis; }
  [[nodiscard]] Placement placement() const { return {geometry, isHinged() ? hinge() : endHinge_}; }
  [[nodiscard]] Formula span() const { return geometry.span; }
  [[nodiscard]] const Value& heightOfB() const { return axis().b().point.y; }
  /// That height, as the working writes it.
  [[nodiscard]] Formula levelOfB() const { return geometry.written(axis().b().y()); }

  [[nodiscard]] const Station& end(Support support) const {
    return support == Support::A ? axis().a() : axis().b();
  }

  /// Rigidly, or by a spring.
  [[nodiscard]] bool holds(Reaction which) const {
    return restraintOf(restraints, which) != nullptr;
  }
  /// At either end.
  [[nodiscard]] bool holds(Reaction::Kind kind) const;
  /// See includes().
  [[nodiscard]] bool holds(std::span<const Reaction> all) const {
    return includes(restraints, all);
  }
  [[nodiscard]] bool hasSprings(std::optional<Reaction> besides = {}) const;
  /// Whether it has an inclined roller.
  [[nodiscard]] bool leans() const;
  /// See thrustOnBeam().
  [[nodiscard]] const Restraint* thrust() const { return thrustOnBeam(restraints); }

  [[nodiscard]] bool isHinged() const { return !hinges.empty(); }
  /// The one that a problem calls C.
  [[nodiscard]] const Station& hinge() const { return hinges.at(0); }
  [[nodiscard]] bool hasHingeAt(const Station& at) const;
  [[nodiscard]] bool isThreeHinged() const { return isHinged() && thrust() != nullptr; }

  [[nodiscard]] std::int64_t equations() const { return 3 + std::ssize(hinges); }
  [[nodiscard]] int indeterminacy() const { return static_cast<int>(redundants.size()); }
  /// The letter of a section or a corner; empty for any other point.
  [[nodiscard]] std::string letterAt(const Point& point) const;
  [[nodiscard]] Skeleton skeleton() const;

  void placeDeck(const Deck& deck);

  Geometry geometry;
  /// What the problem states of the supports.
  Layout layout;
  Restraints restraints;
  /// Those that statics finds once the others are released, and those others.
  Restraints primary;
  Restraints redundants;
  /// The releases: places where the rib carries no moment.
  std::vector<Station> hinges;
  std::optional<TieLine> tie;
  /// The feet of the columns of a deck, from A to B.
  std::vector<Station> columns;
  std::optional<CrossSection> section;
  /// The sections that are named or asked about, and a sentence for each that the problem names.
  std::vector<Landmark> lettered;
  std::vector<Remark> namings;
  const StructureKind* kind = &archKind();
  bool tensionPositive = false;
  /// Where a deck stands on the joints of a truss: the name of the joint under each column.
  std::vector<std::string> jointsUnderDeck;
  /// The steps that find the dimensions used in equilibrium.
  OpenStep dimensions;

private:
  explicit Structure(Geometry shape);

  void placeHinge(const std::optional<Position>& stated);
  void nameSection(const StatedSection& stated);
  void letterSections(const std::vector<StatedSection>& stated,
                      const std::vector<Quantity>& symbols);
  /// A hinge at a fixed end makes that end a pin, and leaves the rib in one piece.
  void hingeEnd(Support support);

  std::optional<Station> endHinge_;
};

} // namespace intrados
