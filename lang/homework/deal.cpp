#include "lang/homework/deal.hpp"

#include "lang/homework/parallel.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <mutex>
#include <set>

namespace intrados::homework {
namespace {

using Problems = std::span<const check::CheckedProblem>;

/// The patience is spread over this many values of the shared variables, or all if they are fewer.
constexpr std::uint64_t sharedTries = 50;

Shuffle shuffleShared(const check::CheckedProblem& problem, const Generator& generator) {
  std::vector<std::size_t> sizes;
  for (const check::Variable& variable : problem.variables) {
    if (variable.shared) {
      sizes.push_back(variable.choiceCount);
    }
  }
  return {std::move(sizes), generator};
}

/// The values of the shared variables take turns, so that they spread evenly over the class.
std::vector<Hand> dealInTurns(std::vector<Hands*> sources, std::size_t students,
                              std::size_t threads) {
  constexpr std::size_t enoughToShareOut = 16;
  const bool many = sources.size() >= enoughToShareOut;
  const auto prepare = [&](std::size_t turn) {
    const std::size_t share = (students - turn + sources.size() - 1) / sources.size();
    sources[turn]->prepare(share, many ? 1 : threads);
  };
  forEachInParallel(sources.size(), prepare, many ? threads : 1);

  std::vector<Hand> hands;
  while (hands.size() < students && !sources.empty()) {
    for (std::size_t turn = 0; turn < sources.size() && hands.size() < students; ++turn) {
      if (std::optional<Hand> hand = sources[turn]->next()) {
        hands.push_back(std::move(*hand));
      } else {
        sources[turn] = nullptr;
      }
    }
    std::erase(sources, nullptr);
  }
  hands.reserve(students);
  for (std::size_t repeated = 0; hands.size() < students; ++repeated) {
    hands.push_back(hands[repeated]);
  }
  return hands;
}

std::variant<std::vector<Hand>, Rejection> tryDeal(Problems problems, std::uint64_t seed,
                                                   std::size_t students, std::size_t threads) {
  const Generator generator(seed);
  const Shuffle shuffle = shuffleShared(problems.front(), generator.branch(0));
  const Effort patience = problemPatience / std::min(shuffle.size(), sharedTries);

  std::map<Combination, Hands> opened;
  std::mutex mutex;
  Deck shared(shuffle, [&](const Combination& values) {
    Hands hands(problems, values, generator.branch(1));
    Verdict verdict = hands.open(patience, shuffle.size() == 1 ? threads : 1);
    if (!verdict.rejection) {
      const std::scoped_lock lock(mutex);
      opened.emplace(values, std::move(hands));
    }
    return verdict;
  });
  shared.has(students, problemPatience, threads);
  if (shared.cards().empty()) {
    return *shared.closest();
  }
  std::vector<Hands*> sources;
  for (std::size_t turn = 0; turn < std::min(students, shared.cards().size()); ++turn) {
    sources.push_back(&opened.at(shared.cards()[turn]));
  }
  return dealInTurns(std::move(sources), students, threads);
}

std::shared_ptr<const lower::Outcome> explain(const check::CheckedProblem& problem,
                                              const Rejection& rejection) {
  lower::Outcome outcome =
      lower::solve(problem, {.choices = rejection.choices, .evaluateExpectations = false});
  const std::string draw = describeDraw(problem, rejection.choices, rejection.choices.size());
  if (outcome.brokenRequirement) {
    outcome.failures = {
        syntax::Diagnostic{.span = *outcome.brokenRequirement,
                           .message = "no draw was found that meets this requirement",
                           .hints = {"loosen it, or move the ranges of the random values toward it",
                                     "one draw that breaks it is " + draw}}};
  } else {
    outcome.failures.emplace_back(
        syntax::Diagnostic{.span = problem.span,
                           .message = "no draw was found for which this problem can be solved",
                           .hints = {"the reason given is for " + draw}});
  }
  return std::make_shared<const lower::Outcome>(std::move(outcome));
}

} // namespace

Deal deal(Problems problems, std::uint64_t seed, std::size_t students, std::size_t threads) {
  if (problems.empty() || students == 0) {
    return {.hands = std::vector<Hand>(students)};
  }
  auto attempt = tryDeal(problems, seed, students, threads);
  if (auto* hands = std::get_if<std::vector<Hand>>(&attempt)) {
    return {.hands = std::move(*hands)};
  }
  const Rejection& first = std::get<Rejection>(attempt);
  Deal failed;
  failed.failures[first.problem] = explain(problems[first.problem], first);
  // No draw got as far as the later problems, whose faults belong in the same run.
  for (std::size_t index = first.problem + 1; index < problems.size(); ++index) {
    const auto alone = tryDeal(problems.subspan(index, 1), seed, 1, threads);
    if (const auto* rejection = std::get_if<Rejection>(&alone)) {
      failed.failures[index] = explain(problems[index], *rejection);
    }
  }
  return failed;
}

std::vector<check::Choices> distinctVariants(std::span<const Hand> hands, std::size_t problem) {
  std::set<check::Choices> seen;
  std::vector<check::Choices> variants;
  for (const Hand& hand : hands) {
    if (seen.insert(hand[problem]).second) {
      variants.push_back(hand[problem]);
    }
  }
  return variants;
}

std::vector<syntax::Diagnostic> warnOfRepeats(Problems problems, std::span<const Hand> hands) {
  const auto isFixed = [](const check::CheckedProblem& problem) {
    return problem.variables.empty();
  };
  if (hands.size() > 1 && !problems.empty() && std::ranges::all_of(problems, isFixed)) {
    return {syntax::warning(problems.front().span,
                            "nothing in this file is random, so all students get the same variant",
                            "draw a value, as in `let L = random 16 m to 24 m step 2 m`")};
  }
  std::vector<syntax::Diagnostic> warnings;
  for (std::size_t index = 0; index < problems.size(); ++index) {
    const std::size_t count = distinctVariants(hands, index).size();
    if (count < hands.size() && !isFixed(problems[index])) {
      warnings.push_back(
          syntax::warning(problems[index].span,
                          fmt::format("{} students share {} distinct variant{} of this problem",
                                      hands.size(), count, count == 1 ? "" : "s"),
                          "widen a range, take a smaller step or make another value random"));
    }
  }
  return warnings;
}

} // namespace intrados::homework
