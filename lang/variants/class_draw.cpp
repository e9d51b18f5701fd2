#include "lang/variants/class_draw.hpp"

#include "lang/variants/parallel.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <mutex>
#include <set>

namespace intrados::variants {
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
std::vector<StudentVariant> drawInTurns(std::vector<StudentVariants*> sources, std::size_t students,
                                        std::size_t threads) {
  constexpr std::size_t enoughToShareOut = 16;
  const bool many = sources.size() >= enoughToShareOut;
  const auto prepare = [&](std::size_t turn) {
    const std::size_t share = (students - turn + sources.size() - 1) / sources.size();
    sources[turn]->prepare(share, many ? 1 : threads);
  };
  forEachInParallel(sources.size(), prepare, many ? threads : 1);

  std::vector<StudentVariant> variants;
  while (variants.size() < students && !sources.empty()) {
    for (std::size_t turn = 0; turn < sources.size() && variants.size() < students; ++turn) {
      if (std::optional<StudentVariant> variant = sources[turn]->next()) {
        variants.push_back(std::move(*variant));
      } else {
        sources[turn] = nullptr;
      }
    }
    std::erase(sources, nullptr);
  }
  variants.reserve(students);
  for (std::size_t repeated = 0; variants.size() < students; ++repeated) {
    variants.push_back(variants[repeated]);
  }
  return variants;
}

std::variant<std::vector<StudentVariant>, Rejection>
tryDraw(Problems problems, std::uint64_t seed, std::size_t students, std::size_t threads) {
  const Generator generator(seed);
  const Shuffle shuffle = shuffleShared(problems.front(), generator.branch(0));
  const DrawWork patience = problemPatience / std::min(shuffle.size(), sharedTries);

  std::map<Combination, StudentVariants> opened;
  std::mutex mutex;
  VariantPool shared(shuffle, [&](const Combination& values) {
    StudentVariants variants(problems, values, generator.branch(1));
    Verdict verdict = variants.open(patience, shuffle.size() == 1 ? threads : 1);
    if (!verdict.rejection) {
      const std::scoped_lock lock(mutex);
      opened.emplace(values, std::move(variants));
    }
    return verdict;
  });
  shared.has(students, problemPatience, threads);
  if (shared.accepted().empty()) {
    return *shared.closest();
  }
  std::vector<StudentVariants*> sources;
  for (std::size_t turn = 0; turn < std::min(students, shared.accepted().size()); ++turn) {
    sources.push_back(&opened.at(shared.accepted()[turn]));
  }
  return drawInTurns(std::move(sources), students, threads);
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

ClassDraw drawForClass(Problems problems, std::uint64_t seed, std::size_t students,
                       std::size_t threads) {
  if (problems.empty() || students == 0) {
    return {.variants = std::vector<StudentVariant>(students)};
  }
  auto attempt = tryDraw(problems, seed, students, threads);
  if (auto* variants = std::get_if<std::vector<StudentVariant>>(&attempt)) {
    return {.variants = std::move(*variants)};
  }
  const Rejection& first = std::get<Rejection>(attempt);
  ClassDraw failed;
  failed.failures[first.problem] = explain(problems[first.problem], first);
  // No draw got as far as the later problems, whose faults belong in the same run.
  for (std::size_t index = first.problem + 1; index < problems.size(); ++index) {
    const auto alone = tryDraw(problems.subspan(index, 1), seed, 1, threads);
    if (const auto* rejection = std::get_if<Rejection>(&alone)) {
      failed.failures[index] = explain(problems[index], *rejection);
    }
  }
  return failed;
}

std::vector<check::Choices> distinctVariants(std::span<const StudentVariant> variants,
                                             std::size_t problem) {
  std::set<check::Choices> seen;
  std::vector<check::Choices> distinct;
  for (const StudentVariant& variant : variants) {
    if (seen.insert(variant[problem]).second) {
      distinct.push_back(variant[problem]);
    }
  }
  return distinct;
}

std::vector<syntax::Diagnostic> warnOfRepeats(Problems problems,
                                              std::span<const StudentVariant> variants) {
  const auto isFixed = [](const check::CheckedProblem& problem) {
    return problem.variables.empty();
  };
  if (variants.size() > 1 && !problems.empty() && std::ranges::all_of(problems, isFixed)) {
    return {syntax::warning(problems.front().span,
                            "nothing in this file is random, so all students get the same variant",
                            "draw a value, as in `let L = random 16 m to 24 m step 2 m`")};
  }
  std::vector<syntax::Diagnostic> warnings;
  for (std::size_t index = 0; index < problems.size(); ++index) {
    const std::size_t count = distinctVariants(variants, index).size();
    if (count < variants.size() && !isFixed(problems[index])) {
      warnings.push_back(
          syntax::warning(problems[index].span,
                          fmt::format("{} students share {} distinct variant{} of this problem",
                                      variants.size(), count, count == 1 ? "" : "s"),
                          "widen a range, take a smaller step or make another value random"));
    }
  }
  return warnings;
}

} // namespace intrados::variants
