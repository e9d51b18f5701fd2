#include "solver/model/loads/integrated.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/integration.hpp"
#include "solver/derivation/refusal.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/corners.hpp"
#include "solver/model/loads/direction.hpp"
#include "solver/model/placement.hpp"

#include <algorithm>

namespace intrados {
namespace {

Value lengthOf(const Segment& segment, const Value& from, const Value& to) {
  return integrate(segment.speed().evaluate(), segment.curve().variable, from, to);
}

/// What a load is spread over, and so what its integrals run along.
enum class Measure : std::uint8_t {
  /// The length of one segment.
  Rib,
  /// The horizontal length of one segment, in that segment's variable.
  Plan,
  /// x itself. The axis plays no part, so the load may cover many segments.
  Span,
};

/// The line along which a load's integrals run.
Curve pathOf(const Axis& axis, const Station& from, const Station& to, Measure measure) {
  return measure == Measure::Span
             ? Curve{runningX().value, from.point.x, to.point.x, runningX().value, 0}
             : axis.curveBetween(from, to);
}

/// Any place of the axis at x, even where a vertical member has many.
Station placeOver(const Axis& axis, const Value& x) {
  const auto corner =
      std::ranges::find_if(axis.junctions(), [&](const Station& at) { return at.point.x == x; });
  return corner == axis.junctions().end() ? axis.atX(x) : *corner;
}

/// A load per length of the rib, or one that is a formula. Its resultant takes two integrals: the
/// force, and its first moment about A.
class IntegratedLoad final : public Load {
public:
  /// `piece` is what a formula with corners comes to between two of them.
  IntegratedLoad(const Geometry& geometry, const Station& from, const Station& to,
                 Intensity intensity, Direction direction, Measure measure,
                 const std::optional<Value>& piece = {})
      : Load(from, to), geometry_(&geometry), segment_(&geometry.axis.segmentOf(from)),
        curve_(pathOf(geometry.axis, from, to, measure)), intensity_(std::move(intensity)),
        direction_(direction), measure_(measure),
        isPiece_(piece && *piece != intensity_.start.value), local_(intensity_.start) {
    if (isFormula()) {
      local_.value = alongCurve(piece.value_or(local_.value), curve_);
    } else if (!intensity_.isUniform()) {
      local_ = {"projected_intensity"_role, intensity_.at(fractionAt(curve_.variable)).value,
                dim::intensity};
    }
  }

  [[nodiscard]] Name name() const override { return intensity_.name(); }

  [[nodiscard]] std::vector<Component> resolve(const OpenStep& step,
                                               ResultantNames& names) const override {
    if (measure_ != Measure::Span) {
      geometry_->showCoordinates(step);
    }
    step.say(measure_ == Measure::Rib ? "resolve.along_axis"_phrase : "resolve.formula"_phrase,
             {name()});
    if (isPiece_) {
      step.say("resolve.formula_between"_phrase,
               {local_, nested(describe(geometry_->axis, start())),
                nested(describe(geometry_->axis, end()))});
    } else if (isFormula() && local_.value != intensity_.start.value) {
      step.say("resolve.formula_along"_phrase, {local_});
    }
    if (!intensity_.isUniform()) {
      step.say("resolve.varying"_phrase, {local_.name, intensity_.start, intensity_.end});
    }
    const Name letter = isVertical(direction_) ? names.vertical.next() : names.horizontal.next();
    const auto [force, moment] = integrals(step, letter, arm(), curve_.from, curve_.to);
    if (!force.value.isExact()) {
      step.say("integral.numerical"_phrase);
    }
    if (force.value.isZero()) {
      return {{Component::Kind::Clockwise, directed(moment, direction_), {}}};
    }
    const Quantity line = step.define(
        (isVertical(direction_) ? "centroid_x"_role : "centroid_y"_role).sub(letter.place()),
        dim::length, moment / force);
    return {componentOf(force, direction_, Length(line))};
  }

  [[nodiscard]] LoadOnPart onPart(const Cut& cut, Side part, const OpenStep& step) const override {
    const bool left = part == Side::Left;
    const Value limit = limitAt(cut);
    const Name letter = (isVertical(direction_) ? "resultant"_role : "sideways_resultant"_role)
                            .sub(name().place() + cut.subscript())
                            .in(left ? Case::Actual : Case::OtherPart);
    const Formula reach = isVertical(direction_) ? cut.past({}) : cut.above({});
    // The place of a general section is the variable itself, so its moment is taken about A.
    const Formula there = signedConstant(reach.evaluate());
    const Formula lever = cut.running ? arm() : positiveFirst(left ? there - arm() : arm() - there);
    step.say(cut.running ? "share.about_a"_phrase : "share.about_cut"_phrase, {name()});
    const auto [force, moment] =
        integrals(step, letter, lever, left ? curve_.from : limit, left ? limit : curve_.to);
    const Formula shifted = left ? force * reach - moment : moment - force * reach;
    const Formula aboutCut = directed(cut.running ? shifted : Formula(moment), direction_);
    const Formula total = directed(force, direction_);
    return isVertical(direction_) ? LoadOnPart{total, 0, -aboutCut}
                                  : LoadOnPart{0, total, -aboutCut};
  }

  [[nodiscard]] LoadPicture picture(const Axis& axis, const Station& from,
                                    const Station& to) const override {
    const auto measure = measure_ == Measure::Rib ? DistributedPicture::Measure::AlongAxis
                                                  : DistributedPicture::Measure::Projected;
    if (measure_ == Measure::Span) {
      DistributedPicture drawn{axis.curvesBetween(from, to), measure, unitVector(direction_),
                               intensity_.start, intensity_.start};
      for (const Curve& curve : drawn.stretch) {
        drawn.profile.push_back(substitute(local_.value, curve_.variable, curve.x));
      }
      return drawn;
    }
    const Curve part = axis.curveBetween(from, to);
    if (isFormula()) {
      return DistributedPicture{{part},           measure,          unitVector(direction_),
                                intensity_.start, intensity_.start, {local_.value}};
    }
    const Intensity ends = intensity_.isUniform()
                               ? intensity_
                               : intensity_.between(fractionAt(part.from), fractionAt(part.to));
    return DistributedPicture{{part}, measure, unitVector(direction_), ends.start, ends.end};
  }

private:
  [[nodiscard]] bool isFormula() const { return intensity_.start.value.hasVariables(); }

  [[nodiscard]] Value limitAt(const Cut& cut) const {
    if (measure_ != Measure::Span) {
      return cut.parameter();
    }
    return cut.running ? geometry_->axis.segmentOf(cut.at).curve().x : cut.at.point.x;
  }

  [[nodiscard]] Value fractionAt(const Value& parameter) const {
    return lengthOf(*segment_, curve_.from, parameter) /
           lengthOf(*segment_, curve_.from, curve_.to);
  }

  [[nodiscard]] Formula arm() const {
    return isVertical(direction_) ? Quantity{"x"_role, curve_.x, dim::length}
                                  : Quantity{"y"_role, curve_.y, dim::length};
  }

  [[nodiscard]] std::pair<Quantity, Quantity> integrals(const OpenStep& step, const Name& force,
                                                        const Formula& lever, const Value& from,
                                                        const Value& to) const {
    const auto integral = [&](const Name& result, Dimension dimension, const Formula& integrand) {
      return record(
          step, evaluateIntegral(result, dimension,
                                 integrand * (measure_ == Measure::Rib
                                                  ? segment_->speed()
                                                  : Formula(derivative(curve_.x, curve_.variable))),
                                 measure_ == Measure::Span ? runningX() : segment_->variable(),
                                 from, to, Reach::Any));
    };
    const Name moment = "load_moment"_role.sub("sideways_resultant"_role.isOf(force) ? "h" : "")
                            .sub(force.place())
                            .in(force.isIn(Case::OtherPart) ? Case::OtherPart : Case::Actual);
    return {integral(force, dim::force, leaf(local_)),
            integral(moment, dim::moment, leaf(local_) * lever)};
  }

  const Geometry* geometry_;
  const Segment* segment_;
  Curve curve_;
  Intensity intensity_;
  Direction direction_;
  Measure measure_;
  bool isPiece_;
  Quantity local_;
};

} // namespace

std::vector<LoadPtr> axisLoads(const Geometry& geometry, const Station& from, const Station& to,
                               const Intensity& intensity, Direction direction) {
  const Axis& axis = geometry.axis;
  const std::vector<Station> ends = axis.junctionsBetween(from, to);
  std::vector<Value> covered(ends.size());
  for (std::size_t index = 1; index < ends.size(); ++index) {
    const Curve curve = axis.curveBetween(ends[index - 1], ends[index]);
    covered[index] =
        covered[index - 1] +
        (intensity.isUniform() ? Value(1)
                               : lengthOf(axis.segmentOf(ends[index - 1]), curve.from, curve.to));
  }
  std::vector<LoadPtr> loads;
  for (std::size_t index = 1; index < ends.size(); ++index) {
    const Intensity part =
        intensity.between(covered[index - 1] / covered.back(), covered[index] / covered.back());
    loads.push_back(std::make_shared<IntegratedLoad>(geometry, ends[index - 1], ends[index], part,
                                                     direction, Measure::Rib));
  }
  return loads;
}

std::vector<LoadPtr> formulaLoads(const Geometry& geometry, const Station& from, const Station& to,
                                  const Quantity& intensity, Direction direction, bool alongAxis) {
  if (!isVertical(direction)) {
    throw Refused("load.formula_sideways"_phrase);
  }
  const Measure measure = alongAxis                                         ? Measure::Rib
                          : intensity.value.dependsOn(Value::variable("y")) ? Measure::Plan
                                                                            : Measure::Span;
  if (!alongAxis && from.point.x == to.point.x) {
    throw Refused("load.no_horizontal_length"_phrase);
  }
  const Axis& axis = geometry.axis;
  const std::vector<Station> ends =
      measure == Measure::Span ? std::vector{from, to} : axis.junctionsBetween(from, to);
  std::vector<LoadPtr> loads;
  for (std::size_t index = 1; index < ends.size(); ++index) {
    const Station& first = ends[index - 1];
    const Station& last = ends[index];
    if (!alongAxis && first.point.x == last.point.x) {
      continue;
    }
    const Curve path = pathOf(axis, first, last, measure);
    const auto place = [&](const Value& parameter) {
      return parameter == path.from     ? first
             : parameter == path.to     ? last
             : measure == Measure::Span ? placeOver(axis, parameter)
                                        : axis.atParameter(first.segment, parameter);
    };
    for (const SmoothPiece& piece :
         smoothPieces({path.from, path.to, intensity.value}, path.variable,
                      [&](const Value& part) { return alongCurve(part, path); })) {
      if (!piece.function.isZero()) {
        loads.push_back(std::make_shared<IntegratedLoad>(
            geometry, place(piece.from), place(piece.to), Intensity{intensity, intensity},
            direction, measure, piece.function));
      }
    }
  }
  return loads;
}

} // namespace intrados
