#pragma once

#include "solver/methods/elastic/compatibility.hpp"
#include "solver/methods/elastic/rib_integral.hpp"

#include <algorithm>
#include <map>

namespace intrados {

/// What the final moments M must satisfy: for each redundant, ∫M·m + rest = 0.
struct Closure {
  struct Condition {
    Name name;
    AxisFunction unitMoment;
    /// The terms that are not bending, times EI.
    Formula rest;
  };

  std::vector<Condition> conditions;
  /// In the first redundant's equation: the gaps and the flexibility that are not bending.
  Formula otherGaps;
  Formula otherFlexibility;
  /// M as the sum of its causes.
  Remark finalMoment;

  /// Whether no spring, tie, shortening or imposed strain enters any equation.
  [[nodiscard]] bool isOfBendingAlone() const {
    return std::ranges::all_of(conditions, &Formula::isNothing, &Condition::rest);
  }
};

/// The reactions of a redundant arch: release it, and close the gaps that open.
///
/// Every displacement here is multiplied by EI, so that E and I drop out where they cancel.
class ForceMethod {
public:
  enum class Causes : std::uint8_t { LoadsAlone, WithImposedStrains };

  explicit ForceMethod(const VirtualWork& work)
      : work_(work), unloaded_(work.structure().geometry) {}

  Reactions solve(const Loading& loading, Causes causes, const OpenStep& parent);

  /// Once the fixed loads and imposed strains have been solved for.
  [[nodiscard]] const std::optional<Closure>& closure() const { return closure_; }
  /// The same for the other loads solved last, where all the strain is bending.
  [[nodiscard]] const std::optional<Closure>& closureUnderLoads() const { return underLoads_; }
  /// Keeps a redundant that symmetry would remove, so that its working is shown only once.
  void expectOtherLoads() { expectsOtherLoads_ = true; }

private:
  [[nodiscard]] Loads symmetryOf(const std::optional<InternalForces>& released,
                                 Causes causes) const;

  VirtualWork work_;
  Loading unloaded_;
  std::map<Loads, Lazy<Redundants>> redundants_;
  std::map<Loads, Lazy<Flexibilities>> flexibilities_;
  std::optional<Closure> closure_;
  std::optional<Closure> underLoads_;
  bool expectsOtherLoads_ = false;
};

} // namespace intrados
