#include "solver/model/segments/segment.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/order.hpp"

namespace intrados {
namespace {

class GraphSegment final : public Segment {
public:
  GraphSegment(const Value& from, const Value& to, FormulaOfX height, FormulaOfX gradient)
      : Segment(runningX(), from, to), height_(std::move(height)), gradient_(std::move(gradient)) {
    trace(coordinates(variable()));
  }

  [[nodiscard]] Formula height(const Formula& x) const override { return height_(x); }

  [[nodiscard]] Tangent tangent(const OpenStep& step, const Coordinates& at) const override {
    try {
      return fromGradient(step, gradient_(at.x), at);
    } catch (const MathError& error) {
      if (error.kind() != MathError::Kind::DivisionByZero) {
        throw;
      }
      return upright(step, risesAt(at));
    }
  }

  void showDirection(const OpenStep& step, const Coordinates& at) const override {
    step.define("slope"_role.sub(at.letter).of(Ratio::Tangent), dim::number, gradient_(at.x));
  }

  [[nodiscard]] Formula speed() const override {
    const Formula gradient = unsignedPart(gradient_(Formula::symbol(variable())));
    return gradient.isNothing() ? Formula(1) : sqrt(1 + square(gradient));
  }

private:
  /// Where the gradient is infinite, only a neighbouring point tells up from down.
  [[nodiscard]] bool risesAt(const Coordinates& at) const {
    const Value x = at.x.evaluate();
    const Value nudge = (curve().to - curve().from) / (x == curve().to ? -1'000'000 : 1'000'000);
    return sign((pointAt(x + nudge).y - at.y.evaluate()) / nudge) > 0;
  }

  FormulaOfX height_;
  FormulaOfX gradient_;
};

FormulaOfX writtenOut(const Value& function) {
  return [function](const Formula& x) { return instantiate(function, runningX().value, x); };
}

} // namespace

SegmentPtr graphSegment(const Value& from, const Value& to, FormulaOfX height,
                        FormulaOfX gradient) {
  return std::make_shared<GraphSegment>(from, to, std::move(height), std::move(gradient));
}

SegmentPtr graphSegment(const Value& from, const Value& to, const Value& height) {
  const Value gradient = derivative(height, runningX().value);
  // An open integral has no printed form, so the gradient then goes by its name.
  const FormulaOfX byName = [gradient](const Formula& x) {
    return leaf({"y"_role.in(Case::Derivative),
                 substitute(gradient, runningX().value, x.evaluate()), dim::number});
  };
  return graphSegment(from, to, writtenOut(height),
                      hasOpenIntegral(gradient) ? byName : writtenOut(gradient));
}

} // namespace intrados
