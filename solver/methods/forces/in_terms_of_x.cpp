#include "solver/methods/forces/in_terms_of_x.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/real_function.hpp"
#include "solver/model/scalar_kind.hpp"
#include "solver/verify/equilibrium.hpp"
#include "solver/verify/sampled.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {

bool isPlainerInX(const LoadedStructure& loaded) {
  const Geometry& geometry = loaded.structure.geometry;
  const auto isAlongRib = [](const LoadPicture& load) {
    const auto* spread = std::get_if<DistributedPicture>(&load);
    return spread != nullptr &&
           (spread->measure == DistributedPicture::Measure::AlongAxis || !spread->profile.empty());
  };
  return geometry.radius && !geometry.axis.segment(0).curve().from.isZero() && !loaded.ring &&
         !loaded.loading().isMany() && !loaded.sheet.isSymbolic() &&
         std::ranges::none_of(loaded.loading().pictures(), isAlongRib);
}

Cut cutInX(const Portions& portions, std::size_t index) {
  Cut cut = portions.cut(index);
  const Formula x = Formula::symbol(runningX());
  cut.names = {x, Quantity{"y"_role, portions.segment(index).height(x).evaluate(), dim::length}};
  return cut;
}

void InTermsOfX::showHeight(const OpenStep& user) {
  axis_.get(user, [&](const OpenStep& group) {
    const Geometry& geometry = loaded_->structure.geometry;
    group.needs(geometry.working);
    const OpenStep step = group.open("axis.in_x_title"_phrase);
    const Segment& arc = geometry.axis.segment(0);
    const Formula x = Formula::symbol(runningX());
    arc.explainPoint(step, geometry.axis.atX(geometry.span.value / 5).point, x);
    step.define("y"_role, dim::length, arc.height(x));
    return step;
  });
}

const Tangent& InTermsOfX::tangent(const OpenStep& user) {
  showHeight(user);
  if (!tangent_) {
    const Portions whole(loaded_->structure.geometry, {});
    tangent_ =
        whole.segment(0).tangent(axis_.get(user, [](const OpenStep& group) { return group; }),
                                 cutInX(whole, 0).names.value());
  }
  return *tangent_;
}

const PiecewiseAnswer& InTermsOfX::force(Scalar scalar, const OpenStep& user) {
  return forces_[scalar].get(user, [&](const OpenStep& group) {
    const Structure& structure = loaded_->structure;
    const ForceSystem& system = loaded_->systemFor(scalar, group);
    if (!isOfBeam(scalar) || system.loading->has(Component::Kind::Right)) {
      showHeight(group);
    }
    const Tangent direction = needsTangent(structure, scalar) ? tangent(group) : Tangent();
    const OpenStep step = loaded_->openAlong(scalar, group);
    const ForceLabel label = labelOf(structure, scalar);
    const Portions portions(structure, system);
    PiecewiseAnswer answer{label.name, label.dimension, {}};
    for (std::size_t index = 0; index < portions.size(); ++index) {
      const Cut cut = cutInX(portions, index);
      const Side part = system.loading->lighterSide(cut);
      const Station& from = portions.start(index);
      const Station& to = portions.end(index);
      step.say("portion.next"_phrase, {nested(portions.describeEnds(index)), sideName(part)});
      const NetForces net =
          netForces(structure, system.reactions, system.loading->on(part, cut, step), cut, part);
      answer.parts.push_back(
          {runningX(), from.point.x, to.point.x,
           step.define(label.name, label.dimension, sectionForce(structure, scalar, net, direction))
               .value});
    }
    if (!loaded_->sheet.followsSlips()) {
      check(scalar, answer);
    }
    return answer;
  });
}

const PiecewiseAnswer* InTermsOfX::momentForPeaks(Scalar scalar, const OpenStep& user) {
  return scalar == Scalar::Moment && forces_.contains(scalar) &&
                 !loaded_->loading().has(Component::Kind::Right)
             ? &force(scalar, user)
             : nullptr;
}

void InTermsOfX::check(Scalar scalar, const PiecewiseAnswer& answer) {
  const std::vector<Piece> pieces = loaded_->along(scalar, loaded_->sheet.scratch()).pieces();
  for (std::size_t index = 0; index < pieces.size(); ++index) {
    const Curve& curve = pieces[index].curve;
    const double angle = (curve.from.toDouble() + curve.to.toDouble()) / 2;
    const double byAngle = compile(pieces[index].value, curve.variable)(angle);
    const double byX = compile(answer.parts[index].value,
                               runningX().value)(compile(curve.x, curve.variable)(angle));
    const double scale =
        std::abs(byAngle) +
        (loaded_->forceScale() * (answer.dimension == dim::moment
                                      ? loaded_->structure.geometry.radius.value().value.toDouble()
                                      : 1));
    requireWithin(byX - byAngle, 10 * checkTolerance * scale,
                  "a force in x disagrees with the same force in the angle");
  }
}

} // namespace intrados
