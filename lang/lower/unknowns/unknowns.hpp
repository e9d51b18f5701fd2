#pragma once

#include "lang/lower/solved_problem.hpp"
#include "lang/lower/unknowns/joint_search.hpp"
#include "lang/lower/unknowns/root_scan.hpp"
#include "lang/lower/unknowns/trial.hpp"
#include "lang/lower/unknowns/typical_values.hpp"
#include "solver/derivation/worksheet.hpp"

#include <map>

namespace intrados::lower {

/// Finds a problem's unknowns from its `given` lines, before the problem is solved with them.
///
/// The problem is first worked in letters, for an equation to print and solve. Where that is out of
/// reach it is worked with trial values. Either way every root is sought, and each is tried in the
/// problem itself.
class Unknowns {
public:
  /// Leaves the reason in `faults` where there is no root, or more than one.
  Unknowns(const check::CheckedProblem& problem, const check::Choices& choices, FaultList& faults);

  [[nodiscard]] const Bindings& values() const { return values_; }

  /// The sizes that the question is drawn with; none where there are other symbols.
  [[nodiscard]] Bindings standIns() const;

  /// A cable of given length is solved from its sag, or a catenary from its parameter, and not from
  /// its pull.
  void startFromLength(Problem& stated);
  /// Starts the solution with the finding of them, and puts the `given` lines to it.
  void ask(Variant& variant, SolvedProblem& solved);
  /// Throws CheckFailed unless what is given holds there, for these values of any other symbols.
  void confirm(const Bindings& sample) const;
  /// Gives the figures of the steps in letters their sizes.
  void complete(Bindings& sample) const;

private:
  [[nodiscard]] bool hasOtherSymbols() const {
    return description_.symbols.size() > unknowns_.size();
  }
  [[nodiscard]] std::vector<Remark> names() const;
  void chooseTypical();
  void find();
  void refuseUnsolvable();
  bool solveInLetters();
  void startTrials();
  [[nodiscard]] double missAt(double value);
  [[nodiscard]] std::optional<std::vector<std::vector<double>>> rootsByTrial(int perDecade);
  void showTrials(const RealFunction& miss, const Quantity& root);
  void searchAlone();
  [[nodiscard]] Misses jointMisses();
  [[nodiscard]] std::vector<std::vector<double>> likelyStarts();
  [[nodiscard]] std::vector<Path> pathsToRoots();
  [[nodiscard]] Path pathToShow(const Path& found);
  void searchSeveral();
  // In unknowns_optimum.cpp.
  void findOptimum();
  [[nodiscard]] std::optional<double> searchOptimum(double sense);
  bool showOptimumInLetters(std::optional<double> best, int sense);
  void showOptimumByTrials(const Quantity& best);
  [[nodiscard]] SearchRange rangeOf(const Quantity& unknown) const;
  [[nodiscard]] std::vector<double> numbersOf(const Bindings& values) const;
  [[nodiscard]] bool holdsAt(const std::vector<double>& values);
  void requireOneRoot(const std::vector<std::vector<double>>& roots) const;

  const check::Description& description_;
  FaultList& faults_;
  Trials trials_;
  std::vector<Quantity> unknowns_;
  std::optional<TypicalValues> guesses_;
  Bindings typical_;
  /// Whether the structure can be set up with the typical values.
  bool typicalStands_ = false;
  /// Trials of a lone unknown that all but meet what is given, the nearest first.
  std::multimap<double, double> allButRoots_;
  /// By the search for several unknowns.
  int trialsSolved_ = 0;
  /// Null where the unknowns are found by trials.
  std::unique_ptr<Analysis> inLetters_;
  /// A result that the condition gave before it gave the unknown.
  std::optional<Quantity> foundFirst_;
  Worksheet sheet_{{}, {}};
  /// Whether the steps that follow are what each trial works.
  bool byTrials_ = false;
  /// The step that finds them.
  OpenStep step_;
  Bindings values_;
  std::vector<GivenSides> checks_;
};

} // namespace intrados::lower
