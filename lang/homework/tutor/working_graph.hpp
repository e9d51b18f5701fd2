#pragma once

#include "lang/lower/solved_problem.hpp"
#include "solver/derivation/roles.hpp"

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
/// that takes its numbers from a table or a search names nothing, so it needs the loose ends of the
/// working before it.
class WorkingGraph {
public:
  /// The problem must outlive this object. Call it within the solution's Assumptions.
  explicit WorkingGraph(const lower::SolvedProblem& solved);

  [[nodiscard]] const std::vector<WorkedLine>& lines() const { return lines_; }
  /// The line that arrives at this quantity: under its name, or else under another.
  [[nodiscard]] std::optional<std::size_t> lineOf(const Quantity& quantity) const;
  /// For a formula that stands after all the lines.
  [[nodiscard]] std::vector<std::size_t> needsOf(const Formula& formula) const;
  /// The lines before `end` that no other line before it needs.
  [[nodiscard]] std::vector<std::size_t> looseEnds(std::size_t end) const;
  /// Whether the problem states this value.
  [[nodiscard]] bool isStated(const Quantity& quantity) const;
  /// Whether both have one dimension and, but for its sign, one value other than zero.
  [[nodiscard]] bool areSameSize(const Quantity& first, const Quantity& second) const;

private:
  struct Needs {
    std::vector<std::size_t> lines;
    bool hasUnexplained = false;
  };

  void noteStated(const std::vector<Remark>& remarks);
  void follow(const Formula& formula, Needs& needs) const;
  void follow(const Derivative& slope, Needs& needs) const;
  [[nodiscard]] std::optional<std::size_t> sourceOf(const Quantity& leaf) const;
  [[nodiscard]] std::optional<std::size_t> functionBehind(const Line& line) const;
  [[nodiscard]] std::vector<std::size_t> needsOf(const WorkedLine& line) const;

  const Bindings* sample_;
  std::vector<Quantity> stated_;
  std::vector<WorkedLine> lines_;
};

/// The names and numbers of a formula, from left to right.
std::vector<Formula> leavesIn(const Formula& formula);

/// The running variable of a function that has exactly one.
std::optional<Role> variableOf(const Value& function);

} // namespace intrados::homework::tutor
