#include "solver/model/shapes/crowned.hpp"

#include "solver/derivation/formula_tools.hpp"

#include <algorithm>

namespace intrados {

bool CrownedCurve::isNeededBy(const Shape& shape) {
  return shape.levelOfB || shape.crownAt || shape.riseFromA || shape.riseFromB;
}

CrownedCurve::CrownedCurve(const Shape& shape, const OpenStep& step, Conditions& conditions)
    : stated_(shape, step.sheet()), step_(step), conditions_(&conditions), kind_(&kindOf(shape)),
      span_(stated_.span), radius_(stated_.radius), runs_{stated_.crownAt}, rises_(stated_.rises) {
  if (stated_.heightOfB) {
    levelOfB_ = (*stated_.heightOfB * kind_->thrustSign).formula();
  }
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
  for (std::size_t side = 0; round && side < 2; ++side) {
    // Either says that the support is above the centre; in symbols, the given one is the plainer.
    const Quantity& limit = stated_.radius ? radius() : runs_.at(side).value();
    conditions.require(limit.value - rises_.at(side).value().value, "circle.overhangs"_phrase);
  }
}

void CrownedCurve::explain(Phrase phrase) {
  if (std::ranges::find(explained_, phrase) == explained_.end()) {
    explained_.push_back(phrase);
    step_.say(phrase);
  }
}

void CrownedCurve::find(std::optional<Quantity>& dimension, const Name& name,
                        const Formula& formula) {
  dimension = step_.define(name, dim::length, formula);
  conditions_->require(dimension->value, kind_->word("crowned.no_crown"_phrase));
}

bool CrownedCurve::addUp() {
  explain(kind_->word("crowned.names"_phrase));
  if (levelOfB_ && rises_[0].has_value() != rises_[1].has_value()) {
    const std::size_t side = rises_[0] ? 1 : 0;
    find(rises_.at(side), riseName(side),
         side == 1 ? rises_[0].value() - *levelOfB_ : rises_[1].value() + *levelOfB_);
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
    step_.say("crowned.runs_add_up"_phrase);
    step_.add(Equation{
        unknownRun(0) / unknownRun(1), sqrt(Formula::symbol(*h1) / Formula::symbol(*h2)), {}});
    find(runs_[0], "run"_role.sub(1),
         *span_ * sqrt(Formula(*h1)) / (sqrt(Formula(*h1)) + sqrt(Formula(*h2))));
  } else if (h1 && h2 && l1) {
    find(runs_[1], "run"_role.sub(2), *l1 * sqrt(*h2 / *h1));
  } else if (l1 && l2 && h1) {
    find(rises_[1], riseName(1), *h1 * square(*l2) / square(*l1));
  } else if (l1 && l2 && h2) {
    find(rises_[0], riseName(0), *h2 * square(*l1) / square(*l2));
  } else if (l1 && l2 && levelOfB_) {
    if (l1->value == l2->value || levelOfB_->isNothing()) {
      throw Refused("crowned.level_tells_nothing"_phrase);
    }
    step_.say("crowned.difference"_phrase, {riseName(0), riseName(1), *levelOfB_});
    find(rises_[0], riseName(0), *levelOfB_ * square(*l1) / (square(*l1) - square(*l2)));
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
  if (!levelOfB_) {
    return false;
  }
  const Formula levelOfB = *levelOfB_;

  if (const auto& angle = stated_.angle; angle && !(span_ && radius_)) {
    const Formula halfSine = sin(*angle / 2);
    step_.say("crowned.chord_from_angle"_phrase);
    if (span_) {
      find(radius_, "radius"_role, hypotenuse(*span_, levelOfB) / (2 * halfSine));
    } else {
      const Formula spanSquared = square(2 * radius_.value() * halfSine) - squared(levelOfB);
      conditions_->require(spanSquared.evaluate(), "crowned.no_crown"_phrase);
      find(span_, "span"_role, sqrt(spanSquared));
    }
  } else if (span_ && radius_) {
    step_.say("crowned.centre_from_chord"_phrase);
    const Quantity chord =
        step_.define("support_chord"_role, dim::length, hypotenuse(*span_, levelOfB));
    conditions_->require(radius_->value - chord.value / 2,
                         {"circle.radius_too_small"_phrase, {someLength(chord.value / 2)}});
    const Quantity offset =
        step_.define("centre_offset"_role, dim::length, sqrt(square(*radius_) - square(chord / 2)));
    find(runs_[0], "run"_role.sub(1), *span_ / 2 + offset * levelOfB / chord);
  } else if (span_ && rises_[0] && rises_[1]) {
    const Formula h1 = *rises_[0];
    const Formula h2 = *rises_[1];
    const Formula span = *span_;
    const Formula diameter = 2 * step_.unknown("radius"_role, dim::length);
    explain("crowned.circle"_phrase);
    step_.add(Equation{(diameter - h1) * h1, square(unknownRun(0)), {}});
    step_.add(Equation{(diameter - h2) * h2, square(span - unknownRun(0)), {}});
    step_.say("circle.levels_solved"_phrase);
    find(runs_[0], "run"_role.sub(1),
         h1 * (square(span) - h2 * (h1 - h2)) /
             (h1 * span + sqrt(h1 * h2 * (square(span) + square(h1 - h2)))));
  } else if (runs_[0] && runs_[1]) {
    if (runs_[0]->value == runs_[1]->value || levelOfB.isNothing()) {
      throw Refused("crowned.level_tells_nothing"_phrase);
    }
    step_.say("crowned.centre_from_runs"_phrase, {levelOfB});
    const Quantity depth =
        step_.define("centre_offset"_role, dim::length,
                     (square(*runs_[0]) - square(*runs_[1]) - squared(levelOfB)) / (2 * levelOfB));
    conditions_->require(depth.value, "crowned.no_crown"_phrase);
    find(radius_, "radius"_role, sqrt(square(*runs_[0]) + square(depth)));
  } else {
    return false;
  }
  return true;
}

Value CrownedCurve::heightOfB() const {
  return (levelOfB_ ? levelOfB_->evaluate() : rise().value - rises_[1].value().value) *
         kind_->thrustSign;
}

void CrownedCurve::mark(Geometry& geometry) const {
  geometry.findsDimensions = true;
  setCrown(geometry, run(), rise());
  geometry.shorthands.emplace_back(Length(span()) - run(), runs_[1].value());
  stated_.state(geometry, radius_ ? "shape.circle"_phrase : "shape.parabola"_phrase);
  geometry.axis.nameB(span(), (Length(rise()) - rises_[1].value()) * kind_->thrustSign);
}

Shape withBothRises(Shape shape) {
  const StructureKind& kind = kindOf(shape);
  if (shape.crownAt) {
    throw Refused("crowned.needs_parabola"_phrase, shape.origin);
  }
  if (!shape.levelOfB || !(shape.rise || shape.riseFromA || shape.riseFromB)) {
    return shape;
  }
  const Value levelOfB = *shape.levelOfB * kind.thrustSign;
  const Value fromA = shape.riseFromB ? *shape.riseFromB + levelOfB
                      : shape.rise    ? *shape.rise
                                      : shape.riseFromA.value();
  if (knownSign(fromA).value_or(1) <= 0 || knownSign(fromA - levelOfB).value_or(1) <= 0) {
    throw Refused(kind.word("crowned.no_crown"_phrase), shape.origin);
  }
  shape.riseFromA = fromA;
  shape.riseFromB = fromA - levelOfB;
  shape.rise = shape.levelOfB = std::nullopt;
  return shape;
}

} // namespace intrados
