#include "solver/methods/cables/cable_methods.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/integration.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/order.hpp"
#include "solver/model/scalar_kind.hpp"

#include <algorithm>

namespace intrados {
namespace {

bool isParabola(const Axis& axis) {
  const Curve& curve = axis.segment(0).curve();
  const auto coefficients = coefficientsIn(curve.y, curve.variable);
  return axis.size() == 1 && coefficients && coefficients->size() == 3;
}

} // namespace

std::optional<Answer> CableMethods::greatestTension(const Page& parent) {
  const Structure& structure = loaded_->structure;
  const Page aside = loaded_->sheet.group();
  const auto lift = liftAtTowers(aside);
  const auto order = lift ? knownSign((lift->first - lift->second).evaluate()) : std::nullopt;
  if (!lift || !order) {
    return {};
  }
  parent.needs(aside);
  const bool atA = *order >= 0;
  const Page page = parent.open({"extreme.greatest_title"_phrase, {Name("T")}});
  page.say(*order == 0                    ? "cable.steepest_at_both"_phrase
           : isParabola(structure.axis()) ? "cable.steepest_at_higher"_phrase
                                          : "cable.steepest"_phrase,
           {Name(atA ? "A" : "B")});
  const Formula pull = unsignedPart(loaded_->system(page).reactions[inwardA]);
  const auto reaction = structure.kind->hasGirder
                            ? std::nullopt
                            : supports_->knownResultant(atA ? Support::A : Support::B);
  const Quantity tension =
      page.define("T_max", dim::force,
                  reaction ? Formula(*reaction)
                           : sqrt(square(pull) + square(atA ? lift->first : lift->second)));
  // Along a straight last length the tension is the same, and the leftmost of equals is meant.
  const Axis& axis = structure.axis();
  const Station& last =
      axis.segment(axis.size() - 1).isStraight() ? axis.junctions()[axis.size() - 1] : axis.b();
  return Answer{.quantity = tension,
                .at = Quantity{"x", atA ? Value() : last.point.x, dim::length},
                .place = *order == 0 ? Remark("cable.both_supports"_phrase)
                                     : Remark("item"_phrase, {Name(atA ? "A" : "B")})};
}

std::optional<Answer> CableMethods::leastTension(const Page& parent) {
  const Structure& structure = loaded_->structure;
  const auto lift = isParabola(structure.axis()) || structure.geometry.findLength
                        ? liftAtTowers(loaded_->sheet.scratch())
                        : std::nullopt;
  if (!lift || knownSign(lift->first.evaluate()) != 1 || knownSign(lift->second.evaluate()) != 1) {
    return {};
  }
  const Formula pull = unsignedPart(loaded_->system(parent).reactions[inwardA]);
  const Value x = structure.geometry.crown(parent).at.point.x;
  const Page page = parent.open({"extreme.least_title"_phrase, {Name("T")}});
  page.say("cable.flattest"_phrase);
  return Answer{.quantity = page.define("T_min", dim::force, pull),
                .at = Quantity{"x", x, dim::length}};
}

std::optional<Answer> CableMethods::extremeTension(Extremity which, const Page& user) {
  return extremes_[which].get(user, [&](const Page& group) {
    return which == Extremity::Greatest ? greatestTension(group) : leastTension(group);
  });
}

std::optional<Quantity> CableMethods::length(const Page& parent) const {
  const Geometry& geometry = loaded_->structure.geometry;
  const Station& b = geometry.axis.b();
  const auto lowest = std::ranges::find_if(geometry.landmarks, [&](const Station& named) {
    return substitute(derivative(geometry.axis.segment(0).curve().y, runningX().value),
                      runningX().value, named.point.x)
        .isZero();
  });
  if (!isParabola(geometry.axis) || lowest == geometry.landmarks.end()) {
    return {};
  }
  const Page page = parent.open("cable.length_title"_phrase);
  page.needs(loaded_->structure.dimensions);
  page.say("cable.length"_phrase);
  const Formula span = geometry.span;
  const auto perRun = [](const Formula& slope) {
    const Formula secant = sqrt(1 + square(slope));
    return secant + ln(slope + secant) / slope;
  };
  const Formula sagA = geometry.written(-lowest->y());
  if (lowest->x().isSameAs(Length(geometry.span) / 2)) {
    const Formula slope = page.define("k", dim::number, 4 * sagA / span);
    Quantity length = page.define("S", dim::length, span / 2 * perRun(slope));
    page.say("length.shallow"_phrase);
    page.define(Name("S").primed(), dim::length, span + 8 * square(sagA) / (3 * span));
    return length;
  }
  Formula exact;
  Formula shallow = span;
  for (const bool atA : {true, false}) {
    const Formula run = geometry.written(atA ? lowest->x() : b.x() - lowest->x());
    const Formula sag = atA ? sagA : geometry.written(b.y() - lowest->y());
    const Formula slope = page.define(atA ? "k_A" : "k_B", dim::number, 2 * sag / run);
    exact = exact + page.define(atA ? "S_A" : "S_B", dim::length, run / 2 * perRun(slope));
    shallow = shallow + 2 * square(sag) / (3 * run);
  }
  page.say("cable.length_sides"_phrase);
  Quantity length = page.define("S", dim::length, exact);
  page.say("length.shallow_levels"_phrase);
  page.define(Name("S").primed(), dim::length, shallow);
  return length;
}

Quantity CableMethods::inHanger(Scalar /*scalar*/, const Page& /*user*/) {
  throw Refused("ask.no_hangers"_phrase);
}

Quantity CableMethods::stretch(const Page& parent) {
  const Problem& problem = loaded_->problem;
  if (!problem.modulus || !problem.area) {
    throw Refused("stretch.needs_stiffness"_phrase);
  }
  const Geometry& geometry = loaded_->structure.geometry;
  const Formula pull = -loaded_->system(parent).reactions[inwardA];
  const Page page = parent.open("stretch.title"_phrase);
  page.needs(geometry.working);
  page.say("stretch.method"_phrase);
  Formula sum;
  for (std::size_t index = 0; index < geometry.axis.size(); ++index) {
    const Segment& segment = geometry.axis.segment(index);
    const Curve& curve = segment.curve();
    const Formula gradient =
        segment
            .tangent(loaded_->sheet.scratch(),
                     runningCut(geometry, geometry.axis.junctions()[index]).names.value())
            .gradient.value();
    const Name name = Name("J").sub(geometry.axis.size() == 1 ? "" : std::to_string(index + 1));
    if (segment.isStraight()) {
      sum = sum + page.define(
                      name, dim::length,
                      Formula(curve.to - curve.from, dim::length) *
                          (1 + (gradient.isNothing() ? gradient : square(unsignedPart(gradient)))));
    } else {
      segment.showDirection(page,
                            runningCut(geometry, geometry.axis.junctions()[index]).names.value());
      sum = sum +
            record(page, evaluateIntegral(name, dim::length, 1 + square(gradient),
                                          segment.variable(), curve.from, curve.to, Reach::Any));
    }
  }
  return page.define("Delta_S", dim::length, pull * sum / loaded_->rib.axialRigidity());
}

Support CableMethods::towerOf(const Effect& effect, const Page& user) const {
  const Structure& structure = loaded_->structure;
  const Point at = effect.at ? structure.placement().locate(*effect.at, user).point : Point{-1, 0};
  if (at != structure.axis().a().point && at != structure.axis().b().point) {
    throw Refused("tower.where"_phrase);
  }
  return at.x.isZero() ? Support::A : Support::B;
}

Answer CableMethods::find(const Effect& effect, const Page& user) {
  const Scalar scalar = effect.scalar;
  if (scalar == Scalar::SagChange) {
    throw Refused(loaded_->structure.kind->hasGirder ? "sag_change.girder"_phrase
                                                     : "sag_change.needs_cause"_phrase);
  }
  if (scalar == Scalar::Stretch) {
    return {{effect}, stretch_.get(user, [&](const Page& group) { return stretch(group); })};
  }
  if (isOfHangers(scalar)) {
    return {{effect}, inHanger(scalar, user)};
  }
  const Support end = towerOf(effect, user);
  const Formula down = pullOnTower(end, user);
  return {{effect}, towers_.find(scalar, end, down, user), towerLabel(scalar).sense};
}

} // namespace intrados
