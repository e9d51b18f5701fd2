#pragma once

#include "solver/derivation/worksheet.hpp"
#include "solver/math/real_function.hpp"

#include <tuple>

namespace intrados {

/// The coordinates of a point as the working writes them.
struct Coordinates {
  Formula x;
  Formula y;
  /// The subscript of what is worked out there.
  std::string letter;
};

/// The direction of the axis, as leaves for the formulas of N and Q.
struct Tangent {
  Formula sine;
  Formula cosine;
  /// θ: a leaf if the working has found it, else the formula that would.
  Formula angle;
  /// tan θ, where the working has found it.
  std::optional<Formula> gradient;
};

/// One smooth stretch of an axis, traced from A's side by its own variable.
class Segment {
public:
  virtual ~Segment() = default;
  Segment(const Segment&) = delete;
  Segment(Segment&&) = delete;
  Segment& operator=(const Segment&) = delete;
  Segment& operator=(Segment&&) = delete;

  [[nodiscard]] const Curve& curve() const { return curve_; }
  [[nodiscard]] const Quantity& variable() const { return variable_; }
  [[nodiscard]] bool isVertical() const { return !curve_.x.dependsOn(curve_.variable); }
  [[nodiscard]] bool isStraight() const;
  [[nodiscard]] bool runsWithX() const { return curve_.x == curve_.variable; }
  [[nodiscard]] Point pointAt(const Value& parameter) const;

  /// This, parameterOfX() and coordinates() are by default those of a segment that runs with x.
  [[nodiscard]] virtual Value parameterAt(const Point& point) const { return point.x; }
  /// The parameter as a function of x, for sample values of the symbols.
  [[nodiscard]] virtual RealFunction parameterOfX(const Bindings& sample) const;
  /// y in terms of x. Not for a vertical segment.
  [[nodiscard]] virtual Formula height(const Formula& x) const = 0;
  [[nodiscard]] virtual Coordinates coordinates(const Formula& x) const { return {x, height(x)}; }
  /// Works out the direction at a point, which may be a running one.
  [[nodiscard]] virtual Tangent tangent(const OpenStep& step, const Coordinates& at) const = 0;
  /// Just enough of tangent() to give θ at any x, for a table.
  virtual void showDirection(const OpenStep& step, const Coordinates& at) const {
    std::ignore = tangent(step, at);
  }

  /// Says where height() and tangent() come from at a point, where that takes a figure.
  virtual void explainPoint(const OpenStep& /*step*/, const Point& /*at*/,
                            const Formula& /*x*/) const {}

  /// Draws what the variable measures, where that takes a figure.
  virtual void drawVariable(const OpenStep& /*step*/) const {}

  /// ds/dt.
  [[nodiscard]] virtual Formula speed() const = 0;
  /// The parameters strictly inside at which the axis is level, in order.
  [[nodiscard]] virtual std::vector<Value> levelPoints() const;
  /// What the variable measures, where that is not plain.
  [[nodiscard]] virtual std::optional<Remark> variableMeaning() const { return {}; }

protected:
  Segment(Quantity variable, Value from, Value to);
  /// To be called by each constructor, once coordinates() works.
  void trace(const Coordinates& running);

  static Tangent fromGradient(const OpenStep& step, const Formula& gradient, const Coordinates& at);
  static Tangent upright(const OpenStep& step, bool rising);

private:
  Quantity variable_;
  Curve curve_;
};

using SegmentPtr = std::shared_ptr<const Segment>;
using FormulaOfX = std::function<Formula(const Formula& x)>;

/// A straight member that runs to the right, or straight up or down.
SegmentPtr straightSegment(const Point& from, const Point& to);
/// The graph of y(x), with the formulas that the working shows for y and for dy/dx.
SegmentPtr graphSegment(const Value& from, const Value& to, FormulaOfX height, FormulaOfX gradient);
/// The graph of a function of Value::variable("x").
SegmentPtr graphSegment(const Value& from, const Value& to, const Value& height);
/// An arc above its centre, traced by the angle φ up from the horizontal on A's side.
SegmentPtr arcSegment(Coordinates centre, Formula radius, const Value& fromAngle,
                      const Value& toAngle);
SegmentPtr halfEllipse(Quantity span, Quantity rise);

/// The angle φ of a point on a circle about `centre`.
Value angleOnArc(const Point& centre, const Point& point);

/// The running coordinate x.
Quantity runningX();

/// A formula in x and y as a function along the curve. Refuses one that has a pole there.
Value alongCurve(const Value& formula, const Curve& curve);

} // namespace intrados
