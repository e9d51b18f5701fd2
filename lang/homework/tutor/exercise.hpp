#pragma once

// The tutor. An Exercise is one problem with one student's numbers, as a graph of Targets: the
// values that are asked for, and the values of the working that those rest on. All of it is read
// from the recorded derivation, so no problem and no kind of result has hints written for it. A
// Tutor applies the lecturer's Rules to what the student does, and keeps that in a ProblemRecord.
// `lesson` puts a file's problems together, and writes them for a browser.

#include "lang/homework/marking/comparison.hpp"
#include "lang/homework/tutor/asked_diagram.hpp"
#include "lang/homework/tutor/spot_value.hpp"

#include <deque>

namespace intrados::homework::tutor {

/// A value that a student may be asked to type.
struct Target {
  const lower::Result* result = nullptr;
  /// The line of the working that gives it.
  std::optional<std::size_t> line;
  /// The targets that it is worked from, in the order of the working.
  std::vector<std::size_t> needs;
  /// The question that it answers; none for a value that is only a means to others.
  std::optional<std::size_t> question;
  /// Of a function: see SpotValue.
  std::vector<Quantity> at;
  const AskedOrdinate* ordinate = nullptr;
};

/// What earns one mark: a value, or a diagram with all its ordinates.
struct Question {
  std::vector<std::size_t> targets;
  const AskedDiagram* diagram = nullptr;
};

/// What a problem asks for that has no box.
struct Unchecked {
  /// Those whose table or figure is an answer.
  std::vector<const Step*> steps;
  std::vector<Name> functions;
  bool hasWords = false;

  [[nodiscard]] bool isAny() const { return !steps.empty() || !functions.empty() || hasWords; }
};

class Exercise {
public:
  /// The problem must outlive this object. Throws BadInput if these choices have no solution.
  Exercise(const check::CheckedProblem& problem, check::Choices choices, double tolerance);
  ~Exercise() = default;
  Exercise(const Exercise&) = delete;
  Exercise(Exercise&&) = delete;
  Exercise& operator=(const Exercise&) = delete;
  Exercise& operator=(Exercise&&) = delete;

  [[nodiscard]] const check::CheckedProblem& problem() const { return *problem_; }
  [[nodiscard]] const check::Choices& choices() const { return choices_; }
  [[nodiscard]] const lower::SolvedProblem& solved() const { return solved_; }
  [[nodiscard]] const Comparison& comparison() const { return *comparison_; }
  [[nodiscard]] const WorkingGraph& working() const { return *working_; }
  [[nodiscard]] const report::drawing::FigureFrame& frame() const { return *frame_; }

  /// The single values come first, and then the diagrams.
  [[nodiscard]] const std::vector<Question>& questions() const { return questions_; }
  /// Those of the questions come first.
  [[nodiscard]] const std::vector<Target>& targets() const { return targets_; }
  [[nodiscard]] const Unchecked& unchecked() const { return unchecked_; }

  /// Whether to show this value would give a question away.
  [[nodiscard]] bool isAnswer(const Quantity& quantity) const;
  /// Null unless the target is an ordinate.
  [[nodiscard]] const AskedDiagram* diagramOf(const Target& target) const;
  /// Whether a line can be asked for.
  [[nodiscard]] bool isTarget(std::size_t line) const { return targetOfLine_[line].has_value(); }

private:
  const lower::Result* resultFor(const Quantity& quantity, Sense sense);
  void askValues();
  void askDiagram(const Step& step, const DiagramFigure& figure);
  void askDiagrams();
  void noteUnchecked();
  void addMeans();
  [[nodiscard]] std::vector<std::size_t> targetsFor(std::span<const std::size_t> lines) const;

  const check::CheckedProblem* problem_;
  check::Choices choices_;
  lower::SolvedProblem solved_;
  // These three are made within the solution's Assumptions.
  std::optional<Comparison> comparison_;
  std::optional<WorkingGraph> working_;
  std::optional<report::drawing::FigureFrame> frame_;
  std::deque<lower::Result> ownResults_;
  std::deque<AskedDiagram> diagrams_;
  std::vector<Question> questions_;
  std::vector<Target> targets_;
  std::vector<std::optional<std::size_t>> targetOfLine_;
  Unchecked unchecked_;
};

} // namespace intrados::homework::tutor
