#pragma once

#include "lang/homework/tutor/formula_parts.hpp"
#include "lang/lower/solved_problem.hpp"

namespace intrados::homework::tutor {

/// A line or an integral of a solution.
struct WorkedLine {
  const Step* step = nullptr;
  /// Its place among the step's entries.
  std::size_t place = 0;
  const Quantity* result = nullptr;
  /// The earlier lines that it is worked from, in their order.
  std::vector<std::size_t> needs;

  [[nodiscard]] const Entry& entry() const { return step->entries[place]; }
  /// The equations and derivatives of its step that it solves.
  [[nodiscard]] std::vector<const Entry*> equations() const;
  /// The sentence that opens its paragraph, as in "From A to x = 8 m:"; null if there is none.
  [[nodiscard]] const Remark* heading() const;
};

/// Which line of a solution is worked from which. Checks are no part of it.
///
/// A line needs those that its formula or its equation names, and a function that it evaluates. One
/// that takes its numbers from a table or a search names nothing, so it needs its likely sources.
class WorkingGraph {
public:
  /// The problem must outlive this object. Call it within the solution's Assumptions.
  explicit WorkingGraph(const lower::SolvedProblem& solved);

  [[nodiscard]] const std::vector<WorkedLine>& lines() const { return lines_; }
  /// The line that arrives at this quantity: under its name, or else under another.
  [[nodiscard]] std::optional<std::size_t> lineOf(const Quantity& quantity) const;
  /// For a formula that stands after all the lines.
  [[nodiscard]] std::vector<std::size_t> needsOf(const Formula& formula) const;
  /// What a table after the first `end` lines is worked from: the reactions, and those lines that
  /// are there for no other reason, being no answer and named by no other.
  [[nodiscard]] std::vector<std::size_t> likelySources(std::size_t end) const;
  /// Whether the problem states this value.
  [[nodiscard]] bool isStated(const Quantity& quantity) const;
  /// Whether both have one dimension and, but for its sign, one value other than zero.
  [[nodiscard]] bool areSameSize(const Quantity& first, const Quantity& second) const;

private:
  struct Needs {
    std::vector<std::size_t> lines;
    /// It has a number that no line gives, and that the problem does not state.
    bool hasUnexplained = false;
    /// It is worked from a function, whose coefficients explain any such number.
    bool hasFunction = false;
  };

  void noteStated(const std::vector<Remark>& remarks);
  bool followFunctionsNamed(const Quantity& leaf, Needs& needs) const;
  void follow(const Formula& formula, Needs& needs) const;
  void follow(const Equation& equation, Needs& needs) const;
  void follow(const Derivative& slope, Needs& needs) const;
  [[nodiscard]] std::optional<std::size_t> sourceOf(const Quantity& leaf) const;
  [[nodiscard]] std::optional<std::size_t> functionBehind(const Line& line) const;
  [[nodiscard]] Needs needsOf(const WorkedLine& line) const;

  const Bindings* sample_;
  std::span<const lower::Result> answers_;
  std::vector<Quantity> stated_;
  std::vector<WorkedLine> lines_;
  /// For each line, whether another is known to need it.
  std::vector<bool> isNamed_;
};

} // namespace intrados::homework::tutor
