#pragma once

#include "solver/derivation/worksheet.hpp"
#include "solver/methods/truss/loaded_truss.hpp"
#include "solver/methods/truss/truss_check.hpp"
#include "solver/methods/truss/truss_forces.hpp"
#include "solver/model/query.hpp"

#include <optional>
#include <vector>

namespace intrados {

/// Answers for the supports and the hinge of a truss, in the terms that a rib has too.
class TrussSupports {
public:
  TrussSupports(const LoadedTruss& loaded, TrussForces& forces, TrussCheck& check)
      : loaded_(&loaded), truss_(&loaded.truss), forces_(&forces), check_(&check) {}

  /// What `find reactions` gives.
  [[nodiscard]] std::vector<Scalar> reactionsToList() const;
  /// The member whose force a result is; none for one that has no restraint. Refuses any result but
  /// a reaction or the force in a tie.
  [[nodiscard]] std::optional<Member> memberOf(Scalar scalar) const;

  Answer reaction(Scalar scalar, const OpenStep& user);
  Quantity resultant(Scalar scalar, const OpenStep& user);
  /// Two answers where a load stands on the hinge and the effect names no side.
  std::vector<Answer> inHinge(const Effect& effect, const OpenStep& user);

private:
  /// The two parts that share a pin, and any bars that tie one to the other.
  struct Halves {
    JointIndex pin = 0;
    TrussBody left;
    std::vector<Member> ties;
  };

  /// Throws Refused if the truss has none.
  [[nodiscard]] Halves halves() const;
  Formula component(Reaction which, const OpenStep& user);
  Quantity inHinge(Scalar scalar, Side side, bool twoSided, const OpenStep& user);
  [[nodiscard]] bool isPushedSideways() const;

  const LoadedTruss* loaded_;
  const Truss* truss_;
  TrussForces* forces_;
  TrussCheck* check_;
  Lazy<OpenStep> resultants_;
  Lazy<OpenStep> hinge_;
};

} // namespace intrados
