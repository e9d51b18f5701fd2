#include "lang/lower/variant.hpp"

#include "lang/check/temporarily.hpp"
#include "lang/lower/presenting/spelling.hpp"
#include "lang/syntax/text/characters.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/order.hpp"
#include "solver/model/cross_section.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace intrados::lower {

using check::Property;
using check::Temporarily;
using check::Term;

namespace {

const std::optional<Term>* statedMeasure(const check::ShapeTerm& shape, Scalar scalar) {
  return scalar == Scalar::Span     ? &shape.span
         : scalar == Scalar::Rise   ? &shape.rise
         : scalar == Scalar::Radius ? &shape.radius
         : scalar == Scalar::Crown  ? &shape.crownAt
                                    : nullptr;
}

/// Where to report a fault of the shape: at a size that is not positive, or else at the statement.
const syntax::Span& likelyFault(Variant& variant, const check::ShapeTerm& shape) {
  for (const std::optional<Term>* size :
       {&shape.span, &shape.rise, &shape.riseFromA, &shape.riseFromB, &shape.radius, &shape.angle,
        &shape.crownAt}) {
    if (*size && knownSign(variant.valueOf(**size)).value_or(1) <= 0) {
      return (*size)->span;
    }
  }
  return shape.statement;
}

/// Whether it is an unknown; or a `let` of the same file whose name is one letter, with or without
/// a subscript.
bool isCalledByLetter(const Term& term, const check::Description& said) {
  const check::Binding* binding = term.name.empty() ? nullptr : said.scope->find(term.name);
  if (binding == nullptr || binding->span.source != term.span.source) {
    return false;
  }
  return (term.operation && term.operation->kind == check::Operation::Kind::Symbol) ||
         syntax::isOneLetter(term.name);
}

} // namespace

Value Variant::valueOf(const Term& term) {
  try {
    const Value value = evaluate(term);
    return isCalledByLetter(term, description_) && !value.hasVariables() && knownSign(value) == 1
               ? value.statedAs(term.name)
               : value;
  } catch (const MathError& error) {
    throw Refused(reasonFor(error), faults_.originOf(term.span));
  }
}

std::optional<Value> Variant::valueOf(const std::optional<Term>& term) {
  return term ? std::optional(valueOf(*term)) : std::nullopt;
}

std::vector<Value> Variant::valuesOf(const std::vector<Term>& terms) {
  return mapped(terms, [&](const Term& term) { return valueOf(term); });
}

const Shape& Variant::shape() {
  if (!shape_) {
    const Temporarily building(buildingShape_, true);
    shape_ = buildShape();
  }
  return *shape_;
}

Shape Variant::buildShape() {
  const check::ShapeTerm& given = description_.shape;
  const auto pointOf = [&](const std::vector<Term>& coordinates) {
    return Point{valueOf(coordinates.front()), valueOf(coordinates.back())};
  };
  Shape built{.kind = given.kind,
              .span = given.sagAt ? std::nullopt : valueOf(given.span),
              .rise = given.height ? std::nullopt : valueOf(given.rise),
              .riseFromA = valueOf(given.riseFromA),
              .riseFromB = valueOf(given.riseFromB),
              .radius = valueOf(given.radius),
              .angle = valueOf(given.angle),
              .height = valueOf(given.height),
              .origin = faults_.originOf(likelyFault(*this, given)),
              .levelOfB = valueOf(given.levelOfB),
              .crownAt = valueOf(given.crownAt),
              .thrust = valueOf(given.thrust)};
  for (const std::vector<Term>& point : given.through) {
    built.through.push_back(pointOf(point));
  }
  for (const check::LegTerm& leg : given.legs) {
    built.legs.push_back(
        {pointOf(leg.to), valueOf(leg.radius), faults_.originOf(leg.span), leg.vertex});
  }
  for (const check::JointTerm& joint : given.joints) {
    built.joints.push_back({joint.name, pointOf(joint.at), faults_.originOf(joint.span)});
  }
  for (const check::BarTerm& bar : given.bars) {
    const auto own = std::ranges::find_if(given.barAreas, [&](const check::BarAreaTerm& each) {
      return each.bar.ends.isSameBar(bar.ends);
    });
    const bool hasOwn = own != given.barAreas.end();
    built.bars.push_back({bar.ends, hasOwn ? std::optional(valueOf(own->area)) : std::nullopt,
                          faults_.originOf(hasOwn ? own->area.span : bar.span)});
  }
  return built;
}

std::optional<RibSection> Variant::rib() {
  const auto& said = description_.rib;
  if (!said) {
    return std::nullopt;
  }
  return RibSection{said->kind, valueOf(said->depth), valueOf(said->breadth).value_or(0),
                    said->noTension, faults_.originOf(said->span)};
}

Position Variant::positionOf(const check::PositionTerm& position) {
  const std::vector<Term>& values = position.values;
  return {position.kind, values.empty() ? Value() : valueOf(values.front()),
          values.size() < 2 ? Value() : valueOf(values.back()), position.joint};
}

Effect Variant::effectOf(const check::EffectTerm& effect) {
  return {effect.scalar, effect.at ? std::optional(positionOf(*effect.at)) : std::nullopt,
          effect.side, effect.bar};
}

std::vector<Answer> Variant::answersTo(const Term& result) {
  const check::QueryTerm& query = *check::queryOf(result);
  return analysis_->find(
      Query{effectOf(query.effect), query.kind,
            query.unitLoadAt ? std::optional(positionOf(*query.unitLoadAt)) : std::nullopt,
            faults_.originOf(result.span)});
}

Answer Variant::answerTo(const Term& result) {
  std::vector<Answer> answers = answersTo(result);
  if (answers.size() > 1) {
    syntax::reject(result.span,
                   fmt::format("`{}` jumps there, and so has two values", result.span.text()),
                   fmt::format("name a side: `{}` or `{}`", spellWithSide(result, Side::Left),
                               spellWithSide(result, Side::Right)));
  }
  return std::move(answers.at(0));
}

Value Variant::result(const Term& term) {
  const Scalar scalar = check::queryOf(term)->effect.scalar;
  if (analysis_ == nullptr && description_.shape.thrust && check::isThrust(term)) {
    return valueOf(*description_.shape.thrust);
  }
  if (analysis_ == nullptr) {
    return term.needs.results ? Evaluator::result(term) : measured(term, scalar);
  }
  return answerTo(term).quantity.value;
}

Value Variant::measured(const Term& term, Scalar scalar) {
  const std::optional<Term>* stated = statedMeasure(description_.shape, scalar);
  const bool isStated = stated != nullptr && stated->has_value() &&
                        (scalar != Scalar::Rise || description_.shape.kind != ShapeKind::Cable);
  if (isStated ? std::ranges::find(measuring_, scalar) != measuring_.end() : buildingShape_) {
    syntax::reject(term.span,
                   fmt::format("`{}` follows from the shape, so it cannot help to give the shape",
                               term.span.text()),
                   "write its value, or name the value with `let`");
  }
  if (!isStated) {
    return measure(shape(), scalar);
  }
  std::vector<Scalar> chain = measuring_;
  chain.push_back(scalar);
  const Temporarily deeper(measuring_, std::move(chain));
  return valueOf(**stated);
}

Value Variant::property(const Term& term, Property which) {
  if (which == Property::Area && inArea_) {
    syntax::reject(term.span, "`area` cannot help to give itself", "write its value");
  }
  const Temporarily within(inArea_, inArea_ || which == Property::Area);
  const bool outlined = description_.rib && description_.rib->kind != RibSection::Kind::Depth;
  if (outlined && (which == Property::Area || which == Property::SecondMoment)) {
    Worksheet unused({}, {});
    const CrossSection section(rib().value(), {}, unused);
    return (which == Property::Area ? section.area : section.general.secondMoment).value;
  }
  const auto& inertias = description_.secondMoments;
  const auto whole = std::ranges::find_if(
      inertias, [](const check::SectionTerm& each) { return each.value && !each.segment; });
  const std::optional<Term>& modulus = description_.modulus;
  if (which == Property::Rigidity && (modulus || outlined || whole != inertias.end())) {
    return property(term, Property::Modulus) * property(term, Property::SecondMoment);
  }
  if (which == Property::AxialRigidity && (modulus || description_.area)) {
    return property(term, Property::Modulus) * property(term, Property::Area);
  }
  if (which == Property::Modulus && modulus) {
    return valueOf(*modulus);
  }
  if (which == Property::SecondMoment && whole != inertias.end()) {
    if (whole->value->needs.coordinate) {
      syntax::reject(term.span, "`I` varies along the span, and so has no one value",
                     "name the value that is meant with `let`");
    }
    return valueOf(*whole->value);
  }
  if (which == Property::Expansion && description_.expansion) {
    return valueOf(*description_.expansion);
  }
  if (which == Property::Area && description_.area) {
    return valueOf(*description_.area->value);
  }
  return Evaluator::property(term, which);
}

} // namespace intrados::lower
