#pragma once

#include "solver/methods/moving/influence.hpp"
#include "solver/model/axis/cut.hpp"

#include <optional>
#include <utility>

namespace intrados {

/// The place where a unit load causes no M, N or Q at a section of a three-hinged arch. The
/// unloaded part pushes along its chord, so that place is where two straight lines meet.
class NilPoint {
public:
  /// None where the construction does not serve: for another structure or force, or where the lines
  /// meet at a support or never.
  static std::optional<NilPoint> of(const Structure& structure, Scalar force,
                                    const Station& section, Side side);

  /// Draws it, and works the ordinates at the section and the hinge from it. Throws CheckFailed
  /// unless they are those of `line`.
  void construct(InfluenceLine& line, const Cut& cut, const Tangent& tangent,
                 const OpenStep& step) const;

private:
  NilPoint(const Structure& structure, Scalar force, Support near)
      : structure_(&structure), force_(force), near_(near) {}

  /// The force at the section for a unit vertical reaction of the near support, and for a unit
  /// thrust.
  [[nodiscard]] std::pair<Formula, Formula> sharesAt(const Cut& cut, const Tangent& tangent) const;
  /// How far a place is from the near support, across and up.
  [[nodiscard]] std::pair<Formula, Formula> offsetOf(const Station& at) const;
  void draw(const Cut& cut, const Quantity& run, const Value& climb, const OpenStep& step) const;

  const Structure* structure_;
  Scalar force_;
  /// The support on the section's side of the hinge.
  Support near_;
};

} // namespace intrados
