#pragma once

#include "lang/lower/variant.hpp"

namespace intrados::lower {

/// The two sides of a `given`.
struct GivenSides {
  Formula left;
  Formula right;
  Dimension dimension;

  [[nodiscard]] Value miss() const { return left.evaluate() - right.evaluate(); }
};

/// Of each `given`, from the analysis that the variant is attached to.
std::vector<GivenSides> sidesOfGivens(Variant& variant);

/// Works the problem apart from its solution: with trial values for its unknowns, or with letters.
class Trials {
public:
  Trials(const check::CheckedProblem& problem, const check::Choices& choices)
      : problem_(problem), choices_(choices) {}

  /// How far each `given` is from holding, as a fraction too; none where the problem has no
  /// solution with these values.
  struct Misses {
    std::vector<double> amounts;
    /// What each amount is a fraction of.
    std::vector<double> sizes;
    double worstFraction = 0;
  };
  /// The `assume` lines do not bound a trial: they only choose among the roots.
  std::optional<Misses> missesAt(const std::vector<double>& values,
                                 Checks checks = Checks::LeftOut);
  [[nodiscard]] bool areAssumed(const std::vector<double>& values) const;

  /// Of a term that names no unknown and no result.
  [[nodiscard]] Value valueOf(const check::Term& term) const;

  struct InLetters {
    std::unique_ptr<Analysis> analysis;
    std::vector<GivenSides> givens;
  };
  /// None where symbols put that out of reach.
  std::optional<InLetters> inLetters();

  /// Why the problem has no solution with these values.
  std::vector<Failure> failuresAt(const std::vector<double>& values);

private:
  [[nodiscard]] Bindings bindingsOf(const std::vector<double>& values) const;
  template <typename Work> bool run(Bindings values, Checks checks, Steps steps, Work work);

  const check::CheckedProblem& problem_;
  const check::Choices& choices_;
  std::vector<Failure> failures_;
};

} // namespace intrados::lower
