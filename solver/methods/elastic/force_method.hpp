#pragma once

#include "solver/methods/elastic/linear_system.hpp"
#include "solver/methods/elastic/redundants.hpp"
#include "solver/methods/elastic/rib_integral.hpp"

namespace intrados {

/// One condition of compatibility, as it bears on the final moment M: ∫M·m ds + rest = 0.
struct Closure {
  AxisFunction unitMoment;
  /// The terms that are not bending, times EI.
  Formula rest;
};

/// The reactions of a redundant arch: release it, and close the gaps that open.
///
/// Every displacement here is multiplied by EI, so that E and I drop out where they cancel.
class ForceMethod {
public:
  enum class Causes : std::uint8_t { LoadsAlone, WithImposedStrains };

  explicit ForceMethod(const VirtualWork& work)
      : work_(work), unloaded_(work.structure().geometry) {}

  Reactions solve(const Loading& loading, Causes causes, const Page& parent);

  /// For the first redundant, once the fixed loads and imposed strains have been solved for.
  [[nodiscard]] const std::optional<Closure>& closure() const { return closure_; }

private:
  using Matrix = std::vector<std::vector<Formula>>;
  struct Flexibility {
    Matrix total;
    /// Without the rib's axial strain.
    Matrix unshortened;
    /// Without the bending.
    Matrix unbent;
  };
  /// The gaps that each cause opens, one for each redundant.
  struct Gaps {
    std::vector<Formula> bending;
    /// The part of `bending` that is the yield of a tie or a spring.
    std::vector<Formula> yield;
    std::vector<Formula> shortening;
    std::vector<Formula> temperature;
    std::vector<Formula> settlement;
  };

  void stateFormula(const Redundant& redundant, bool loaded, Causes causes,
                    const Page& parent) const;
  Flexibility findFlexibility(const Redundants& redundants, const Page& parent) const;
  [[nodiscard]] bool bendsAlone(const Redundant& first, const Redundant& second) const;
  [[nodiscard]] Formula bendingCoefficient(const Redundants& redundants, std::size_t row,
                                           std::size_t column, IntegralTable& table,
                                           const Page& page) const;
  void addOtherStrains(Flexibility& flexibility, const Redundants& redundants, std::size_t row,
                       std::size_t column, const Page& page) const;
  void addLoadGaps(Gaps& gaps, const Redundants& redundants, const Stressed& released,
                   const Page& parent) const;
  void addImposedGaps(Gaps& gaps, const Redundants& redundants, const Page& parent) const;
  [[nodiscard]] Formula yieldTerm(const Reactions& unit, const Reactions& real) const;
  std::vector<Quantity> closeGaps(const std::vector<Redundant>& redundants,
                                  const Flexibility& flexibility, const Gaps& gaps,
                                  const Reactions& released, const Page& parent) const;

  VirtualWork work_;
  Loading unloaded_;
  Lazy<Redundants> redundants_;
  Lazy<Flexibility> flexibility_;
  std::optional<Closure> closure_;
};

} // namespace intrados
