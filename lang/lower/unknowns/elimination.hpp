#pragma once

#include "lang/lower/unknowns/trial.hpp"
#include "solver/derivation/worksheet.hpp"

namespace intrados::lower {

/// Whether a student could be asked to follow this working in letters.
bool isShortEnough(const Worksheet& inLetters);

/// The `given` equations in letters, brought down to one equation in one unknown.
class Elimination {
public:
  /// None where they are too long to print, or cannot be solved in turn. `step` gets the working.
  static std::optional<Elimination> of(const std::vector<GivenSides>& givens,
                                       std::vector<Quantity> unknowns, const OpenStep& step);

  /// The unknown that is left, and what must vanish.
  [[nodiscard]] const Quantity& last() const { return unknowns_.front(); }
  [[nodiscard]] const Value& equation() const { return equations_.front(); }

  /// The real roots of a linear or quadratic equation, each as its formula; none for any other.
  [[nodiscard]] std::optional<std::vector<Formula>> closedForms() const;
  /// Writes that equation out, unless its root is plain to see.
  void showPolynomial(const OpenStep& step) const;

  /// All the unknowns, from the last. `step` shows the substitution.
  [[nodiscard]] Bindings substituteBack(const Value& root, const OpenStep& step) const;

private:
  Elimination() = default;
  bool eliminateOne(const OpenStep& step);

  std::vector<Quantity> unknowns_;
  std::vector<Value> equations_;
  /// Each with its value in terms of those that were then left.
  std::vector<Quantity> eliminated_;
  /// Whether what is given varies directly or inversely as the unknown.
  bool isProportion_ = false;
  /// The root of a condition that is linear as it stands.
  std::optional<Formula> linearRoot_;
};

} // namespace intrados::lower
