#include "solver/methods/moving/nil_points.hpp"

#include <optional>
#include <utility>

namespace intrados {

std::pair<Formula, Formula> NilPoint::sharesAt(const Cut& cut, const Tangent& tangent) const {
  const auto shareOf = [&](Reaction unit) {
    const Side part = near_ == Support::A ? Side::Left : Side::Right;
    return sectionForce(*structure_, force_, netForces(*structure_, {{unit, 1}}, {}, cut, part),
                        tangent);
  };
  return {shareOf(verticalAt(near_)), shareOf(inwardAt(near_))};
}

std::pair<Formula, Formula> NilPoint::offsetOf(const Station& at) const {
  const Station& near = structure_->end(near_);
  const Geometry& geometry = structure_->geometry;
  return {geometry.written(near_ == Support::A ? at.x() : near.x() - at.x()),
          geometry.written(at.y() - near.y())};
}

std::optional<NilPoint> NilPoint::of(const Structure& structure, Scalar force,
                                     const Station& section, Side side) {
  const bool isPlain = structure.isThreeHinged() && structure.holds(twoPins) && !structure.tie &&
                       structure.columns.empty() && structure.kind->carries(Scalar::Normal);
  if (!isPlain || !structure.kind->carries(force)) {
    return std::nullopt;
  }
  const Value& hinge = structure.hinge().point.x;
  const Value& span = structure.geometry.span.value;
  const Value& x = section.point.x;
  const int order = compareLengths(x, hinge);
  if (order == 0 || x.isZero() || x == span || hinge.isZero() || hinge == span) {
    return std::nullopt;
  }
  const NilPoint point(structure, force, order < 0 ? Support::A : Support::B);
  const Cut cut = cutAt(structure, section, side);
  const Point along = faceAt(structure, cut, Side::Left).tangent;
  const auto [ofVertical, ofThrust] =
      point.sharesAt(cut, {.sine = Formula(along.y), .cosine = Formula(along.x)});
  const Point& far = structure.end(opposite(point.near_)).point;
  const Value chord = (structure.hinge().point.y - far.y) / (order < 0 ? span - hinge : hinge);
  const Value vertical = ofVertical.evaluate();
  const bool meets = !vertical.isZero() && chord * vertical != ofThrust.evaluate();
  return meets ? std::optional(point) : std::nullopt;
}

void NilPoint::draw(const Cut& cut, const Quantity& run, const Value& climb,
                    const OpenStep& step) const {
  const Structure& structure = *structure_;
  const Point& near = structure.end(near_).point;
  const Point meeting{near_ == Support::A ? run.value : near.x - run.value, near.y + climb};
  const Axis& axis = structure.axis();
  FreeBodyFigure figure{.body = axis.curvesBetween(axis.a(), axis.b()),
                        .landmarks = {{"A", axis.a().point},
                                      {"B", axis.b().point},
                                      {"C", structure.hinge().point},
                                      {cut.letter, cut.at.point},
                                      {"S", meeting}},
                        .construction = Construction{
                            .caption = "caption.nil_point"_phrase,
                            .guides = {{near, meeting},
                                       {structure.end(opposite(near_)).point, meeting},
                                       {structure.hinge().point, meeting},
                                       {meeting, {meeting.x, near.y}, Guide::Style::Dashed}},
                            .dimensions = {{DimensionLine::Kind::Horizontal, near, meeting, run}}}};
  if (force_ == Scalar::Moment) {
    figure.construction->guides.push_back({cut.at.point, meeting});
  }
  step.add(std::move(figure));
}

void NilPoint::construct(InfluenceLine& line, const Cut& cut, const Tangent& tangent,
                         const OpenStep& step) const {
  const Structure& structure = *structure_;
  const Name near = letterOf(near_);
  const Name far = letterOf(opposite(near_));
  const auto [ofVertical, ofThrust] = sharesAt(cut, tangent);
  const Phrase ray = force_ == Scalar::Moment  ? "nil.through_section"_phrase
                     : force_ == Scalar::Shear ? "nil.along_tangent"_phrase
                                               : "nil.across_tangent"_phrase;
  step.say("nil.idea"_phrase, {far, near, line.label.name, nested(ray)});
  const auto [toHinge, hingeHeight] = offsetOf(structure.hinge());
  const Station& farEnd = structure.end(opposite(near_));
  const Formula farHeight = offsetOf(farEnd).second;
  const Formula span = structure.span();
  const auto over = [](const Formula& top, const Formula& bottom) {
    return bottom.kind() == Formula::Kind::Negation ? (-top) / (-bottom) : top / bottom;
  };
  step.say("nil.slopes"_phrase, {near, far});
  const Quantity own =
      step.define("ray_slope"_role.sub(near.identifier), dim::number, over(-ofThrust, ofVertical));
  const Geometry& geometry = structure.geometry;
  const Length beyond =
      near_ == Support::A ? farEnd.x() - structure.hinge().x() : structure.hinge().x();
  const Quantity chord =
      step.define("ray_slope"_role.sub(far.identifier), dim::number,
                  geometry.written(structure.hinge().y() - farEnd.y()) / geometry.written(beyond));
  step.say("nil.meeting"_phrase, {near});
  const Quantity run =
      step.define("nil_point"_role, dim::length, (chord * span + farHeight) / (own + chord));
  draw(cut, run, own.value * run.value, step);

  step.say("nil.ordinates"_phrase,
           {near, ofVertical, Quantity{{}, ofVertical.evaluate(), line.dimension()}});
  const Formula toSection =
      near_ == Support::A ? cut.past({}) : cut.before(structure.axis().b().x());
  const Side inner = near_ == Support::A ? Side::Right : Side::Left;
  const auto work = [&](const Name& name, const Formula& formula, const Value& x, Side approach) {
    const Quantity found = step.define(name, line.dimension(), formula);
    step.wants(found);
    const InfluenceLine::Part& part = *line.partBeside(x, approach);
    if (step.sheet().makesChecks() && valueAt(part.piece, x) != found.value &&
        !approximate(valueAt(part.piece, x) - found.value).isZero()) {
      throw CheckFailed("a nil point gives another ordinate than statics");
    }
    return found;
  };
  const Quantity atSection = work("ordinate"_role.sub(cut.letter.empty() ? "1" : cut.letter),
                                  ofVertical * (run - toSection) / run, cut.at.point.x, inner);
  work("ordinate"_role.sub("C"), ofVertical * (run - toHinge) / run, structure.hinge().point.x,
       inner);
  if (force_ != Scalar::Moment) {
    step.say("nil.jump"_phrase, {near});
    work(atSection.name.in(Case::OtherPart), atSection - ofVertical, cut.at.point.x,
         opposite(inner));
  }
  step.say("nil.to_supports"_phrase);
  line.difference = {};
  line.zerosShown = true;
}

} // namespace intrados
