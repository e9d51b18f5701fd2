#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

/// The letter, dimension and sense of a force on a tower or in its back-stay.
ForceLabel towerLabel(Scalar scalar);

/// The datum that gives a back-stay its slope, under its name.
Quantity statedSlope(const Backstay& stay, const Worksheet& sheet);

/// What the cable and its back-stay put on each tower.
class Towers {
public:
  explicit Towers(LoadedStructure& loaded);

  /// The tower that the effect is at. Refuses any other place.
  [[nodiscard]] Support towerOf(const Effect& effect, const OpenStep& user) const;
  /// A force on one tower. `down` is the cable's own vertical pull there.
  Quantity find(Scalar scalar, Support end, const Formula& down, const OpenStep& user);
  /// The same for a unit H in a stiffened cable, whose shape does not depend on the loads.
  Quantity perUnitPull(Scalar scalar, Support end, const OpenStep& user);
  /// Which way the resultant leans. It must have been found.
  Remark directionOfResultant(Support end, const Formula& down, const OpenStep& user);
  [[nodiscard]] bool isUsed() const;
  /// The tension from its two parts, under this name. One that is known is not worked again.
  Quantity tension(const Name& name, const Formula& pull, const Formula& down,
                   const OpenStep& step);

private:
  struct Top {
    OpenStep step;
    Formula pull;
    Formula down;
    Case loads = Case::Actual;
    std::optional<Quantity> stay;
    /// Those that have been asked for.
    std::map<Scalar, Quantity> forces;
    bool hasTwin = false;
  };

  /// Works the force in the back-stay from the cable's pull. `standing` is a load on its top.
  Top resolve(Support end, Top top, const Formula& standing);
  Quantity forceOn(Top& top, Scalar scalar) const;
  void showSlope(const OpenStep& step) const;
  [[nodiscard]] FreeBodyFigure figureOf(Support end) const;
  void confirm(Support end, const Formula& across, const Formula& downward) const;

  LoadedStructure* loaded_;
  std::optional<Quantity> angle_;
  std::optional<Quantity> height_;
  std::array<Lazy<Top>, 2> tops_;
  std::array<Lazy<Top>, 2> unitTops_;
  std::optional<std::pair<Quantity, OpenStep>> tension_;
};

} // namespace intrados
