#include "lang/homework/variants.hpp"

#include "lang/homework/deal.hpp"

#include <algorithm>

namespace intrados::homework {

Variants::Variants(std::span<const check::CheckedProblem> problems, std::uint64_t seed,
                   std::size_t count)
    : problems_(problems), draws_(problems.size()) {
  std::vector<std::size_t> places;
  for (std::size_t index = 0; index < problems.size(); ++index) {
    if (!problems[index].variables.empty()) {
      places.push_back(index);
    }
  }
  // A problem that cannot be drawn steps aside, so that the others are still solved.
  while (!places.empty()) {
    std::vector<check::CheckedProblem> random;
    random.reserve(places.size());
    for (const std::size_t place : places) {
      random.push_back(problems[place]);
    }
    const Deal dealt = deal(random, seed, count);
    if (dealt.failures.empty()) {
      for (std::size_t index = 0; index < places.size(); ++index) {
        draws_[places[index]].choices = distinctVariants(dealt.hands, index);
      }
      return;
    }
    for (const auto& [index, failure] : dealt.failures) {
      draws_[places[index]].failure = failure;
    }
    std::erase_if(places, [&](std::size_t place) { return draws_[place].failure != nullptr; });
  }
}

std::size_t Variants::countOf(std::size_t problem) const {
  return std::max<std::size_t>(1, draws_[problem].choices.size());
}

lower::Outcome Variants::solve(std::size_t problem, std::size_t variant,
                               bool evaluateExpectations) const {
  const Draws& draws = draws_[problem];
  if (draws.failure) {
    return *draws.failure;
  }
  return lower::solve(problems_[problem],
                      {.choices = draws.choices.empty() ? check::Choices() : draws.choices[variant],
                       .evaluateExpectations = evaluateExpectations});
}

} // namespace intrados::homework
