#pragma once

#include "lang/check/checked_problem.hpp"
#include "lang/check/description.hpp"

namespace intrados::check {

/// Gives terms their values, for one variant and in the working units.
///
/// A symbol stands for so many working units, and each constant is converted by its own dimension.
/// So `w*l^2/8` is the same in any units, and `l + 2 m` in feet is l + 6.56.
class Evaluator {
public:
  /// Both must outlive it.
  Evaluator(const WorkingUnits& units, const Choices& choices) : units_(units), choices_(choices) {}
  virtual ~Evaluator() = default;
  Evaluator(const Evaluator&) = delete;
  Evaluator(Evaluator&&) = delete;
  Evaluator& operator=(const Evaluator&) = delete;
  Evaluator& operator=(Evaluator&&) = delete;

  /// Throws MathError, or whatever result() does.
  Value evaluate(const Term& term);

  /// As evaluate(), with numbers for the symbols from the start: however long a formula is, it
  /// never swells. It is good to about 96 digits.
  Value evaluateAt(const Term& term, const Bindings& sample);

  /// The value that an `assume` says is positive.
  Value margin(const Comparison& assumption);

  /// The value that a `one of` takes; any other term is itself.
  [[nodiscard]] const Term& asDrawn(const Term& term) const;
  [[nodiscard]] const WorkingUnits& units() const { return units_; }

  /// The values of unknowns that have been found.
  [[nodiscard]] const Bindings& known() const { return known_; }

protected:
  void setKnown(Bindings values) { known_ = std::move(values); }

  /// Here nothing is solved, so this throws syntax::Rejected.
  virtual Value result(const Term& term);
  /// Here `E`, `I` and `EI` are symbols, as in the answers of a problem that does not give them.
  virtual Value property(const Term& term, Property which);

private:
  [[nodiscard]] std::size_t choiceOf(const Operation& draw) const;

  const WorkingUnits& units_;
  const Choices& choices_;
  Bindings known_;
};

} // namespace intrados::check
