#pragma once

#include "lang/homework/tutor/exercise.hpp"
#include "lang/report/document/report_context.hpp"
#include "solver/math/order.hpp"

namespace intrados::homework::tutor {

/// In the order in which they are given.
enum class HintKind : std::uint8_t { Idea, FreeBody, Equation, Value };

/// Those that a target's step has to give. The idea is always first, and the value last.
std::vector<HintKind> hintKindsFor(const Exercise& exercise, const Target& target);

/// Words a problem's targets and their hints. While it lives, all that its thread typesets has the
/// letters of the problem's solution.
///
/// Only the last hint gives a value. A sentence of the solution that quotes the target or any
/// answer has the name in its place, or is left out.
class HintWriter {
public:
  explicit HintWriter(const Exercise& exercise);

  /// V_B, or M(4 m).
  [[nodiscard]] report::Text symbolOf(const Target& target) const;
  /// "The vertical reaction at B"; for an ordinate, its place. It may be empty.
  [[nodiscard]] report::Text nounOf(const Target& target) const;
  /// Sentences that tell a value of the working from others of its name.
  [[nodiscard]] report::Text whereIs(const Target& target) const;
  /// Empty where it would give a value away.
  [[nodiscard]] report::Text titleOf(const Step& step, const Target* target = nullptr) const;
  /// With its unit.
  [[nodiscard]] report::Math valueOf(const Target& target) const;

  /// With `showsNeeds`, the last hint has the whole line, with the numbers that go into it.
  std::vector<report::Block> hint(const Target& target, HintKind kind, bool showsNeeds);
  /// Whether the equation, in names, would say more than nothing and less than the value.
  [[nodiscard]] bool hasEquation(const Target& target) { return !equations(target).empty(); }

private:
  enum class Reasons : std::uint8_t { LeftOut, Given };

  [[nodiscard]] std::optional<Remark> discreet(Remark remark, const Target* target) const;
  [[nodiscard]] report::Text wholeSentencesOf(const Remark& remark, const Target& target,
                                              Reasons reasons) const;
  [[nodiscard]] report::Text idea(const Target& target) const;
  [[nodiscard]] Formula withAnswersNamed(const Formula& formula) const;
  void hideValues(report::Picture& picture, const Target& target) const;
  std::optional<report::Working> inNames(const WorkedLine& line, const Target& target);
  std::vector<report::Block> equations(const Target& target);

  const Exercise* exercise_;
  Assumptions facts_;
  report::LetterTable letters_;
  report::ReportContext context_;
};

} // namespace intrados::homework::tutor
