#include "lang/homework/script.hpp"

#include "lang/homework/follow_through.hpp"
#include "lang/homework/key.hpp"
#include "lang/homework/mistake.hpp"
#include "solver/math/order.hpp"

#include <fmt/core.h>
#include <set>

namespace intrados::homework {
namespace {

std::string_view sentenceFor(Mistake mistake) {
  switch (mistake) {
  case Mistake::SupportsSwapped:
    return "A and B are swapped: check which reaction is at which support.";
  case Mistake::SignFlipped:
    return "The sign is flipped: check the sign convention.";
  case Mistake::ThousandTimesTooLarge:
    return "Too large by a factor of 1000: check the units.";
  case Mistake::ThousandTimesTooSmall:
    return "Too small by a factor of 1000: check the units.";
  case Mistake::RadiansAsDegrees:
    return "This is the angle in radians, given as degrees.";
  case Mistake::DegreesAsRadians:
    return "This is the angle in degrees, given as radians.";
  case Mistake::ThrustLeftOut:
    return "The thrust term is left out: this is the beam moment, without H*y.";
  case Mistake::CircleAsParabola:
    return "The circle was taken for a parabola: find heights and slopes from the circle.";
  case Mistake::CalculatorMode:
    return "Radians and degrees are mixed up in a sine or cosine: check the calculator's mode.";
  }
  return {};
}

std::string listed(std::span<const std::string> items) {
  std::string text;
  for (std::size_t index = 0; index < items.size(); ++index) {
    text.append(index == 0 ? "" : index + 1 == items.size() ? " and " : ", ").append(items[index]);
  }
  return text;
}

Mark markOfWrong(const Attempt& attempt, std::span<const Attempt> wrong, Rework& rework) {
  constexpr int shownDigits = 5;
  const lower::Result& result = *attempt.result;
  const std::optional<Mistake> mistake = mistakeBehind(attempt, rework);
  Mark mark;
  // Two swapped reactions add up to the load, but neither was worked from the other.
  if (mistake != Mistake::SupportsSwapped || !isAtSupport(result.quantity)) {
    if (const auto sources = sourcesOf(attempt, wrong, rework); !sources.empty()) {
      mark = {Mark::Grade::FollowsThrough,
              fmt::format("Follows correctly from your earlier wrong {}: partial credit. ",
                          listed(sources))};
    }
  }
  if (mistake) {
    mark.feedback.append(sentenceFor(*mistake)).append(" ");
  }
  const bool numeric = result.number.isNumeric();
  mark.feedback +=
      fmt::format("{}Expected {}{}{}.", mark.feedback.empty() ? "Wrong. " : "",
                  spellValue(numeric ? result.number : result.quantity.value, shownDigits),
                  numeric && !result.unit.name.empty() ? " " : "", numeric ? result.unit.name : "");
  return mark;
}

class ScriptMarker {
public:
  ScriptMarker(const Assignment& assignment, const Script& script, double tolerance)
      : problem_(&assignment.file.problems[script.problem]),
        choices_(&assignment.hands[script.student][script.problem]),
        solved_(assignment.solve(script.student, script.problem)), assumptions_(solved_.positives),
        comparison_(solved_, tolerance) {}

  void add(const Response& response) {
    Mark& mark = marking_.marks.emplace_back();
    const lower::Result* result = resultNamed(solved_, response.query);
    if (result == nullptr) {
      mark.feedback = notAsked();
      marking_.warnings.push_back(
          syntax::warning(response.span, "this row answers nothing that was asked, and scores 0"));
      return;
    }
    if (!answered_.insert(result).second) {
      marking_.warnings.push_back(syntax::warning(response.span, "this was answered before",
                                                  "both rows are marked; delete one of them"));
    }
    if (!response.fault.empty()) {
      mark.feedback = fmt::format("Unreadable answer: {}.", response.fault);
    } else if (response.otherReading && isRight(*result, {*response.otherReading, response.unit})) {
      mark = {Mark::Grade::Right, fmt::format("Correct, read as {}.", *response.otherReading)};
    } else {
      mark = firstLook(*result, {response.value, response.unit});
    }
  }

  Marking finish() {
    Rework rework(*problem_, *choices_, comparison_);
    for (std::size_t index = 0; index < wrong_.size(); ++index) {
      Mark mark = markOfWrong(wrong_[index], wrong_, rework);
      mark.feedback += noteOn(wrong_[index]);
      marking_.marks[wrongRows_[index]] = std::move(mark);
    }
    return std::move(marking_);
  }

private:
  static std::string noteOn(const Attempt& attempt) {
    return attempt.unitAssumed
               ? fmt::format(" No unit was given; {} was assumed.", attempt.result->unit.name)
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
    return fmt::format("Unknown query: this problem asks for {}.",
                       queries.empty() ? "no single value" : listed(queries));
  }

  [[nodiscard]] bool isRight(const lower::Result& result, Typed typed) const {
    const auto read = readAttempt(*problem_, *choices_, result, typed);
    return std::holds_alternative<Attempt>(read) && comparison_.isRight(std::get<Attempt>(read));
  }

  /// A wrong attempt waits for finish(), since it may follow from one in a later row.
  Mark firstLook(const lower::Result& result, Typed typed) {
    const auto read = readAttempt(*problem_, *choices_, result, typed);
    if (const auto* unusable = std::get_if<Unusable>(&read)) {
      return {.feedback = unusable->reason};
    }
    const auto& attempt = std::get<Attempt>(read);
    if (comparison_.isRight(attempt)) {
      return {Mark::Grade::Right, "Correct." + noteOn(attempt)};
    }
    wrong_.push_back(attempt);
    wrongRows_.push_back(marking_.marks.size() - 1);
    return {};
  }

  const check::CheckedProblem* problem_;
  const check::Choices* choices_;
  lower::SolvedProblem solved_;
  Assumptions assumptions_;
  Comparison comparison_;
  Marking marking_;
  std::set<const lower::Result*> answered_;
  std::vector<Attempt> wrong_;
  std::vector<std::size_t> wrongRows_;
};

} // namespace

Marking markScript(const Assignment& assignment, const Script& script, double tolerance) {
  ScriptMarker marker(assignment, script, tolerance);
  for (const Response* response : script.responses) {
    marker.add(*response);
  }
  return marker.finish();
}

} // namespace intrados::homework
