#include "solver/model/segments/straight.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"
#include "solver/model/segments/graph.hpp"

namespace intrados {
namespace {

/// Traced by y on the way up, and by the depth s below its top on the way down.
class UprightSegment final : public Segment {
public:
  UprightSegment(const Point& from, const Point& to, bool rising)
      : Segment({rising ? "y" : "s", Value::variable(rising ? "y" : "s"), dim::length},
                rising ? from.y : Value(0), rising ? to.y : from.y - to.y),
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
  [[nodiscard]] Tangent tangent(const Page& page, const Coordinates& /*at*/) const override {
    return upright(page, rising_);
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
  return graphSegment(
      from.x, to.x, [=](const Formula& x) { return start.y + climb * (x - start.x) / run; },
      [=](const Formula& /*x*/) { return climb / run; });
}

} // namespace intrados
