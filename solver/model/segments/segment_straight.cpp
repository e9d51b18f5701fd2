#include "solver/model/segments/segment.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"

namespace intrados {
namespace {

/// Level or sloping, and traced by x.
class SlopingSegment final : public Segment {
public:
  SlopingSegment(Coordinates start, Formula run, Formula climb)
      : Segment(runningX(), start.x.evaluate(), (start.x + run).evaluate()),
        start_(std::move(start)), run_(std::move(run)), climb_(std::move(climb)) {
    trace(coordinates(variable()));
  }

  [[nodiscard]] Formula height(const Formula& x) const override {
    return start_.y + climb_ * (x - start_.x) / run_;
  }

  [[nodiscard]] Tangent tangent(const OpenStep& step, const Coordinates& at) const override {
    if (climb_.isNothing()) {
      step.say("member.level"_phrase);
      return {0, 1, Formula(0, dim::angle), Formula(0)};
    }
    step.say("member.sloping"_phrase, {"chord"_role.sub(at.letter)});
    const Formula length =
        step.define("chord"_role.sub(at.letter), dim::length, hypotenuse(run_, climb_));
    return {step.define("slope"_role.sub(at.letter).of(Ratio::Sine), dim::number, climb_ / length),
            step.define("slope"_role.sub(at.letter).of(Ratio::Cosine), dim::number, run_ / length),
            atan(climb_ / run_), climb_ / run_};
  }

  [[nodiscard]] Formula speed() const override {
    return climb_.isNothing() ? Formula(1) : sqrt(1 + square(unsignedPart(climb_) / run_));
  }

private:
  Coordinates start_;
  Formula run_;
  Formula climb_;
};

/// Traced by y on the way up, and by the depth s below its top on the way down.
class UprightSegment final : public Segment {
public:
  UprightSegment(const Point& from, const Point& to, bool rising)
      : Segment((rising ? "y"_role : "s"_role).variable(), rising ? from.y : Value(0),
                rising ? to.y : from.y - to.y),
        start_(from), rising_(rising) {
    trace(coordinates(variable()));
  }

  [[nodiscard]] Value parameterAt(const Point& point) const override {
    return rising_ ? point.y : start_.y - point.y;
  }
  [[nodiscard]] Formula height(const Formula& /*x*/) const override {
    return signedConstant(start_.y, dim::length);
  }
  [[nodiscard]] Coordinates coordinates(const Formula& parameter) const override {
    return {Formula(start_.x, dim::length), rising_ ? parameter : height({}) - parameter};
  }
  [[nodiscard]] Tangent tangent(const OpenStep& step, const Coordinates& /*at*/) const override {
    step.say("member.upright"_phrase);
    return upright(step.sheet().scratch(), rising_);
  }
  [[nodiscard]] Formula speed() const override { return 1; }
  [[nodiscard]] std::optional<Remark> variableMeaning() const override {
    return rising_ ? "variable.height"_phrase : "variable.depth"_phrase;
  }

private:
  Point start_;
  bool rising_;
};

} // namespace

SegmentPtr straightSegment(const Point& from, const Point& to) {
  if (from.x == to.x) {
    return std::make_shared<UprightSegment>(from, to, compare(to.y, from.y) > 0);
  }
  const Formula climb = signedConstant(to.y - from.y, dim::length);
  const Formula run(to.x - from.x, dim::length);
  const Coordinates start{Formula(from.x, dim::length), signedConstant(from.y, dim::length)};
  return std::make_shared<SlopingSegment>(start, run, climb);
}

} // namespace intrados
