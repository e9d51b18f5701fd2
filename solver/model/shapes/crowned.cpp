#include "solver/model/shapes/crowned.hpp"

#include "solver/derivation/formula_tools.hpp"

#include <algorithm>

namespace intrados {

bool CrownedCurve::isNeededBy(const Shape& shape) {
  return shape.levelOfB || shape.crownAt || (shape.radius && (shape.riseFromA || shape.riseFromB));
}

CrownedCurve::CrownedCurve(const Shape& shape, const Page& page, Conditions& conditions)
    : shape_(&shape), page_(page), conditions_(&conditions), kind_(&kindOf(shape)) {
  takeGivens();
  if (shape.angle) {
    conditions.require(Value::pi() - *shape.angle, "circle.overhangs"_phrase);
  }
  const bool round = shape.kind == ShapeKind::Circular;
  while (!span_ || !runs_[0] || !runs_[1] || !rises_[0] || !rises_[1] || (round && !radius_)) {
    if (!addUp() && !(round ? followCircle() || centreCircle() : followParabola())) {
      throw Refused("shape.incomplete"_phrase);
    }
  }
  if (rise().value.isZero() || run().value.isZero()) {
    throw Refused(kind_->word("crowned.no_crown"_phrase));
  }
  for (const auto& each : rises_) {
    conditions.require(round ? radius().value - each.value().value : 1, "circle.overhangs"_phrase);
  }
}

void CrownedCurve::takeGivens() {
  const Shape& shape = *shape_;
  const auto take = [&](const std::optional<Value>& value, const Name& name, Phrase phrase,
                        Dimension dimension = dim::length) -> std::optional<Quantity> {
    if (!value) {
      return {};
    }
    Quantity given = page_.sheet().given(name, *value, dimension);
    givens_.push_back({phrase, {given}});
    return given;
  };
  span_ = take(shape.span, "span"_role, "given.span"_phrase);
  radius_ = take(shape.radius, "radius"_role, "given.radius"_phrase);
  take(shape.angle, "arc_angle"_role, "given.angle"_phrase, dim::angle);
  runs_[0] = take(shape.crownAt, "run"_role.sub(1), kind_->word("given.crown_at"_phrase));
  rises_[0] = take(shape.rise ? shape.rise : shape.riseFromA, riseName(0),
                   kind_->word("given.crown_above_a"_phrase));
  rises_[1] = take(shape.riseFromB, riseName(1), kind_->word("given.crown_above_b"_phrase));
  if (shape.levelOfB && !shape.levelOfB->isZero()) {
    const bool below = knownSign(*shape.levelOfB) == -1;
    level_ = take(below ? -*shape.levelOfB : *shape.levelOfB, "level"_role,
                  below ? "given.b_below"_phrase : "given.b_above"_phrase);
    step_ = below == (kind_->thrustSign > 0) ? -level_.value() : Formula(level_.value());
  } else if (shape.levelOfB || givens_.size() == 2) {
    givens_.emplace_back("given.level_supports"_phrase);
    step_ = 0;
  }
}

void CrownedCurve::explain(Phrase phrase) {
  if (std::ranges::find(explained_, phrase) == explained_.end()) {
    explained_.push_back(phrase);
    page_.say(phrase);
  }
}

void CrownedCurve::find(std::optional<Quantity>& dimension, const Name& name,
                        const Formula& formula) {
  dimension = page_.define(name, dim::length, formula);
  conditions_->require(dimension->value, kind_->word("crowned.no_crown"_phrase));
}

bool CrownedCurve::addUp() {
  explain(kind_->word("crowned.names"_phrase));
  if (step_ && rises_[0].has_value() != rises_[1].has_value()) {
    const std::size_t side = rises_[0] ? 1 : 0;
    find(rises_.at(side), riseName(side),
         side == 1 ? rises_[0].value() - *step_ : rises_[1].value() + *step_);
  } else if (span_ && runs_[0].has_value() != runs_[1].has_value()) {
    const std::size_t side = runs_[0] ? 1 : 0;
    find(runs_.at(side), "run"_role.sub(side + 1), *span_ - runs_.at(1 - side).value());
  } else if (!span_ && runs_[0] && runs_[1]) {
    find(span_, "span"_role, Formula(*runs_[0]) + *runs_[1]);
  } else {
    return false;
  }
  return true;
}

bool CrownedCurve::followParabola() {
  explain(kind_->word("crowned.parabola"_phrase));
  const auto& [l1, l2] = runs_;
  const auto& [h1, h2] = rises_;
  if (h1 && h2 && span_) {
    find(runs_[0], "run"_role.sub(1),
         *span_ * sqrt(Formula(*h1)) / (sqrt(Formula(*h1)) + sqrt(Formula(*h2))));
  } else if (h1 && h2 && l1) {
    find(runs_[1], "run"_role.sub(2), *l1 * sqrt(*h2 / *h1));
  } else if (l1 && l2 && h1) {
    find(rises_[1], riseName(1), *h1 * square(*l2) / square(*l1));
  } else if (l1 && l2 && h2) {
    find(rises_[0], riseName(0), *h2 * square(*l1) / square(*l2));
  } else if (l1 && l2 && step_) {
    if (l1->value == l2->value || step_->isNothing()) {
      throw Refused("crowned.level_tells_nothing"_phrase);
    }
    page_.say("crowned.difference"_phrase, {riseName(0), riseName(1), *step_});
    find(rises_[0], riseName(0), *step_ * square(*l1) / (square(*l1) - square(*l2)));
  } else {
    return false;
  }
  return true;
}

bool CrownedCurve::followCircle() {
  for (std::size_t side = 0; side < 2; ++side) {
    std::optional<Quantity>& run = runs_.at(side);
    std::optional<Quantity>& rise = rises_.at(side);
    if ((run ? 1 : 0) + (rise ? 1 : 0) + (radius_ ? 1 : 0) != 2) {
      continue;
    }
    explain("crowned.circle"_phrase);
    if (!radius_) {
      find(radius_, "radius"_role,
           (square(run.value()) + square(rise.value())) / (2 * rise.value()));
    } else if (rise) {
      conditions_->require(radius_->value - rise->value, "circle.overhangs"_phrase);
      find(run, "run"_role.sub(side + 1), sqrt((2 * *radius_ - *rise) * *rise));
    } else {
      conditions_->require(radius_->value - run.value().value,
                           {"circle.radius_too_small"_phrase, {someLength(run.value().value)}});
      find(rise, riseName(side), *radius_ - sqrt(square(*radius_) - square(run.value())));
    }
    return true;
  }
  return false;
}

/// Where neither side has two dimensions of its own, the difference of level places the centre.
bool CrownedCurve::centreCircle() {
  if (!step_) {
    return false;
  }
  const Formula step = *step_;
  const Formula stepSquared = step.isNothing() ? step : square(unsignedPart(step));
  if (const auto& angle = shape_->angle; angle && !(span_ && radius_)) {
    const Formula halfSine = sin(page_.sheet().given("arc_angle"_role, *angle, dim::angle) / 2);
    page_.say("crowned.chord_from_angle"_phrase);
    if (span_) {
      find(radius_, "radius"_role, sqrt(square(*span_) + stepSquared) / (2 * halfSine));
    } else {
      const Formula spanSquared = square(2 * radius_.value() * halfSine) - stepSquared;
      conditions_->require(spanSquared.evaluate(), "crowned.no_crown"_phrase);
      find(span_, "span"_role, sqrt(spanSquared));
    }
  } else if (span_ && radius_) {
    page_.say("crowned.centre_from_chord"_phrase);
    const Quantity chord =
        page_.define("support_chord"_role, dim::length, sqrt(square(*span_) + stepSquared));
    conditions_->require(radius_->value - chord.value / 2,
                         {"circle.radius_too_small"_phrase, {someLength(chord.value / 2)}});
    const Quantity offset =
        page_.define("centre_offset"_role, dim::length, sqrt(square(*radius_) - square(chord / 2)));
    find(runs_[0], "run"_role.sub(1), *span_ / 2 + offset * step / chord);
  } else if (span_ && rises_[0] && rises_[1]) {
    explain("crowned.circle"_phrase);
    page_.say("circle.levels_solved"_phrase);
    find(runs_[0], "run"_role.sub(1), runToCrownOfCircle(*span_, *rises_[0], *rises_[1]));
  } else if (runs_[0] && runs_[1]) {
    if (runs_[0]->value == runs_[1]->value || step.isNothing()) {
      throw Refused("crowned.level_tells_nothing"_phrase);
    }
    page_.say("crowned.centre_from_runs"_phrase, {step});
    const Quantity depth =
        page_.define("centre_offset"_role, dim::length,
                     (square(*runs_[0]) - square(*runs_[1]) - stepSquared) / (2 * step));
    conditions_->require(depth.value, "crowned.no_crown"_phrase);
    find(radius_, "radius"_role, sqrt(square(*runs_[0]) + square(depth)));
  } else {
    return false;
  }
  return true;
}

Value CrownedCurve::heightOfB() const {
  return (step_ ? step_->evaluate() : rise().value - rises_[1].value().value) * kind_->thrustSign;
}

void CrownedCurve::mark(Geometry& geometry) const {
  const Shape& shape = *shape_;
  setCrownBetweenLevels(geometry, run(), rise(), rises_[1].value(), runs_[1]);
  const Point a = geometry.axis.a().point;
  const Point b = geometry.axis.b().point;
  const Point crown = geometry.landmarks.back().point;
  // The figure states the problem, so it shows no dimension that is yet to be found.
  geometry.dimensions.clear();
  const auto show = [&](bool given, DimensionLine::Kind kind, const Point& from, const Point& to,
                        const std::optional<Quantity>& label) {
    if (given) {
      geometry.dimensions.push_back({kind, from, to, label.value()});
    }
  };
  using enum DimensionLine::Kind;
  show(shape.span.has_value(), Horizontal, a, b, span_);
  show(shape.crownAt.has_value(), Horizontal, a, crown, runs_[0]);
  show(shape.rise || shape.riseFromA, Vertical, a, crown, rises_[0]);
  show(shape.riseFromB.has_value(), Vertical, b, crown, rises_[1]);
  show(level_.has_value(), Vertical, a, b, level_);
  show(shape.radius.has_value(), Radius, {crown.x, crown.y - shape.radius.value_or(0)}, a, radius_);
  geometry.description = {
      radius_ ? "shape.circle"_phrase : kind_->word("shape.parabola_with"_phrase), {givens_}};
}

Formula runToCrownOfCircle(const Formula& span, const Formula& h1, const Formula& h2) {
  return h1 * (square(span) - h2 * (h1 - h2)) /
         (h1 * span + sqrt(h1 * h2 * (square(span) + square(h1 - h2))));
}

Shape withBothRises(Shape shape) {
  const StructureKind& kind = kindOf(shape);
  if (shape.crownAt) {
    throw Refused("crowned.needs_parabola"_phrase, shape.origin);
  }
  if (!shape.levelOfB || !(shape.rise || shape.riseFromA || shape.riseFromB)) {
    return shape;
  }
  const Value step = *shape.levelOfB * kind.thrustSign;
  const Value fromA = shape.riseFromB ? *shape.riseFromB + step
                      : shape.rise    ? *shape.rise
                                      : shape.riseFromA.value();
  if (knownSign(fromA).value_or(1) <= 0 || knownSign(fromA - step).value_or(1) <= 0) {
    throw Refused(kind.word("crowned.no_crown"_phrase), shape.origin);
  }
  shape.riseFromA = fromA;
  shape.riseFromB = fromA - step;
  shape.rise = shape.levelOfB = std::nullopt;
  return shape;
}

} // namespace intrados
