#pragma once

// The way into the solver, and with all that it includes the released C++ interface. An Analysis
// hands each question to a method: `statics` for determinate reactions, `sections` for forces along
// the axis, `elastic` for redundants and displacements, `funicular` for shapes that follow from
// their loads, `cables` for what only a cable has, `moving` for influence lines and worst cases,
// and `truss` for bars; `checks` confirms each result by another route. Results that several
// questions share are Lazy, so a method need not know what else was asked.

#include "solver/model/query.hpp"

namespace intrados {

struct DataUsed;
class OpenStep;

/// Solves one problem, working out only what is asked and recording each step once.
///
/// Every member throws Refused for what has no answer, and CheckFailed if a result fails its check.
/// After a refused question the analysis can still answer others, so that one run finds all
/// independent faults.
class Analysis {
public:
  /// With `slips` the working follows them through, and is not checked.
  explicit Analysis(Problem problem, std::vector<Slip> slips = {}, Checks checks = Checks::Made,
                    Steps steps = Steps::Recorded);
  ~Analysis();
  Analysis(Analysis&& other) noexcept;
  Analysis& operator=(Analysis&& other) noexcept;
  Analysis(const Analysis&) = delete;
  Analysis& operator=(const Analysis&) = delete;

  /// One answer; or two, left then right, at a jump where the query names no side.
  std::vector<Answer> find(const Query& query);
  Findings find(const Request& request);

  /// Checks the solution by another route and hands over the steps so far, that check last.
  /// Throws CheckFailed. Later questions are still answered, but leave no record.
  Derivation conclude();
  /// As conclude(), with more written on the check.
  Derivation conclude(const std::function<void(const OpenStep&)>& checkMore);

  /// Whether the questions from now on have their working printed. They are checked either way.
  void printAnswers(bool prints);

  /// Where a caller opens steps of its own, after those so far.
  [[nodiscard]] const OpenStep& step() const;
  /// Starts the working with an earlier step and all that it needs. It must outlive conclude().
  void follow(const OpenStep& earlier);

  /// All that the working takes to be positive: the problem's own, and what its shape implies.
  [[nodiscard]] const std::vector<Value>& positives() const;

  /// Which kinds of data the questions so far have drawn on.
  [[nodiscard]] DataUsed dataUsed() const;

  /// The size of a typical value of this dimension here: what a tolerance is a fraction of.
  [[nodiscard]] double scaleOf(Dimension dimension) const;

private:
  class State;
  std::unique_ptr<State> state_;
};

/// The span, rise, crown or radius of a shape: for loads and sections that are placed by them.
/// Call it within the problem's Assumptions. Throws Refused.
Value measure(const Shape& shape, Scalar scalar);

} // namespace intrados
