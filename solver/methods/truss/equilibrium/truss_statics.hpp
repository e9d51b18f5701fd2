#pragma once

#include "solver/derivation/derivation.hpp"
#include "solver/methods/statics/free_body.hpp"
#include "solver/methods/truss/equilibrium/truss_plans.hpp"
#include "solver/methods/truss/equilibrium/truss_terms.hpp"
#include "solver/methods/truss/loaded_truss.hpp"
#include "solver/model/supports/equilibrium_plan.hpp"
#include "solver/model/truss/truss.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <utility>
#include <vector>

namespace intrados {

/// Finds the forces of a truss by equilibrium alone, each when it is first needed: the reactions,
/// the idle bars, and then joints or cuts.
class TrussStatics {
public:
  enum class Way : std::uint8_t { Shortest, Joints, Sections };

  /// The redundants are taken away, unless they are given. `caseOf` names each force.
  TrussStatics(const LoadedTruss& loaded, TrussTerms& terms, std::vector<JointLoad> loads,
               std::function<Case(Member)> caseOf);

  /// Takes a force as known. It must be called for all reactions or none, and before any is asked
  /// for.
  void give(Member member, const Formula& force, const OpenStep& working);

  /// A reaction; nothing where no load calls for it.
  Formula reaction(Member member, const OpenStep& user);
  /// A bar's tension, under its name.
  Quantity tension(Member bar, Way way, const OpenStep& user);
  /// The same for a table, which needs no line for a bar that mirrors another.
  Value listedTension(Member bar, Way way, const OpenStep& user);
  [[nodiscard]] bool usedSymmetry() const { return usedSymmetry_; }

  /// Offers equations that the working did not use.
  void offerChecks(const OpenStep& step);

private:
  struct Found {
    Formula force;
    OpenStep step;
    /// `force` is that of the bar's mirror image, and has no line under its own name yet.
    bool isBorrowed = false;
  };

  // The terms and the lines, in truss_statics.cpp.
  [[nodiscard]] ForceLabel labelOf(Member member) const;
  [[nodiscard]] Formula letterOf(Member member, const OpenStep& step) const;
  Formula use(Member member, const OpenStep& step);
  Formula sumWithout(std::span<const Member> unknowns, const TrussEquation& equation,
                     const OpenStep& step);
  void record(Member member, const Formula& formula, const OpenStep& step,
              const std::optional<Balance>& balance = {});
  void solve(Member unknown, const TrussEquation& equation, const OpenStep& step);
  void solveTogether(std::array<Member, 2> unknowns, const std::array<TrussEquation, 2>& equations,
                     const OpenStep& step);
  void takeFromAllJoints(Member member, const OpenStep& step);
  void draw(const TrussBody& body, std::optional<JointIndex> centre, const OpenStep& step) const;
  void offer(const TrussEquation& equation, Remark lead, const OpenStep& step);
  [[nodiscard]] std::size_t loadsOn(const TrussBody& body) const;
  [[nodiscard]] bool areLoadsSymmetric() const;

  // In truss_statics_reactions.cpp.
  void findReactions(const OpenStep& user);
  void planReactions(const OpenStep& group);
  [[nodiscard]] TrussEquation equationOf(const Condition& condition, Support centre) const;
  void introduce(const TrussEquation& equation, const OpenStep& step) const;
  bool isKnownAtSight(const TrussEquation& equation, Member unknown, const OpenStep& step);

  // In truss_statics_bars.cpp.
  void findBar(Member bar, Way way, const OpenStep& user);
  void inspect();
  void findMirrors();
  void takeJoint(JointIndex joint);
  [[nodiscard]] OpenStep openCut(const TrussCut& cut) const;
  void takeCut(const TrussCut& cut);
  [[nodiscard]] std::optional<TrussCut> cutFor(Member bar, Way way) const;

  const LoadedTruss* loaded_;
  const Truss* truss_;
  TrussTerms* terms_;
  std::vector<JointLoad> loads_;
  std::function<Case(Member)> caseOf_;
  std::vector<Progress> state_;
  std::map<Member, Found> found_;
  /// Whether the two pins take the same thrust, which is then H.
  bool hasOneThrust_ = false;
  Lazy<bool> reactions_;
  bool isInspected_ = false;
  bool usedSymmetry_ = false;
  /// Empty unless the truss, its supports and its loads are all symmetric.
  std::vector<Member> mirrors_;
  /// The step of the bars that are idle by inspection.
  OpenStep inspection_;
  /// The cut that gave the latest force, whose step may go on.
  std::optional<std::pair<TrussBody, OpenStep>> lastCut_;
  /// What the working has left for a check.
  std::set<std::pair<JointIndex, Balance::Kind>> usedAtJoints_;
  std::vector<std::pair<TrussEquation, Remark>> spare_;
};

} // namespace intrados
