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
    double worstFraction = 0;
  };
  std::optional<Misses> missesAt(const std::vector<double>& values);

  struct InLetters {
    Derivation derivation;
    /// Empty unless they were asked for.
    std::vector<GivenSides> givens;
    /// What was taken for granted of the letters.
    std::vector<Value> positives;
  };
  /// None where symbols put that out of reach.
  std::optional<InLetters> inLetters(bool withGivens);

  /// Why the last trial that failed did so.
  std::vector<Failure>& failures() { return failures_; }

private:
  template <typename Work> bool run(Bindings values, Work work);

  const check::CheckedProblem& problem_;
  const check::Choices& choices_;
  std::vector<Failure> failures_;
};

} // namespace intrados::lower
