#pragma once

#include "lang/check/expressions/evaluator.hpp"
#include "lang/lower/faults.hpp"

namespace intrados::lower {

/// One draw of a problem: gives its terms their values, asking the solver where they name results.
/// Its members throw what FaultList::attempt catches.
class Variant final : public check::Evaluator {
public:
  /// All three must outlive it.
  Variant(const check::CheckedProblem& problem, const check::Choices& choices, FaultList& faults)
      : Evaluator(problem.units, choices), description_(*problem.description), faults_(faults) {}

  [[nodiscard]] const check::Description& description() const { return description_; }
  FaultList& faults() { return faults_; }

  /// Gives the unknowns their values, before anything is solved.
  void know(Bindings values) {
    setKnown(std::move(values));
    shape_.reset();
  }

  /// From now on results can be named. The analysis must outlive this.
  void attach(Analysis& analysis) { analysis_ = &analysis; }
  Analysis& analysis() { return *analysis_; }

  /// As evaluate(), but a fault in the arithmetic is laid at the term and not at its statement.
  Value valueOf(const check::Term& term);
  std::optional<Value> valueOf(const std::optional<check::Term>& term);
  std::vector<Value> valuesOf(const std::vector<check::Term>& terms);

  const Shape& shape();
  std::optional<RibSection> rib();
  Position positionOf(const check::PositionTerm& position);
  Effect effectOf(const check::EffectTerm& effect);
  /// Two, where the term is a result at a jump and names no side.
  std::vector<Answer> answersTo(const check::Term& result);
  Answer answerTo(const check::Term& result);

private:
  Value result(const check::Term& term) override;
  Value property(const check::Term& term, check::Property which) override;
  Value measured(const check::Term& term, Scalar scalar);
  Shape buildShape();

  const check::Description& description_;
  FaultList& faults_;
  Analysis* analysis_ = nullptr;
  std::optional<Shape> shape_;
  bool buildingShape_ = false;
  bool inArea_ = false;
  /// The measures whose own statements are being evaluated.
  std::vector<Scalar> measuring_;
};

} // namespace intrados::lower
