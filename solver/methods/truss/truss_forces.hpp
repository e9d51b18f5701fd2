#pragma once

#include "solver/math/formula.hpp"
#include "solver/methods/truss/equilibrium/truss_statics.hpp"
#include "solver/methods/truss/loaded_truss.hpp"
#include "solver/model/truss/joint_equations.hpp"

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace intrados {

/// The forces of any truss: by statics, and for its redundants by the table of bars.
class TrussForces {
public:
  explicit TrussForces(const LoadedTruss& loaded);
  TrussForces(const TrussForces&) = delete;
  TrussForces& operator=(const TrussForces&) = delete;

  /// Nothing where no load calls for it.
  Formula reaction(Member member, const OpenStep& user);
  Quantity tension(Member bar, const OpenStep& user);
  /// The tensions in these bars, for a table that `user` makes.
  std::vector<Value> tensions(const std::vector<Member>& bars, const OpenStep& user);
  /// The step that lists them all, and draws them.
  const std::vector<Value>& tabulate(const OpenStep& user);
  void offerChecks(const OpenStep& step);

  [[nodiscard]] TrussTerms& terms() { return terms_; }
  const JointEquations& equations();
  /// The forces of a unit of each redundant, whose table `user` comes to rely on.
  const std::vector<MemberForces>& unitSystems(const OpenStep& user);
  [[nodiscard]] Name nameOfRedundant(std::size_t index) const;
  /// The gap that other loads open at each redundant, given their forces in the released truss, as
  /// the sums of the table; and the redundants that close those gaps.
  std::pair<std::vector<Value>, std::vector<Value>> redundantsUnder(const MemberForces& released);

  /// The work of a unit system's reactions through the give of springs, and through the movements
  /// of the supports.
  [[nodiscard]] Formula yieldWork(const std::function<Formula(Member)>& unit,
                                  const std::function<Formula(Member)>& real) const;
  [[nodiscard]] Formula supportWork(const std::function<Formula(Member)>& unit) const;

private:
  struct Solution {
    std::vector<Formula> redundants;
    /// Of the released truss under the loads.
    std::optional<MemberForces> released;
  };

  [[nodiscard]] TrussStatics::Way way() const;
  [[nodiscard]] bool isChanged(Member member);
  std::vector<Remark> redundantsByName();
  Formula superposed(Member member, const Formula& released, const OpenStep& user);
  TrussStatics& staticsAfterRedundants();

  // In truss_forces_redundants.cpp.
  const Solution& solution(const OpenStep& user);
  void release(const OpenStep& user);
  void showUnitSystems(const OpenStep& step);
  Formula tabulateRedundant(std::size_t index, const std::optional<MemberForces>& released,
                            const OpenStep& step);
  std::vector<Formula> closeGaps(const std::vector<Formula>& gaps, const OpenStep& step);
  [[nodiscard]] Name nameOfUnitForce(std::size_t index) const;
  [[nodiscard]] Formula timesRigidity(const Formula& term) const;
  [[nodiscard]] std::vector<Value> solveFor(std::vector<Value> gaps);
  const std::vector<MemberForces>& units();

  const LoadedTruss* loaded_;
  const Truss* truss_;
  TrussTerms terms_;
  /// Of the truss itself, or of the released one.
  TrussStatics statics_;
  std::optional<TrussStatics> afterRedundants_;
  std::optional<JointEquations> equations_;
  std::vector<MemberForces> units_;
  /// What a unit of each redundant closes of each gap; and the same, eliminated.
  std::vector<std::vector<Formula>> flexibilities_;
  std::vector<std::vector<Value>> eliminated_;
  /// Each unit force times the weight of its bar, where it is not zero.
  std::vector<std::vector<std::pair<Member, Value>>> weighted_;
  Lazy<bool> release_;
  Lazy<Solution> solution_;
  Lazy<OpenStep> reactionsStep_;
  Lazy<OpenStep> barsStep_;
  std::map<Member, Formula> superposed_;
  Lazy<std::vector<Value>> table_;
};

} // namespace intrados
