#include "lang/variants/student_variants.hpp"

#include "lang/lower/solve.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>

namespace intrados::variants {
namespace {

constexpr DrawWork effortOfSolving = 50;

check::Choices withOwn(check::Choices shared, const Combination& own) {
  shared.insert(shared.end(), own.begin(), own.end());
  return shared;
}

/// A statement above the first problem can name only shared variables.
bool isAboveProblems(const syntax::Span& statement, const check::CheckedProblem& first) {
  const bool hasShared = !first.variables.empty() && first.variables.front().shared;
  return hasShared && statement.source == first.span.source && statement.begin < first.span.begin;
}

std::string spellDrawn(const std::vector<lower::Drawn>& values, std::size_t count) {
  return joined(std::span(values).first(std::min(count, values.size())), ", ",
                [](const lower::Drawn& each) { return each.name + " = " + each.text; });
}

Verdict judgeDraw(std::span<const check::CheckedProblem> problems, std::size_t index,
                  const check::Choices& choices) {
  const check::CheckedProblem& problem = problems[index];
  if (choices.empty()) {
    return {}; // Nothing could be drawn again; solving it reports any fault.
  }
  if (const auto broken = lower::brokenRequirement(problem, choices)) {
    return {.rejection = Rejection{.problem = index,
                                   .offset = broken->begin,
                                   .choices = choices,
                                   .hopeless = isAboveProblems(*broken, problems.front())}};
  }
  const lower::Outcome outcome =
      lower::solve(problem, {.choices = choices, .evaluateExpectations = false, .onTrial = true});
  // A fault of the program is accepted like a good draw, so that it comes to light.
  if (outcome.solved || outcome.internalError) {
    return {.effort = effortOfSolving,
            .values = outcome.solved ? spellDrawn(outcome.solved->drawn, choices.size())
                                     : describeDraw(problem, choices, choices.size())};
  }
  Rejection rejection{.problem = index, .stage = Rejection::Stage::Solving, .choices = choices};
  if (outcome.brokenRequirement) {
    rejection.stage = Rejection::Stage::Results;
    rejection.offset = outcome.brokenRequirement->begin;
  }
  return {.rejection = std::move(rejection), .effort = effortOfSolving};
}

} // namespace

std::string describeDraw(const check::CheckedProblem& problem, const check::Choices& choices,
                         std::size_t count) {
  return spellDrawn(lower::drawnValues(problem, choices), count);
}

StudentVariants::StudentVariants(std::span<const check::CheckedProblem> problems,
                                 const Combination& shared, const Generator& generator)
    : problems_(problems), shared_(shared), generator_(generator) {
  for (const std::size_t choice : shared) {
    generator_ = generator_.branch(choice);
  }
  pools_.reserve(problems.size());
  for (std::size_t index = 0; index < problems.size(); ++index) {
    std::vector<std::size_t> sizes;
    for (const check::Variable& variable : problems[index].variables) {
      if (!variable.shared) {
        sizes.push_back(variable.choiceCount);
      }
    }
    pools_.emplace_back(Shuffle(std::move(sizes), generator_.branch(problems[index].number)),
                        [problems, index, shared](const Combination& own) {
                          return judgeDraw(problems, index, withOwn(shared, own));
                        });
  }
}

Verdict StudentVariants::open(DrawWork patience, std::size_t threads) {
  for (VariantPool& pool : pools_) {
    if (!pool.has(1, patience, threads)) {
      Rejection rejection = *pool.closest();
      rejection.hopeless = false;
      return {.rejection = std::move(rejection), .effort = pool.wasted()};
    }
  }
  const check::Choices first = withOwn(shared_, pools_.front().accepted().front());
  return {.values = shared_.empty() ? "" : describeDraw(problems_.front(), first, shared_.size())};
}

void StudentVariants::prepare(std::size_t count, std::size_t threads) {
  for (VariantPool& pool : pools_) {
    pool.has(count, problemPatience, threads);
  }
}

Combination StudentVariants::diagonal(std::size_t number) const {
  Combination draws;
  for (const VariantPool& pool : pools_) {
    draws.push_back(number % pool.accepted().size());
  }
  return draws;
}

std::optional<Combination> StudentVariants::nextRecombination() {
  if (!recombinations_) {
    std::vector<std::size_t> sizes =
        mapped(pools_, [](const VariantPool& pool) { return pool.accepted().size(); });
    recombinations_.emplace(std::move(sizes), generator_.branch(0));
  }
  std::optional<Combination> draws = recombinations_->next();
  // The largest draw of a diagonal variant is that variant's number.
  while (draws && *draws == diagonal(*std::ranges::max_element(*draws))) {
    draws = recombinations_->next();
  }
  return draws;
}

std::optional<StudentVariant> StudentVariants::next() {
  prepare(given_ + 1, 1);
  const bool hasNewDraw = std::ranges::any_of(
      pools_, [&](const VariantPool& pool) { return pool.accepted().size() > given_; });
  const std::optional<Combination> draws = hasNewDraw ? diagonal(given_++) : nextRecombination();
  if (!draws) {
    return std::nullopt;
  }
  StudentVariant variant;
  for (std::size_t index = 0; index < pools_.size(); ++index) {
    variant.push_back(withOwn(shared_, pools_[index].accepted()[(*draws)[index]]));
  }
  return variant;
}

} // namespace intrados::variants
