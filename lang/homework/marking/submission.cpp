#include "lang/homework/marking/submission.hpp"

#include "lang/homework/key.hpp"
#include "lang/homework/marking/follow_through.hpp"
#include "lang/homework/marking/mistake.hpp"
#include "lang/report/wording/wording.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/order.hpp"

#include <set>

namespace intrados::homework {
namespace {

Phrase phraseFor(Mistake mistake) {
  switch (mistake) {
  case Mistake::SupportsSwapped:
    return "slip.supports_swapped"_phrase;
  case Mistake::SignFlipped:
    return "slip.sign"_phrase;
  case Mistake::ThousandTimesTooLarge:
    return "slip.too_large"_phrase;
  case Mistake::ThousandTimesTooSmall:
    return "slip.too_small"_phrase;
  case Mistake::RadiansAsDegrees:
    return "slip.radians_as_degrees"_phrase;
  case Mistake::DegreesAsRadians:
    return "slip.degrees_as_radians"_phrase;
  case Mistake::ThrustLeftOut:
    return "slip.thrust_left_out"_phrase;
  case Mistake::CircleAsParabola:
    return "slip.circle_as_parabola"_phrase;
  case Mistake::CalculatorMode:
    return "slip.calculator_mode"_phrase;
  }
  return {};
}

std::string listed(std::span<const std::string> items) {
  std::vector<report::Text> texts;
  for (const std::string& item : items) {
    texts.push_back({item});
  }
  return report::toUnicode(report::listed(std::move(texts)));
}

/// What is said before the right answer.
Mark diagnose(const Attempt& attempt, std::span<const Attempt> wrong, Rework& rework) {
  const lower::Result& result = *attempt.result;
  const std::optional<Mistake> mistake = mistakeBehind(attempt, rework);
  Mark mark;
  // Two swapped reactions add up to the load, but neither was worked from the other.
  if (mistake != Mistake::SupportsSwapped || !isAtSupport(result.quantity)) {
    if (const auto sources = sourcesOf(attempt, wrong, rework); !sources.empty()) {
      mark = {Mark::Grade::FollowsThrough,
              report::wordedPlainly("mark.follows"_phrase, {listed(sources)}) + ' '};
    }
  }
  if (mistake) {
    mark.slip = phraseFor(*mistake);
    mark.feedback += report::wordedPlainly(*mark.slip) + ' ';
  } else if (mark.feedback.empty()) {
    mark.feedback = report::wordedPlainly("mark.wrong"_phrase) + ' ';
  }
  return mark;
}

std::string expectedOf(const lower::Result& result) {
  constexpr int shownDigits = 5;
  // A page of formula is no feedback; the solution has it.
  constexpr std::size_t longest = 400;
  const bool numeric = result.number.isNumeric();
  const std::string unit = numeric && !result.unit.name.empty() ? ' ' + result.unit.name : "";
  const std::string value =
      spellValue(numeric ? result.number : result.quantity.value, shownDigits);
  return report::wordedPlainly(
      value.size() > longest ? "mark.see_solution"_phrase : "mark.expected"_phrase, {value + unit});
}

constexpr Effort effortOfNamingSlips{1'500'000};

class SubmissionMarker {
public:
  SubmissionMarker(const Assignment& assignment, const Submission& submission, double tolerance)
      : student_(submission.student), problem_(&assignment.file.problems[submission.problem]),
        choices_(&assignment.variants[submission.student][submission.problem]),
        solved_(assignment.solve(submission.student, submission.problem)),
        assumptions_(solved_.positives), comparison_(solved_, tolerance) {}

  void add(const Response& response) {
    Mark& mark = marking_.marks.emplace_back();
    const lower::Result* result = resultNamed(solved_, response.query);
    queries_.push_back(result == nullptr ? "" : result->query);
    if (result == nullptr && response.sender->isWholeSheet && response.value.empty()) {
      mark.omitted = true;
      return;
    }
    if (result == nullptr) {
      mark.feedback = notAsked();
      marking_.warnings.push_back(syntax::warning(
          response.sender->span, "this row answers nothing that was asked, and scores 0"));
      return;
    }
    if (!answered_.insert(result).second) {
      marking_.warnings.push_back(
          syntax::warning(response.sender->span, "this was answered before",
                          "both are marked, and the later one counts in a gradebook"));
    }
    if (response.fault) {
      mark.feedback = report::wordedPlainly(*response.fault);
    } else {
      mark = firstLook(*result, response);
    }
  }

  Marking finish() {
    nameSlips();
    for (std::size_t index = 0; index < wrong_.size(); ++index) {
      marking_.marks[wrongRows_[index]].feedback +=
          expectedOf(*wrong_[index].result) + noteOn(wrong_[index]);
    }
    for (std::size_t row = 0; row < queries_.size(); ++row) {
      Mark& mark = marking_.marks[row];
      mark.query = std::move(queries_[row]);
      mark.student = student_;
      mark.problem = solved_.number - 1;
    }
    return std::move(marking_);
  }

private:
  /// That means solving again, many times over. Where it takes too long an answer is only wrong.
  void nameSlips() {
    const EffortLimit limit(solved_.symbols.empty() ? unlimitedEffort : effortOfNamingSlips);
    Rework rework(*problem_, *choices_, comparison_);
    for (std::size_t index = 0; index < wrong_.size(); ++index) {
      Mark& mark = marking_.marks[wrongRows_[index]];
      try {
        mark = diagnose(wrong_[index], wrong_, rework);
      } catch (const MathError&) {
        mark.feedback = report::wordedPlainly("mark.wrong"_phrase) + ' ';
      }
    }
  }

  static std::string noteOn(const Attempt& attempt) {
    return attempt.unitAssumed ? ' ' + report::wordedPlainly("mark.unit_assumed"_phrase,
                                                             {attempt.result->unit.name})
                               : "";
  }

  [[nodiscard]] std::string notAsked() const {
    constexpr std::size_t mostListed = 20;
    std::vector<std::string> queries;
    for (const lower::Result* result : askedResults(solved_)) {
      if (queries.size() < mostListed) {
        queries.push_back(result->query);
      }
    }
    return report::wordedPlainly(queries.empty() ? "mark.no_queries"_phrase
                                                 : "mark.unknown_query"_phrase,
                                 {listed(queries)});
  }

  [[nodiscard]] std::variant<Attempt, Unusable> attemptAt(const lower::Result& result,
                                                          Typed typed) const {
    return readAttempt(*problem_, *choices_, result, typed, solved_, comparison_.samples());
  }

  /// A wrong attempt waits for finish(), since it may follow from one in a later row.
  Mark firstLook(const lower::Result& result, const Response& response) {
    std::variant<Attempt, Unusable> otherRead = Unusable();
    if (response.otherReading) {
      otherRead = attemptAt(result, {*response.otherReading, response.unit});
    }
    const auto* other = std::get_if<Attempt>(&otherRead);
    if (other != nullptr && comparison_.isRight(*other)) {
      return {Mark::Grade::Right,
              report::wordedPlainly("mark.correct_as"_phrase, {*response.otherReading})};
    }
    const auto read = attemptAt(result, {response.value, response.unit});
    if (const auto* unusable = std::get_if<Unusable>(&read)) {
      return {.feedback = unusable->reason};
    }
    const auto& attempt = std::get<Attempt>(read);
    if (comparison_.isRight(attempt)) {
      return {Mark::Grade::Right, report::wordedPlainly("mark.correct"_phrase) + noteOn(attempt)};
    }
    // A wrong `1,200` for 1333 is 1200, and that is what the student worked on with.
    const bool meansOther =
        other != nullptr && Comparison::ordersOff(*other) < Comparison::ordersOff(attempt);
    wrong_.push_back(meansOther ? *other : attempt);
    wrongRows_.push_back(marking_.marks.size() - 1);
    return {};
  }

  std::size_t student_;
  const check::CheckedProblem* problem_;
  const check::Choices* choices_;
  lower::SolvedProblem solved_;
  Assumptions assumptions_;
  Comparison comparison_;
  Marking marking_;
  std::set<const lower::Result*> answered_;
  std::vector<std::string> queries_;
  std::vector<Attempt> wrong_;
  std::vector<std::size_t> wrongRows_;
};

} // namespace

Marking markSubmission(const Assignment& assignment, const Submission& submission,
                       double tolerance) {
  SubmissionMarker marker(assignment, submission, tolerance);
  for (const Response* response : submission.responses) {
    marker.add(*response);
  }
  return marker.finish();
}

} // namespace intrados::homework
