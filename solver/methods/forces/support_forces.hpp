#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"

namespace intrados {

/// Whether the scalar is a force or a moment at a support, or in the tie.
bool isSupportForce(Scalar scalar);

/// The component that the scalar names; not for a resultant or its angle.
Formula reactionNamed(const Structure& structure, const Reactions& reactions, Scalar scalar);

/// The angle above the inward horizontal, in the quadrant that the signs call for.
Formula angleOf(const Formula& up, const Formula& inward);

/// Answers questions about the reactions.
class SupportForces {
public:
  explicit SupportForces(LoadedStructure& loaded) : loaded_(&loaded) {}

  Answer find(Scalar scalar, const OpenStep& user);
  /// All that a textbook would list.
  Findings findAll(const OpenStep& user);

  /// R_A or R_B, if it has been worked.
  [[nodiscard]] std::optional<Quantity> knownResultant(Support support) const;

private:
  [[nodiscard]] Quantity workResultant(Scalar scalar, const OpenStep& step) const;
  Quantity resultant(Scalar scalar, const OpenStep& user);

  LoadedStructure* loaded_;
  Lazy<OpenStep> resultantsStep_;
  std::map<Scalar, Quantity> resultants_;
};

} // namespace intrados
