#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

/// The letter, dimension and sense of a force on a tower or in its back-stay.
ForceLabel towerLabel(Scalar scalar);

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
  [[nodiscard]] bool isUsed() const;
  /// The forces on the top of the first tower that was worked, resolved along its back-stay.
  void check(const OpenStep& step) const;

private:
  struct Top {
    OpenStep step;
    Formula pull;
    Formula down;
    Case loads = Case::Actual;
    std::optional<Quantity> stay;
    Quantity vertical;
    Quantity horizontal;
    std::optional<Quantity> moment;

    [[nodiscard]] Quantity define(Scalar scalar, const Formula& formula) const;
  };

  /// Works the forces on a tower from the cable's pull. `standing` is a load on its top.
  Top resolve(Support end, Top top, const Formula& standing);
  Quantity forceOn(Top& top, Scalar scalar) const;
  [[nodiscard]] FreeBodyFigure figureOf(Support end) const;
  void confirm(Support end, const Top& top) const;

  LoadedStructure* loaded_;
  std::optional<Quantity> angle_;
  std::optional<Quantity> height_;
  std::array<Lazy<Top>, 2> tops_;
  std::array<Lazy<Top>, 2> unitTops_;
  std::optional<Check> alongStay_;
};

} // namespace intrados
