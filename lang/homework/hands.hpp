#pragma once

#include "lang/check/checked_problem.hpp"
#include "lang/homework/deck.hpp"

#include <span>

namespace intrados::homework {

/// One student's choices for each problem of a file.
using Hand = std::vector<check::Choices>;

/// The effort that one problem may waste in a row: 50,000 draws, or 1,000 that must be solved.
inline constexpr Effort problemPatience = 50'000;

/// The different hands that have the same values of the file's shared variables.
///
/// Hand n takes card n of each problem's deck, going round again in a deck that has run out. Once
/// all have run out, the hands are the other ways of combining those cards.
class Hands {
public:
  Hands(std::span<const check::CheckedProblem> problems, const Combination& shared,
        const Generator& generator);

  /// Finds the first card of each deck; rejected where some problem has none.
  Verdict open(Effort patience, std::size_t threads);
  /// Judges, ahead of next(), the draws of the first `count` hands.
  void prepare(std::size_t count, std::size_t threads);
  std::optional<Hand> next();

private:
  [[nodiscard]] Combination diagonal(std::size_t number) const;
  std::optional<Combination> nextRecombination();

  std::span<const check::CheckedProblem> problems_;
  Combination shared_;
  Generator generator_;
  std::vector<Deck> decks_;
  std::size_t dealt_ = 0;
  std::optional<Shuffle> recombinations_;
};

/// `L = 18 m, w = 25 kN/m`, of the first `count` variables.
std::string describeDraw(const check::CheckedProblem& problem, const check::Choices& choices,
                         std::size_t count);

} // namespace intrados::homework
