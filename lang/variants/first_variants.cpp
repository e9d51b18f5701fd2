#include "lang/variants/first_variants.hpp"

#include "lang/variants/class_draw.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>

namespace intrados::variants {

FirstVariants::FirstVariants(std::span<const check::CheckedProblem> problems, std::uint64_t seed,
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
    const std::vector<check::CheckedProblem> random =
        mapped(places, [&](const std::size_t place) { return problems[place]; });
    const ClassDraw drawn = drawForClass(random, seed, count);
    if (drawn.failures.empty()) {
      for (std::size_t index = 0; index < places.size(); ++index) {
        draws_[places[index]].choices = distinctVariants(drawn.variants, index);
      }
      return;
    }
    for (const auto& [index, failure] : drawn.failures) {
      draws_[places[index]].failure = failure;
    }
    std::erase_if(places, [&](std::size_t place) { return draws_[place].failure != nullptr; });
  }
}

std::size_t FirstVariants::countOf(std::size_t problem) const {
  return std::max<std::size_t>(1, draws_[problem].choices.size());
}

lower::Outcome FirstVariants::solve(std::size_t problem, std::size_t variant,
                                    bool evaluateExpectations) const {
  const Draws& draws = draws_[problem];
  if (draws.failure) {
    return *draws.failure;
  }
  return lower::solve(problems_[problem],
                      {.choices = draws.choices.empty() ? check::Choices() : draws.choices[variant],
                       .evaluateExpectations = evaluateExpectations});
}

} // namespace intrados::variants
