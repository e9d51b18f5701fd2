#pragma once

// A checked problem to a solved one. A Variant gives the terms their values for one draw, in the
// working units, and states the Problem to the solver; each `find`, `expect` and `require` becomes
// questions to its Analysis. The solver's refusals come back with tags, which are turned into
// places in the file. `presenting` chooses the unit and the spelling that each value is shown in.

#include "lang/check/checked_problem.hpp"
#include "lang/lower/solved_problem.hpp"
#include "solver/methods/analysis.hpp"

namespace intrados::lower {

/// A reason from the solver, at the statement it concerns. The report layer has its words.
struct LocatedRefusal {
  syntax::Span span;
  Remark reason;
};

using Failure = std::variant<syntax::Diagnostic, LocatedRefusal>;

struct Options {
  check::Choices choices;
  bool evaluateExpectations = true;

  // For marking. With either, `require` and `expect` lines are passed over, as is a `find` that
  // no longer has an answer.
  std::vector<Slip> slips;
  /// Solves a circular or semicircular arch as the parabola through its supports and crown.
  bool circleAsParabola = false;

  /// Only to learn whether this variant has a solution: its results are not to be shown.
  bool onTrial = false;
};

struct Outcome {
  /// Present exactly when there are no failures.
  std::optional<SolvedProblem> solved;
  /// Every independent fault; a `require` that does not hold is one too.
  std::vector<Failure> failures;
  /// The `require` statement that these choices break, if that is the failure.
  std::optional<syntax::Span> brokenRequirement;
  /// The solver's own check failed: a fault of the program, which no redrawing should hide.
  bool internalError = false;
  /// The units and the declared symbols of any quantities in the failures.
  check::WorkingUnits units;
  std::vector<Quantity> symbols;
};

/// Solves one variant of a problem. Bad input never throws. Safe to call on several threads.
Outcome solve(const check::CheckedProblem& problem, const Options& options = {});

/// The first `require` that these choices break, among those that name no result. Nothing is
/// solved. One that cannot be evaluated counts as broken; solve() gives the reason.
std::optional<syntax::Span> brokenRequirement(const check::CheckedProblem& problem,
                                              const check::Choices& choices);

/// The value of each variable, in their order. Nothing is solved.
std::vector<Drawn> drawnValues(const check::CheckedProblem& problem, const check::Choices& choices);

/// Whether Options::circleAsParabola changes anything.
bool isCircular(const check::CheckedProblem& problem);

} // namespace intrados::lower
