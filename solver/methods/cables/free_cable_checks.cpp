// The checks that a free cable offers for printing.

#include "solver/methods/cables/free_cable.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/funicular/cable_shape.hpp"
#include "solver/methods/loaded/coefficient.hpp"
#include "solver/verify/equilibrium.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {

/// A length whose sags were reached from the left must lie along its own tension.
void FreeCable::offerClosure(std::span<const Answer> answers, const OpenStep& step) {
  const Structure& structure = loaded_->structure;
  const std::vector<Station>& joints = structure.axis().junctions();
  if (jointSags_.size() < 2) {
    return;
  }
  // H was found from the given sag, so the length after that joint would close whatever H is.
  const bool endsAtC =
      !loaded_->problem.shape.thrust && joints[joints.size() - 2].point == structure.hinge().point;
  const std::size_t index = joints.size() - (endsAtC ? 3 : 2);
  const auto restsOnIt = [&](const Answer& each) {
    const Scalar scalar = each.query.effect.scalar;
    const Value sag = jointSags_[index - 1].evaluate();
    return scalar == Scalar::ArcLength ||
           ((scalar == Scalar::Sag || scalar == Scalar::Height) &&
            (each.quantity.value == sag || each.quantity.value == -sag));
  };
  if (std::ranges::none_of(answers, restsOnIt)) {
    return;
  }
  step.needs(structure.geometry.working);
  const Link& link = links(step)[index];
  const Formula across = unsignedPart(pull(step));
  const Formula run(joints[index + 1].point.x - joints[index].point.x, dim::length);
  const Formula fall = endsAtC ? jointSags_[index] - jointSags_[index - 1]
                               : jointSags_[index - 1] + structure.levelOfB();
  const Formula resultant = sqrt(square(across) + square(link.lift));
  const auto found = std::ranges::find_if(answers, [&](const Answer& each) {
    return std::abs((each.quantity.value / resultant.evaluate()).toDouble() - 1) < 1e-7;
  });
  step.say("check.along_length"_phrase, {link.name});
  const Quantity again = step.define("tension"_role.in(Case::Compared), dim::force,
                                     across * sqrt(square(run) + square(fall)) / run);
  const Formula miss = found != answers.end() ? again - found->quantity : resultant - again;
  requireWithin(miss.evaluate().toDouble(), 10 * checkTolerance * again.value.toDouble(),
                "a length of the cable does not lie along its tension");
  step.add(Check{miss, dim::force, {}});
}

/// H was worked from A's side of the lowest point. B's agrees only if that point is rightly placed.
void FreeCable::offerOtherSide(const OpenStep& step) {
  const Structure& structure = loaded_->structure;
  const Geometry& geometry = structure.geometry;
  const Station& b = structure.axis().b();
  const Station& lowest = structure.hinge();
  const Formula load = std::get<DistributedPicture>(loaded_->loading().pictures().front()).start;
  const Formula across = unsignedPart(pull(step));
  const Formula run = geometry.written(b.x() - lowest.x());
  // The known point need not be the lowest, and then the formula does not apply.
  if (std::abs((pullOnTower(Support::B, step) / (load * run)).evaluate().toDouble() - 1) > 1e-9) {
    return;
  }
  step.say("check.other_side_of_lowest"_phrase);
  const Quantity again =
      step.define("thrust"_role.in(Case::Compared), dim::force,
                  load * square(run) / (2 * geometry.written(b.y() - lowest.y())));
  requireWithin((again - across).evaluate().toDouble(), checkTolerance * again.value.toDouble(),
                "the two sides of a cable give different pulls");
  step.add(Check{again - across, dim::force, {}});
}

void FreeCable::offerChecks(std::span<const Answer> answers, const OpenStep& step) {
  const Structure& structure = loaded_->structure;
  const Loading& loading = loaded_->loading();
  if (step.records() && isPolygon() && !loaded_->sheet.isSymbolic()) {
    offerClosure(answers, step);
  }
  if (!step.records() || loading.size() != 1 || loaded_->sheet.isSymbolic() ||
      loaded_->problem.shape.thrust || !loaded_->problem.shape.through.empty() ||
      (!structure.geometry.findLength && !isUniformOnWholeSpan(loaded_->problem.loads.front()))) {
    return;
  }
  const bool isCatenary = static_cast<bool>(structure.geometry.findLength);
  const Support end = knownSign(structure.heightOfB()) == 1 ? Support::B : Support::A;
  const Formula resultant = sqrt(squared(pull(step)) + squared(pullOnTower(end, step)));
  const auto found = std::ranges::find(answers, resultant.evaluate(),
                                       [](const Answer& each) { return each.quantity.value; });
  if (!isCatenary && !structure.heightOfB().isZero() && !loaded_->shapeFollowsReactions) {
    offerOtherSide(step);
  }
  if (!isCatenary && (found == answers.end() || !isLevelParabola(structure))) {
    return;
  }
  const Geometry& geometry = structure.geometry;
  const Formula load = std::get<DistributedPicture>(loading.pictures().front()).start;
  const Formula sag = geometry.written(structure.end(end).y() - structure.hinge().y());
  step.say(isCatenary ? "check.catenary"_phrase : "check.parabolic_cable"_phrase,
           {Name(letterOf(end))});
  const Quantity again = step.define(
      "tension"_role.in(Case::Compared), dim::force,
      isCatenary ? unsignedPart(pull(step)) + load * sag
                 : load * structure.span() / 2 * sqrt(1 + square(structure.span() / (4 * sag))));
  const Formula miss = found != answers.end() ? again - found->quantity : resultant - again;
  requireWithin(miss.evaluate().toDouble(), checkTolerance * again.value.toDouble(),
                "a tension disagrees with its standard formula");
  step.add(Check{miss, dim::force, {}});
}

} // namespace intrados
