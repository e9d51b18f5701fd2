#pragma once

#include "solver/methods/forces/section_forces.hpp"
#include "solver/methods/loaded/lazy_by_key.hpp"
#include "solver/methods/moving/unit_load.hpp"

namespace intrados {

/// A force at one place, for a unit downward load anywhere on the span.
struct InfluenceLine {
  struct Part {
    const UnitStretch* stretch = nullptr;
    Value fromX;
    Value toX;
    Piece piece;
  };

  /// The label of the force itself. An ordinate is that per unit load.
  ForceLabel label;
  std::optional<Station> section;
  Side side = Side::Right;
  /// From A to B, with no gaps.
  std::vector<Part> parts;
  /// The step that draws it.
  std::optional<OpenStep> step;
  /// Whether the line is curved and symmetric, and only its left half is worked.
  bool mirrored = false;
  /// The beam's line and that of H·y, for a moment that is their difference.
  DiagramFigure difference;
  /// Whether the working gives only the ordinates at the ends of its straight parts.
  bool isTabulated = false;
  mutable bool zerosShown = false;
  mutable bool isDrawn = false;
  mutable std::size_t areasNamed = 0;

  /// η, with the letter of its force, or those of its bar.
  [[nodiscard]] Name ordinateName() const {
    if ("bar_force"_role.isOf(label.name)) {
      return "ordinate"_role.sub(label.name.place());
    }
    return "ordinate"_role.sub(label.name.identifier.substr(0, label.name.identifier.find('_')));
  }
  [[nodiscard]] Dimension dimension() const { return label.dimension / dim::force; }
  /// The part on one side of x; none off the span.
  [[nodiscard]] const Part* partBeside(const Value& x, Side approach) const;
  /// A part, from one parameter of its curve to another.
  struct Covered {
    const Part* part = nullptr;
    Value from;
    Value to;
  };
  /// What lies under a load from one x to another.
  [[nodiscard]] std::vector<Covered> between(const Axis& axis, const Value& left,
                                             const Value& right) const;
  /// The ordinate at x, approached from one side. `on` shows the substitution.
  Quantity ordinate(const Axis& axis, const Value& x, Side approach, const Name& name,
                    const OpenStep& on) const;
  [[nodiscard]] DiagramFigure figure() const;
  [[nodiscard]] std::span<const Part> partsWorked() const;
  /// Each adds to the line's own step, once: the places where it crosses zero, and its figures.
  void showZeros() const;
  void draw() const;
};

/// Works out influence lines, by the methods that serve any other load.
class InfluenceLines {
public:
  InfluenceLines(LoadedStructure& loaded, SectionForces& sections)
      : loaded_(&loaded), sections_(&sections) {}

  /// The reactions as the unit load crosses the span; of the attached beam if `onBeam`.
  const std::vector<UnitStretch>& unitReactions(const OpenStep& user, bool onBeam = false);
  /// The same where a deck carries the load: straight from column to column.
  const std::vector<UnitStretch>& panels(bool onBeam = false);

  /// At a corner or an anchor of the tie, an effect with no side has two lines.
  std::vector<const InfluenceLine*> lines(const Effect& effect, const OpenStep& user);
  const InfluenceLine& line(Scalar scalar, const std::optional<Station>& section, Side side,
                            const OpenStep& user);

  std::vector<Answer> find(const Query& query, const OpenStep& user);
  /// Whether a line has been asked for that nil points can draw.
  [[nodiscard]] bool hasNilPoints() const { return hasNilPoints_; }
  [[nodiscard]] bool isUsed() const { return reactions_[0].known(); }

private:
  InfluenceLine work(Scalar scalar, const std::optional<Station>& at, Side side,
                     const OpenStep& parent);
  /// Gives each part of the line its expression.
  void showParts(InfluenceLine& line, Scalar scalar, const Cut& cut, const Tangent& tangent,
                 const OpenStep& step) const;
  void passThroughDeck(InfluenceLine& line, Scalar scalar, const Cut& cut, const Tangent& tangent,
                       const OpenStep& step);
  void showKeyOrdinates(const InfluenceLine& line, const OpenStep& step) const;

  LoadedStructure* loaded_;
  SectionForces* sections_;
  bool hasNilPoints_ = false;
  std::array<Lazy<std::vector<UnitStretch>>, 2> reactions_;
  std::array<std::vector<UnitStretch>, 2> panels_;
  LazyByKey<std::tuple<Scalar, Side, Point>, InfluenceLine> lines_;
};

/// Whether the piece is a straight line in x.
bool isStraight(const Piece& piece);

/// Whether it is straight, and in numbers that make no simple fractions.
bool isInDecimals(const Piece& piece);
/// The ordinate at a place: from the line's formula, or else by proportion between its ends.
Formula expressionOf(const Piece& piece, const Formula& place, Dimension dimension);

/// Refuses a stress that is not proportional to the load, or that names no face.
void requireLinear(const Structure& structure, Scalar scalar);

} // namespace intrados
