#include "lang/homework/sets/carried_values.hpp"

#include "lang/check/expressions/evaluator.hpp"
#include "lang/syntax/text/characters.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>

namespace intrados::homework {
namespace {

std::string textOfProblem(const check::CheckedFile& file, std::size_t index) {
  const std::string& text = file.sources.front()->text();
  const std::size_t begin = file.problems.size() == 1 ? 0 : file.problems[index].span.begin;
  const std::size_t end =
      index + 1 < file.problems.size() ? file.problems[index + 1].span.begin : text.size();
  std::string own = text.substr(begin, end - begin);
  own.erase(own.find_last_not_of(" \t\n") + 1);
  return own;
}

std::string titleOfProblem(const check::CheckedFile& file, std::size_t index) {
  return file.problems[index].title;
}

std::string rangesOfProblem(const check::CheckedFile& file, std::size_t index) {
  return joined(file.problems[index].variables, "\n", [](const check::Variable& variable) {
    const syntax::Span& span = variable.span;
    return variable.shared ? "" : std::string(span.source->line(span.location().line));
  });
}

std::string placeOfProblem(const check::CheckedFile& /*file*/, std::size_t index) {
  return std::to_string(index);
}

/// Of the last of these choices.
std::optional<Value> valueChosen(const check::CheckedProblem& problem,
                                 const check::Choices& choices) try {
  const check::Term& draw = problem.description->draws[choices.size() - 1];
  return check::Evaluator(problem.units, choices).evaluate(draw) *
         problem.units.factorOf(draw.dimension);
} catch (const MathError&) {
  return std::nullopt;
} catch (const syntax::Rejected&) {
  return std::nullopt;
}

std::optional<std::size_t> choiceGiving(const check::CheckedProblem& problem,
                                        check::Choices choices, const Value& wanted) {
  constexpr std::size_t mostSearched = 1000;
  const std::size_t count = problem.variables[choices.size()].choiceCount;
  choices.push_back(0);
  const auto valueAt = [&](std::size_t choice) {
    choices.back() = choice;
    return choice < count ? valueChosen(problem, choices) : std::nullopt;
  };
  // A range has equal steps, and may be too long to search.
  const std::optional<Value> first = valueAt(0);
  const std::optional<Value> second = valueAt(1);
  if (first && second && *first != *second) {
    const std::int64_t steps = ((wanted - *first) / (*second - *first)).toInteger().value_or(0);
    if (steps > 0 && valueAt(static_cast<std::size_t>(steps)) == wanted) {
      return choices.back();
    }
  }
  for (std::size_t choice = 0; choice < std::min(count, mostSearched); ++choice) {
    if (valueAt(choice) == wanted) {
      return choice;
    }
  }
  return std::nullopt;
}

} // namespace

std::vector<std::optional<std::size_t>> earlierPlaces(const check::CheckedFile& file,
                                                      const check::CheckedFile& earlier) {
  std::vector<std::optional<std::size_t>> places(file.problems.size());
  std::vector<bool> isTaken(earlier.problems.size());
  for (const auto signOf : {textOfProblem, titleOfProblem, rangesOfProblem, placeOfProblem}) {
    for (std::size_t index = 0; index < places.size(); ++index) {
      const std::string sign = places[index] ? "" : signOf(file, index);
      const bool tells = sign.find_first_not_of('\n') != std::string::npos;
      for (std::size_t old = 0; tells && !places[index] && old < isTaken.size(); ++old) {
        if (!isTaken[old] && signOf(earlier, old) == sign) {
          places[index] = old;
          isTaken[old] = true;
        }
      }
    }
  }
  return places;
}

std::vector<DrawnValue> valuesDrawn(const check::CheckedProblem& problem,
                                    const check::Choices& choices) {
  std::vector<DrawnValue> values;
  check::Choices reached;
  for (const std::size_t choice : choices) {
    reached.push_back(choice);
    values.push_back({problem.variables[values.size()].name,
                      valueChosen(problem, reached).value_or(0),
                      problem.description->draws[values.size()].dimension});
  }
  return values;
}

std::optional<check::Choices> choicesGiving(const check::CheckedProblem& problem,
                                            check::Choices first, std::size_t count,
                                            std::span<const DrawnValue> values) {
  while (first.size() < count) {
    const std::size_t index = first.size();
    auto old = std::ranges::find(values, problem.variables[index].name, &DrawnValue::name);
    // One that was only renamed is where it was.
    if (old == values.end() && index < values.size() &&
        std::ranges::count(problem.variables, values[index].name, &check::Variable::name) == 0) {
      old = values.begin() + static_cast<std::ptrdiff_t>(index);
    }
    const bool fits =
        old != values.end() && old->dimension == problem.description->draws[index].dimension;
    const auto choice = fits ? choiceGiving(problem, first, old->value) : std::nullopt;
    if (!choice) {
      return std::nullopt;
    }
    first.push_back(*choice);
  }
  return first;
}

} // namespace intrados::homework
