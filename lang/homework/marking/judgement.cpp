#include "lang/homework/marking/judgement.hpp"

#include "lang/homework/marking/follow_through.hpp"
#include "lang/homework/marking/mistake.hpp"
#include "lang/report/wording/wording.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/order.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace intrados::homework {
namespace {

using report::wordedPlainly;

constexpr Effort effortOfNamingSlips{1'500'000};

class Judge {
public:
  Judge(std::span<const Attempt> all, Rework& rework) : all_(all), rework_(&rework) {}

  /// In the order of the solution.
  Mark next(const Attempt& attempt, bool isWithinTolerance) {
    Mark mark{Mark::Grade::Right, wordedPlainly("mark.correct"_phrase)};
    if (!isWithinTolerance) {
      try {
        mark = outsideTolerance(attempt);
      } catch (const MathError&) {
        mark = {.feedback = wordedPlainly("mark.wrong"_phrase)};
      }
    }
    (mark.grade == Mark::Grade::Right ? right_ : wrong_).push_back(attempt);
    if (mark.grade == Mark::Grade::Wrong && !mark.slip && attempt.isNumber()) {
      unexplained_.push_back({attempt.result->quantity, attempt.value.value()});
    }
    return mark;
  }

private:
  /// Rounding is no reason for a miss where a value that goes into the answer is plainly wrong.
  [[nodiscard]] bool restsOnUnexplained(const Attempt& attempt) const {
    const LineIndex& lines = rework_->lineIndex();
    const int figures = rework_->comparison().figures();
    const auto right = reckon(*attempt.result, lines, figures);
    const auto own = reckon(*attempt.result, lines, figures, unexplained_);
    return right && own && std::abs(own->value - right->value) > right->reach;
  }

  Mark outsideTolerance(const Attempt& attempt) {
    using enum Mark::Grade;
    const Comparison& comparison = rework_->comparison();
    const int figures = comparison.figures();
    const Diagnosis slip = diagnose(attempt, all_, *rework_);
    if (!slip.fitsSlip && comparison.isWithinRounding(attempt, figures)) {
      return {Right, wordedPlainly("mark.correct_rounded"_phrase, {std::to_string(figures)})};
    }
    if ((!slip.named || slip.isFaint) && attempt.isNumber()) {
      if (const auto sources = sourcesOf(attempt, right_, *rework_, Leeway::Tolerance);
          !sources.empty()) {
        return {Right, wordedPlainly("mark.correct_from"_phrase, {listedPlainly(sources)})};
      }
    }
    Mark mark;
    // Two swapped reactions add up to the load, but neither was worked from the other.
    if (slip.named != Mistake::SupportsSwapped || !isAtSupport(attempt.result->quantity)) {
      if (const auto sources = sourcesOf(attempt, wrong_, *rework_, Leeway::Rounding);
          !sources.empty()) {
        mark = {FollowsThrough, wordedPlainly("mark.follows"_phrase, {listedPlainly(sources)})};
      }
    }
    if (slip.named && !(slip.isFaint && mark.grade == FollowsThrough)) {
      mark.slip = phraseFor(*slip.named);
      mark.feedback += (mark.feedback.empty() ? "" : " ") + wordedPlainly(*mark.slip);
    } else if (mark.grade == Wrong && comparison.isWithinRounding(attempt, figures - 1) &&
               !restsOnUnexplained(attempt)) {
      mark = {RoundedEarly,
              wordedPlainly("mark.rounded_early"_phrase,
                            {std::to_string(figures - 1), std::to_string(figures)}),
              "slip.rounded_early"_phrase};
    } else if (mark.grade == Wrong) {
      mark.feedback = wordedPlainly("mark.wrong"_phrase);
    }
    return mark;
  }

  std::span<const Attempt> all_;
  Rework* rework_;
  std::vector<Attempt> right_;
  std::vector<Attempt> wrong_;
  /// Wrong answers that neither a slip nor rounding accounts for.
  std::vector<Slip> unexplained_;
};

} // namespace

std::vector<Mark> judge(std::span<const Attempt> attempts, Rework& rework) {
  const Comparison& comparison = rework.comparison();
  std::vector<std::size_t> order(attempts.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, [&](std::size_t first, std::size_t second) {
    return comesBefore(attempts[first], attempts[second], comparison.lineIndex());
  });
  const std::vector<bool> isRight =
      mapped(attempts, [&](const Attempt& attempt) { return comparison.isRight(attempt); });
  std::vector<Mark> marks(attempts.size());
  {
    // Naming a slip means solving again, many times over. Where that takes too long an answer is
    // only wrong.
    const EffortLimit limit(comparison.solved().symbols.empty() ? unlimitedEffort
                                                                : effortOfNamingSlips);
    Judge judge(attempts, rework);
    for (const std::size_t index : order) {
      marks[index] = judge.next(attempts[index], isRight[index]);
    }
  }
  return marks;
}

std::string listedPlainly(std::span<const std::string> items) {
  return report::toUnicode(
      report::listed(mapped(items, [](const std::string& item) { return report::Text{item}; })));
}

} // namespace intrados::homework
