#include "solver/model/segments/segment.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

/// A curve x = middle − halfWidth·cos φ that is level at φ = 90°.
class RoundSegment : public Segment {
public:
  [[nodiscard]] Value parameterAt(const Point& point) const override {
    return acos((middle_ - point.x) / halfWidth_);
  }

  [[nodiscard]] RealFunction parameterOfX(const Bindings& sample) const override {
    return [middle = substitute(middle_, sample).toDouble(),
            halfWidth = substitute(halfWidth_, sample).toDouble()](double x) {
      return std::acos(std::clamp((middle - x) / halfWidth, -1.0, 1.0));
    };
  }

  [[nodiscard]] std::vector<Value> levelPoints() const override {
    const Value top = Value::pi() / 2;
    if (compare(curve().from, top) < 0 && compare(top, curve().to) < 0) {
      return {top};
    }
    return {};
  }

protected:
  RoundSegment(Value middle, Value halfWidth, const Value& from, const Value& to)
      : Segment("phi"_role.variable(dim::angle), from, to), middle_(std::move(middle)),
        halfWidth_(std::move(halfWidth)) {}

private:
  Value middle_;
  Value halfWidth_;
};

class ArcSegment final : public RoundSegment {
public:
  ArcSegment(Coordinates centre, Formula radius, const Value& from, const Value& to)
      : RoundSegment(centre.x.evaluate(), radius.evaluate(), from, to), centre_(std::move(centre)),
        radius_(std::move(radius)) {
    trace(coordinates(variable()));
  }

  [[nodiscard]] Formula height(const Formula& x) const override {
    return sqrt(square(radius_) - square(centre_.x - x)) + centre_.y;
  }
  [[nodiscard]] Coordinates coordinates(const Formula& angle) const override {
    return {centre_.x - radius_ * cos(angle), radius_ * sin(angle) + centre_.y};
  }
  [[nodiscard]] Tangent tangent(const OpenStep& step, const Coordinates& at) const override {
    const bool running = at.x.evaluate() == curve().x;
    if (at.x.evaluate() == centre_.x.evaluate()) {
      step.say("section.level"_phrase);
      return {0, 1, 0};
    }
    const Formula phi = Formula::symbol(variable());
    const Formula sine = step.define("slope"_role.sub(at.letter).of(Ratio::Sine), dim::number,
                                     running ? cos(phi) : (centre_.x - at.x) / radius_);
    const Formula cosine = step.define("slope"_role.sub(at.letter).of(Ratio::Cosine), dim::number,
                                       running ? sin(phi) : (at.y - centre_.y) / radius_);
    return {sine, cosine, asin(Formula(sine.evaluate()))};
  }
  [[nodiscard]] Formula speed() const override { return radius_; }

  void explainPoint(const OpenStep& step, const Point& at, const Formula& x) const override {
    const Point centre{centre_.x.evaluate(), centre_.y.evaluate()};
    const Point corner{centre.x, at.y};
    if (at.x == centre.x || at.y == centre.y) {
      return;
    }
    const Formula across = knownSign(at.x - centre.x) == 1 ? x - centre_.x : centre_.x - x;
    const Formula up = Formula::symbol({"y"_role, 0, dim::length}) + negated(centre_.y);
    step.say("circle.triangle"_phrase, {across, up, radius_});
    step.add(
        FreeBodyFigure{.body = {curve()},
                       .landmarks = {{"O", centre}, {{}, at}},
                       .construction = Construction{"caption.circle_section"_phrase,
                                                    {{centre, at, Guide::Style::Thin, radius_},
                                                     {at, corner, Guide::Style::Dashed, across},
                                                     {corner, centre, Guide::Style::Dashed, up}},
                                                    {{centre, corner, at, "slope"_role}}}});
  }

  void drawVariable(const OpenStep& step) const override {
    const Point centre{centre_.x.evaluate(), centre_.y.evaluate()};
    const Point start = pointAt(curve().from);
    const Value x = (3 * start.x + pointAt(curve().to).x) / 4;
    const Point at{x, height(Formula(x)).evaluate()};
    const Point level{start.x, centre.y};
    step.add(FreeBodyFigure{.body = {curve()},
                            .landmarks = {{"O", centre}, {{}, at}},
                            .construction = Construction{"caption.circle_angle"_phrase,
                                                         {{centre, at, Guide::Style::Thin, radius_},
                                                          {centre, level, Guide::Style::Dashed}},
                                                         {{centre, level, at, "phi"_role}}}});
  }
  [[nodiscard]] std::optional<Remark> variableMeaning() const override {
    return "variable.central_angle"_phrase;
  }

private:
  Coordinates centre_;
  Formula radius_;
};

class EllipseSegment final : public RoundSegment {
public:
  EllipseSegment(Quantity span, Quantity rise)
      : RoundSegment(span.value / 2, span.value / 2, 0, Value::pi()), span_(std::move(span)),
        rise_(std::move(rise)) {
    trace(coordinates(variable()));
  }

  [[nodiscard]] Formula height(const Formula& x) const override {
    return 2 * rise_ * sqrt(x * (span_ - x)) / span_;
  }
  [[nodiscard]] Coordinates coordinates(const Formula& angle) const override {
    return {span_ * (1 - cos(angle)) / 2, rise_ * sin(angle)};
  }
  [[nodiscard]] Tangent tangent(const OpenStep& step, const Coordinates& at) const override {
    if (at.x.evaluate() == curve().x) {
      const Formula phi = Formula::symbol(variable());
      const Formula sine = step.define("slope"_role.sub(at.letter).of(Ratio::Sine), dim::number,
                                       rise_ * cos(phi) / speed());
      return {sine,
              step.define("slope"_role.of(Ratio::Cosine), dim::number,
                          span_ * sin(phi) / (2 * speed())),
              asin(sine)};
    }
    if (at.y.evaluate().isZero()) {
      return upright(step, at.x.evaluate().isZero());
    }
    return fromGradient(step, 2 * square(rise_) * (span_ - 2 * at.x) / (square(span_) * at.y), at);
  }
  [[nodiscard]] Formula speed() const override {
    const Formula phi = Formula::symbol(variable());
    return sqrt(square(span_ * sin(phi) / 2) + square(rise_ * cos(phi)));
  }
  [[nodiscard]] std::optional<Remark> variableMeaning() const override {
    return "variable.eccentric_angle"_phrase;
  }

private:
  Formula span_;
  Formula rise_;
};

} // namespace

SegmentPtr arcSegment(Coordinates centre, Formula radius, const Value& fromAngle,
                      const Value& toAngle) {
  return std::make_shared<ArcSegment>(std::move(centre), std::move(radius), fromAngle, toAngle);
}

Value angleOnArc(const Point& centre, const Point& point) {
  return Value::pi() / 2 + atan2(point.x - centre.x, point.y - centre.y);
}

SegmentPtr halfEllipse(Quantity span, Quantity rise) {
  return std::make_shared<EllipseSegment>(std::move(span), std::move(rise));
}

} // namespace intrados
