#pragma once

#include "solver/methods/moving/influence.hpp"
#include "solver/methods/sections/extremes.hpp"
#include "solver/methods/truss/equilibrium/truss_plans.hpp"
#include "solver/methods/truss/loaded_truss.hpp"
#include "solver/methods/truss/truss_forces.hpp"
#include "solver/model/truss/joint_equations.hpp"

#include <map>
#include <vector>

namespace intrados {

/// The influence lines of a truss, which are straight between the joints of its deck; and the worst
/// that a moving load does on them.
class TrussLines {
public:
  TrussLines(const LoadedTruss& loaded, TrussForces& forces)
      : loaded_(&loaded), truss_(&loaded.truss), forces_(&forces) {}

  /// Of a member's force, under this label. Refuses a truss with no deck.
  const InfluenceLine& line(Member member, const ForceLabel& label, const OpenStep& user);
  /// The moving load's worst effect, with `fixed` from the other loads.
  Quantity worst(const InfluenceLine& line, const Formula& fixed, Extremity which,
                 const OpenStep& parent) const;
  [[nodiscard]] bool isUsed() const { return positions_.known(); }

private:
  /// The unit load on one joint of the deck.
  struct Standing {
    MemberForces released;
    std::vector<Value> sums;
    std::vector<Value> redundants;
  };

  const std::vector<Standing>& positions(const OpenStep& user);
  [[nodiscard]] Value ordinate(const Standing& standing, Member member) const;
  /// Nothing for a reaction that no vertical load calls for.
  [[nodiscard]] Formula letterOf(Member member) const;
  /// The terms of the members alone, each by its letter.
  Formula sumOfLetters(const TrussEquation& equation, const OpenStep& step);
  void showReactions(const OpenStep& step);
  std::vector<Member> showCut(Member bar, const OpenStep& step);
  void tabulate(const std::vector<Standing>& all, const std::vector<Member>& members, bool withSums,
                const OpenStep& step) const;

  const LoadedTruss* loaded_;
  const Truss* truss_;
  TrussForces* forces_;
  std::vector<UnitStretch> stretch_;
  Lazy<std::vector<Standing>> positions_;
  std::map<Member, Lazy<InfluenceLine>> lines_;
};

} // namespace intrados
