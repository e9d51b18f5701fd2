#pragma once

#include "solver/methods/elastic/force_method.hpp"
#include "solver/methods/funicular/funicular.hpp"
#include "solver/methods/funicular/pressure.hpp"
#include "solver/model/loading/applied_loads.hpp"

namespace intrados {

/// A structure under its fixed loads, with the results that many questions share.
///
/// Each result is worked out when first asked for; `user` then relies on its steps.
class LoadedStructure {
public:
  LoadedStructure(const Problem& statedProblem, FoundShape found, Worksheet& worksheet);

  LoadedStructure(const LoadedStructure&) = delete;

  LoadedStructure& operator=(const LoadedStructure&) = delete;

  /// The fixed loads and the reactions to them and to any imposed strain.
  const ForceSystem& system(const OpenStep& user);
  [[nodiscard]] bool isSolved() const { return system_.known() || fromShape_.has_value(); }
  /// The same loads on the attached beam.
  const ForceSystem& beam(const OpenStep& user);
  /// The beam's system for M₀ and V₀, and the structure's own for any other result.
  const ForceSystem& systemFor(Scalar scalar, const OpenStep& user);
  /// M, N, Q or a cable's tension along the axis.
  const AxisFunction& along(Scalar scalar, const OpenStep& user);
  /// Opens the step that finds a force along the axis.
  [[nodiscard]] OpenStep openAlong(Scalar scalar, const OpenStep& parent);

  /// The forces that along() has worked out.
  [[nodiscard]] std::vector<Scalar> workedFunctions() const;

  /// See ForceMethod::closure().
  [[nodiscard]] std::optional<Closure> closure() const { return forceMethod_.closure(); }
  [[nodiscard]] std::optional<Closure> closureUnderLoads() const {
    return (exactMethod_ ? *exactMethod_ : forceMethod_).closureUnderLoads();
  }

  /// The reactions to other loads, acting alone.
  Reactions reactionsTo(const Loading& loads, const OpenStep& step);
  /// Whether a fixed load or an imposed strain causes any force.
  [[nodiscard]] bool isStressed() const;
  /// Whether the forces are those of the attached beam with a thrust added.
  [[nodiscard]] bool suitsBeamMethod() const;
  /// The size of a typical force, at the sample.
  [[nodiscard]] double forceScale() const;
  [[nodiscard]] const Loading& loading() const { return applied.loading; }

  const Problem& problem;
  Worksheet& sheet;
  const Structure structure;
  const AppliedLoads applied;
  const Rib rib;
  /// Virtual work by the summing rule that the problem asks for, and by exact integrals.
  const VirtualWork work;
  const VirtualWork exactWork;
  const Bindings sample;
  /// Set where the loads are one radial pressure that the rib is free to carry without bending.
  std::optional<PressureRing> ring;
  /// Whether the working is to find the reactions first, and the shape from them.
  const bool shapeFollowsReactions;
  /// A length that is zero if a shape found from its own load is right.
  const std::optional<Formula> missOfShape;

  /// The exploded figure of a frame, unless it has been drawn.
  void drawMembersOnce(const OpenStep& step);

private:
  Reactions workReactions(const OpenStep& group);
  [[nodiscard]] bool goesByBeam() const;
  Reactions reactionsByBeam(const OpenStep& group);
  AxisFunction momentByBeam(const OpenStep& group);
  AxisFunction workAlong(Scalar scalar, const OpenStep& group);
  /// Whether the working has shown that one thrust follows the axis, which is nowhere vertical.
  bool isShownUnbent();
  AxisFunction alongUnbentRib(Scalar scalar, const OpenStep& group);
  AxisFunction byFreeBodies(Scalar scalar, const OpenStep& group);

  void drawGeneralSectionOnce(const ForceSystem& solved, const OpenStep& step);

  bool drewGeneralSection_ = false;
  bool drewMembers_ = false;
  std::optional<Reactions> fromShape_;
  FoundShape::Method shortcut_;
  FoundShape::Method theory_;
  ForceMethod forceMethod_;
  std::optional<ForceMethod> exactMethod_;
  mutable std::optional<double> forceScale_;
  Lazy<ForceSystem> system_;
  Lazy<ForceSystem> beam_;
  std::map<Scalar, Lazy<AxisFunction>> functions_;
};

} // namespace intrados
