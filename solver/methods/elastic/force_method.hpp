#pragma once

#include "solver/methods/elastic/compatibility.hpp"

#include <map>

namespace intrados {

/// The terms of the first redundant's equation.
struct Closure {
  StrainTerms gap;
  StrainTerms flexibility;
  /// Whether no spring, tie, shortening or imposed strain enters any equation.
  bool isOfBendingAlone = true;
};

/// The reactions of a redundant arch: release it, and close the gaps that open.
///
/// Every displacement here is multiplied by EI, so that E and I drop out where they cancel.
class ForceMethod {
public:
  enum class Causes : std::uint8_t { LoadsAlone, WithImposedStrains };

  explicit ForceMethod(const VirtualWork& work)
      : work_(&work), unloaded_(work.structure().geometry) {}

  Reactions solve(const Loading& loading, Causes causes, const OpenStep& parent);

  /// Once the fixed loads and imposed strains have been solved for.
  [[nodiscard]] const std::optional<Closure>& closure() const { return closure_; }
  /// The same for the other loads solved last.
  [[nodiscard]] const std::optional<Closure>& closureUnderLoads() const { return underLoads_; }
  /// See ForceSystem::lostThrust.
  [[nodiscard]] const std::optional<Formula>& lostThrust() const { return lostThrust_; }
  /// Keeps a redundant that symmetry would remove, so that its working is shown only once.
  void expectOtherLoads() { expectsOtherLoads_ = true; }

private:
  /// What does not depend on the loads, with the step that shows it.
  struct Known {
    Redundants redundants;
    Flexibilities flexibilities;
    OpenStep shown;
  };

  [[nodiscard]] Loads symmetryOf(const Loading& loading, Causes causes) const;
  [[nodiscard]] InternalForces stressReleased(const ForceSystem& released,
                                              const Redundants& redundants,
                                              const OpenStep& step) const;
  void compareWithExact(const Loading& loading, const Reactions& summed,
                        const OpenStep& step) const;

  const VirtualWork* work_;
  Loading unloaded_;
  std::map<Loads, Known> known_;
  std::optional<Closure> closure_;
  std::optional<Closure> underLoads_;
  std::optional<Formula> lostThrust_;
  bool expectsOtherLoads_ = false;
};

} // namespace intrados
