#include "lang/homework/reading/attempt.hpp"

#include "lang/check/answer.hpp"
#include "lang/homework/asked.hpp"
#include "lang/homework/reading/handwriting.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/syntax/text/characters.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>

namespace intrados::homework {
namespace {

Unusable unreadable(const syntax::Diagnostic& fault) {
  // The reason is an error of the language, and those are only in English.
  return {report::localeInForce().isEnglish()
              ? report::wordedPlainly("mark.unreadable"_phrase, {fault.message})
              : report::wordedPlainly("mark.unreadable_plain"_phrase)};
}

bool hasDecimalPoint(std::string_view text) {
  return std::ranges::adjacent_find(text, [](char first, char second) {
           return first == '.' && syntax::isDigit(second);
         }) != text.end();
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
                                          {result.unit.name}),
                    false};
  }
  return Attempt{.result = &result, .value = answer.value};
}

std::variant<Attempt, Unusable> attemptSpelled(const Spelling& typed,
                                               const check::CheckedProblem& problem,
                                               const check::Choices& choices,
                                               const lower::Result& result,
                                               std::span<const Bindings> samples) {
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
                 .rounded = rounded,
                 .hasDecimal = hasDecimalPoint(typed.value)};
}

} // namespace

std::variant<Attempts, Unusable> readAttempts(const check::CheckedProblem& problem,
                                              const check::Choices& choices,
                                              const lower::Result& result, Typed typed,
                                              const lower::SolvedProblem& solved,
                                              std::span<const Bindings> samples) {
  Attempts attempts;
  std::optional<Unusable> fault;
  for (const Spelling& spelling : spellingsOf(typed, result, solved)) {
    auto read = attemptSpelled(spelling, problem, choices, result, samples);
    if (auto* attempt = std::get_if<Attempt>(&read)) {
      attempts.push_back(std::move(*attempt));
    } else if (!fault) {
      fault = std::get<Unusable>(std::move(read));
    }
  }
  if (attempts.empty()) {
    return fault.value_or(Unusable{report::wordedPlainly("mark.wrong_direction"_phrase)});
  }
  return attempts;
}

std::vector<const lower::Result*> resultsNamed(const lower::SolvedProblem& solved,
                                               std::string_view query) {
  std::string meant(query);
  if (std::ranges::count(solved.results, query, &lower::Result::query) == 0) {
    std::vector<Asked> asked = askedIn(solved);
    for (std::size_t index = 0, count = asked.size(); index < count; ++index) {
      asked.push_back(asked[index].withoutSide());
    }
    const Asked* found = askedAs(asked, solved.number - 1, query);
    meant = found == nullptr ? "" : found->query;
  }
  std::vector<const lower::Result*> sides;
  for (const lower::Result& result : solved.results) {
    if (result.query == meant) {
      return {&result};
    }
    if (withoutSide(result.query) == meant) {
      sides.push_back(&result);
    }
  }
  return sides;
}

} // namespace intrados::homework
