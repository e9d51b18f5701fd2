#include "lang/homework/marking/attempt.hpp"

#include "lang/check/answer.hpp"
#include "lang/homework/asked.hpp"
#include "lang/homework/marking/handwriting.hpp"
#include "lang/report/wording/wording.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>

namespace intrados::homework {
namespace {

Unusable unreadable(const syntax::Diagnostic& fault) {
  return {report::wordedPlainly("mark.unreadable"_phrase, {fault.message})};
}

std::variant<Attempt, Unusable> numericAttempt(const check::CheckedProblem& problem,
                                               const lower::Result& result,
                                               const check::TypedAnswer& answer) {
  if (answer.dimension == dim::number) {
    const Value perWorkingUnit = problem.units.inUnit(1, result.unit);
    return Attempt{.result = &result,
                   .value = *answer.value / perWorkingUnit,
                   .unitAssumed = !result.unit.name.empty() && !answer.value->isZero()};
  }
  if (!answer.dimension.matches(result.quantity.dimension)) {
    return Unusable{report::wordedPlainly(result.unit.name.empty() ? "mark.wants_number"_phrase
                                                                   : "mark.wants_unit"_phrase,
                                          {result.unit.name})};
  }
  return Attempt{.result = &result, .value = answer.value};
}

} // namespace

std::variant<Attempt, Unusable> readAttempt(const check::CheckedProblem& problem,
                                            const check::Choices& choices,
                                            const lower::Result& result, Typed typed,
                                            const lower::SolvedProblem& solved,
                                            std::span<const Bindings> samples) {
  if (typed.value.empty()) {
    return Unusable{report::wordedPlainly("mark.blank"_phrase)};
  }
  const auto spelling = respelled(typed, result, solved.symbols);
  if (const auto* unusable = std::get_if<Unusable>(&spelling)) {
    return *unusable;
  }
  typed = {std::get<Respelled>(spelling).value, std::get<Respelled>(spelling).unit};
  // A formula's symbols carry its unit, and some students write the unit in both cells.
  auto read = check::readAnswer(problem, choices, typed.value, "", samples);
  const auto* answer = std::get_if<check::TypedAnswer>(&read);
  if (answer != nullptr && answer->value && answer->value->isNumeric() &&
      answer->dimension == dim::number) {
    read = check::readAnswer(problem, choices, typed.value, typed.unit, samples);
    answer = std::get_if<check::TypedAnswer>(&read);
  }
  if (answer == nullptr) {
    return unreadable(std::get<syntax::Diagnostic>(read));
  }
  try {
    if (answer->value && answer->value->isNumeric() && result.number.isNumeric()) {
      return numericAttempt(problem, result, *answer);
    }
  } catch (const MathError&) {
    return Unusable{report::wordedPlainly("mark.too_large"_phrase)};
  }
  // A coefficient carries units where the formula names one, or its symbols alone fall short.
  const bool rounded = answer->hasRoundedDecimals || answer->dimensionKnown ||
                       !answer->dimension.matches(result.quantity.dimension);
  return Attempt{.result = &result,
                 .value = answer->value,
                 .atSamples = answer->atSamples,
                 .rounded = rounded};
}

const lower::Result* resultNamed(const lower::SolvedProblem& solved, std::string_view query) {
  auto found = std::ranges::find(solved.results, query, &lower::Result::query);
  if (found == solved.results.end()) {
    const std::vector<Asked> asked = askedIn(solved);
    const Asked* meant = askedAs(asked, solved.number - 1, query);
    if (meant == nullptr) {
      return nullptr;
    }
    found = std::ranges::find(solved.results, meant->query, &lower::Result::query);
  }
  return &*found;
}

} // namespace intrados::homework
