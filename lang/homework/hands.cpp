#include "lang/homework/hands.hpp"

#include "lang/lower/solve.hpp"

#include <algorithm>

namespace intrados::homework {
namespace {

constexpr Effort effortOfSolving = 50;

check::Choices joined(check::Choices shared, const Combination& own) {
  shared.insert(shared.end(), own.begin(), own.end());
  return shared;
}

/// A statement above the first problem can name only shared variables.
bool isAboveProblems(const syntax::Span& statement, const check::CheckedProblem& first) {
  const bool hasShared = !first.variables.empty() && first.variables.front().shared;
  return hasShared && statement.source == first.span.source && statement.begin < first.span.begin;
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
      lower::solve(problem, {.choices = choices, .evaluateExpectations = false});
  // A fault of the program is dealt like a good draw, so that it comes to light.
  if (outcome.solved || outcome.internalError) {
    return {.effort = effortOfSolving, .values = describeDraw(problem, choices, choices.size())};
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
  const std::vector<lower::Drawn> values = lower::drawnValues(problem, choices);
  std::string text;
  for (std::size_t index = 0; index < std::min(count, values.size()); ++index) {
    text += (index == 0 ? "" : ", ") + values[index].name + " = " + values[index].text;
  }
  return text;
}

Hands::Hands(std::span<const check::CheckedProblem> problems, const Combination& shared,
             const Generator& generator)
    : problems_(problems), shared_(shared), generator_(generator) {
  for (const std::size_t choice : shared) {
    generator_ = generator_.branch(choice);
  }
  decks_.reserve(problems.size());
  for (std::size_t index = 0; index < problems.size(); ++index) {
    std::vector<std::size_t> sizes;
    for (const check::Variable& variable : problems[index].variables) {
      if (!variable.shared) {
        sizes.push_back(variable.choiceCount);
      }
    }
    decks_.emplace_back(Shuffle(std::move(sizes), generator_.branch(problems[index].number)),
                        [problems, index, shared](const Combination& own) {
                          return judgeDraw(problems, index, joined(shared, own));
                        });
  }
}

Verdict Hands::open(Effort patience, std::size_t threads) {
  for (Deck& deck : decks_) {
    if (!deck.has(1, patience, threads)) {
      Rejection rejection = *deck.closest();
      rejection.hopeless = false;
      return {.rejection = std::move(rejection), .effort = deck.wasted()};
    }
  }
  const check::Choices first = joined(shared_, decks_.front().cards().front());
  return {.values = shared_.empty() ? "" : describeDraw(problems_.front(), first, shared_.size())};
}

void Hands::prepare(std::size_t count, std::size_t threads) {
  for (Deck& deck : decks_) {
    deck.has(count, problemPatience, threads);
  }
}

Combination Hands::diagonal(std::size_t number) const {
  Combination cards;
  for (const Deck& deck : decks_) {
    cards.push_back(number % deck.cards().size());
  }
  return cards;
}

std::optional<Combination> Hands::nextRecombination() {
  if (!recombinations_) {
    std::vector<std::size_t> sizes;
    sizes.reserve(decks_.size());
    for (const Deck& deck : decks_) {
      sizes.push_back(deck.cards().size());
    }
    recombinations_.emplace(std::move(sizes), generator_.branch(0));
  }
  std::optional<Combination> cards = recombinations_->next();
  // The largest card of a diagonal hand is that hand's number.
  while (cards && *cards == diagonal(*std::ranges::max_element(*cards))) {
    cards = recombinations_->next();
  }
  return cards;
}

std::optional<Hand> Hands::next() {
  prepare(dealt_ + 1, 1);
  const bool hasNewCard =
      std::ranges::any_of(decks_, [&](const Deck& deck) { return deck.cards().size() > dealt_; });
  const std::optional<Combination> cards = hasNewCard ? diagonal(dealt_++) : nextRecombination();
  if (!cards) {
    return std::nullopt;
  }
  Hand hand;
  for (std::size_t index = 0; index < decks_.size(); ++index) {
    hand.push_back(joined(shared_, decks_[index].cards()[(*cards)[index]]));
  }
  return hand;
}

} // namespace intrados::homework
