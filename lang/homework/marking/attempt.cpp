#include "lang/homework/marking/attempt.hpp"

#include "lang/check/answer.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/report/wording/wording.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>

namespace intrados::homework {
namespace {

std::string without(std::string text, std::string_view letters) {
  std::erase_if(text, [&](char letter) { return letters.find(letter) != std::string_view::npos; });
  return text;
}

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
                                            std::span<const Bindings> samples) {
  if (typed.value.empty()) {
    return Unusable{report::wordedPlainly("mark.blank"_phrase)};
  }
  if (typed.unit == "-") {
    typed.unit = {};
  }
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
  using Form = std::string (*)(std::string_view);
  const Form exact = [](std::string_view text) { return without(std::string(text), " "); };
  const Form loose = [](std::string_view text) { return without(folded(text), " _"); };
  for (const Form form : {exact, loose}) {
    const std::string wanted = form(query);
    const auto found = std::ranges::find_if(
        solved.results, [&](const lower::Result& result) { return form(result.query) == wanted; });
    if (found != solved.results.end()) {
      return &*found;
    }
  }
  return nullptr;
}

} // namespace intrados::homework
