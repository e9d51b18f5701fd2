#include "lang/homework/marking/interpreter.hpp"

#include "lang/homework/reading/directions.hpp"
#include "lang/homework/reading/handwriting.hpp"
#include "lang/report/wording/wording.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::homework {

std::string guessAt(const std::string& typed, const lower::Result& result) {
  std::string rest = typed;
  if (takeDirection(rest, result) != -1) {
    return withoutRemarks(typed);
  }
  const std::string size = withoutRemarks(rest);
  return size.empty() || size.starts_with('-') ? size : '-' + size;
}

std::variant<Attempts, Unusable> Interpreter::attemptsAt(const lower::Result& result,
                                                         Typed typed) const {
  return readAttempts(*problem_, *choices_, result, typed, comparison_->solved(),
                      comparison_->samples());
}

/// Of several ways to read one text, the one that is right, or else within rounding.
const Attempt* Interpreter::closeAmong(const Attempts& attempts) const {
  auto found = std::ranges::find_if(
      attempts, [&](const Attempt& attempt) { return comparison_->isRight(attempt); });
  if (found == attempts.end()) {
    found = std::ranges::find_if(attempts, [&](const Attempt& attempt) {
      return comparison_->isWithinRounding(attempt, comparison_->figures());
    });
  }
  return found == attempts.end() ? nullptr : &*found;
}

std::optional<Attempt> Interpreter::closeAttempt(const lower::Result& result, Typed typed) const {
  const auto read = attemptsAt(result, typed);
  const auto* attempts = std::get_if<Attempts>(&read);
  const Attempt* close = attempts == nullptr ? nullptr : closeAmong(*attempts);
  return close == nullptr ? std::nullopt : std::optional(*close);
}

/// A guess can earn the mark, but never makes an answer wrong.
Reading Interpreter::guessed(const lower::Result& result, std::span<const std::string> guesses,
                             std::string_view unit, std::string reason) const {
  for (const std::string& guess : guesses) {
    const auto attempt = guess.empty() ? std::nullopt : closeAttempt(result, {guess, unit});
    if (attempt && comparison_->isRight(*attempt)) {
      return {*attempt, guess};
    }
  }
  return {Mark{Mark::Grade::Unread, std::move(reason)}};
}

/// The lecturer's heading must not cost a student the mark.
bool Interpreter::hasFaultyHeading(const lower::Result& result, const Response& response) {
  if (!response.headingOfUnit || response.unit.empty() || response.unit == result.unit.name ||
      std::holds_alternative<Attempts>(attemptsAt(result, {"1", response.unit}))) {
    return false;
  }
  warnings_->push_back(syntax::warning(
      *response.headingOfUnit,
      fmt::format("`{}`, in the heading of `{} {}`, is no unit of that answer", response.unit,
                  comparison_->solved().number, result.query),
      fmt::format("bare numbers there are taken in the key's unit, `{}`; correct the heading",
                  result.unit.name)));
  return true;
}

Reading Interpreter::read(const lower::Result& result, const Response& response) {
  const std::string& unit = response.unit;
  if (response.fault) {
    return guessed(result, response.guesses, unit, report::wordedPlainly(*response.fault));
  }
  const auto typed = attemptsAt(result, {response.value, unit});
  if (const auto* unusable = std::get_if<Unusable>(&typed)) {
    if (hasFaultyHeading(result, response)) {
      Response bare = response;
      bare.unit.clear();
      return read(result, bare);
    }
    return unusable->isUnread ? guessed(result, std::vector{guessAt(response.value, result)}, unit,
                                        unusable->reason)
                              : Reading{Mark{.feedback = unusable->reason}};
  }
  const auto& attempts = std::get<Attempts>(typed);
  const Attempt* close = attempts.size() > 1 ? closeAmong(attempts) : nullptr;
  const Attempt& attempt = close != nullptr ? *close : attempts.front();
  if (!response.otherReading || comparison_->isRight(attempt)) {
    return {attempt};
  }
  const auto otherRead = attemptsAt(result, {*response.otherReading, unit});
  const auto* others = std::get_if<Attempts>(&otherRead);
  if (const Attempt* other = others == nullptr ? nullptr : closeAmong(*others)) {
    return {*other, comparison_->isRight(*other) ? *response.otherReading : ""};
  }
  // A wrong `1,200` for 1333 is 1200, and that is what the student worked on with.
  const bool meansOther =
      others != nullptr && Comparison::ordersOff(others->front()) < Comparison::ordersOff(attempt);
  return {meansOther ? others->front() : attempt};
}

} // namespace intrados::homework
