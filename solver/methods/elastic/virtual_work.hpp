#pragma once

#include "solver/methods/elastic/rib.hpp"
#include "solver/methods/statics/portions.hpp"

namespace intrados {

/// A system of forces with its bending moment, and its normal thrust if the rib shortens.
struct InternalForces {
  ForceSystem system;
  AxisFunction moment;
  std::optional<AxisFunction> normal;
};

/// The terms of the work that a unit system does through real strains and movements. Both the
/// force method and the unit-load method are sums of these.
class VirtualWork {
public:
  VirtualWork(const Structure& structure, const Rib& rib, std::optional<SummingRule> rule = {})
      : structure_(&structure), rib_(&rib), rule_(rule) {}

  /// Works out the forces that the integrals need, as M and N in this case; or as m and n, on a
  /// step that is per unit of a load. With `half`, only the left half of symmetric ones is written.
  [[nodiscard]] InternalForces stress(const ForceSystem& system, Case loads, const OpenStep& step,
                                      bool half = false, std::string_view index = {}) const;
  /// One of those forces.
  [[nodiscard]] AxisFunction along(const ForceSystem& system, Scalar scalar, const Name& name,
                                   const OpenStep& step, bool half) const;

  /// The direction of a segment. Where its ratios are roots, they keep their names.
  [[nodiscard]] Tangent tangent(std::size_t segment, const OpenStep& step) const;
  /// Rib::stretch(), with 1/cos θ in place of such a root.
  [[nodiscard]] Formula stretch(std::size_t segment, Strain strain, const OpenStep& step) const;
  /// Says what ds is, where the integrals run round a circle.
  void sayElement(const OpenStep& step) const;
  void showSlope(std::size_t segment, const OpenStep& step) const;
  /// Works out the angle of a place on an arc in radians, unless it is a plain part of π.
  void showLimit(const Station& at, const Value& angle, const Curve& curve,
                 const OpenStep& step) const;
  /// True the first time that a step is to show where this value comes from.
  [[nodiscard]] bool isUnexplained(const Value& value, const OpenStep& step) const;

  /// ∫ n ds, compression positive. With n = V sin θ + H cos θ it is ΣV·Δy + ΣH·Δx.
  [[nodiscard]] Formula thrustTimesLength(const ForceSystem& unit) const;
  /// ΣH·Δx between the places where the redundant thrust enters the rib.
  [[nodiscard]] Formula thrustAlongChord(const ForceSystem& unit) const;
  /// The classroom form of rib shortening as a strain along that chord; else nothing.
  [[nodiscard]] Formula classroomStrain(const Reactions& real) const;
  /// The work of the unit system's reactions as the supports move.
  [[nodiscard]] Formula supportWork(const Reactions& unit) const;
  /// The work through the stretch of an elastic tie and the yield of springs.
  [[nodiscard]] Formula yieldWork(const Reactions& unit, const Reactions& real) const;
  [[nodiscard]] Formula tieLength() const;

  [[nodiscard]] const Structure& structure() const { return *structure_; }
  [[nodiscard]] const Rib& rib() const { return *rib_; }

  [[nodiscard]] const std::optional<SummingRule>& rule() const { return rule_; }

private:
  [[nodiscard]] Formula projectedThrust(const ForceSystem& unit, bool chordOnly) const;

  const Structure* structure_;
  const Rib* rib_;
  std::optional<SummingRule> rule_;
  mutable std::vector<Value> explained_;
};

} // namespace intrados
