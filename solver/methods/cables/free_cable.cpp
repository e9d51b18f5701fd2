#include "solver/methods/cables/free_cable.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/funicular/cable_shape.hpp"
#include "solver/methods/loaded/coefficient.hpp"
#include "solver/methods/statics/symmetry.hpp"
#include "solver/verify/equilibrium.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {

FreeCable::FreeCable(LoadedStructure& loaded, SupportForces& supports, SectionForces& sections)
    : CableMethods(loaded), supports_(&supports), sections_(&sections) {
  if (!loaded.shapeFollowsReactions) {
    return;
  }
  const OpenStep& working = loaded.structure.geometry.working;
  loaded.system(working);
  if (isPolygon()) {
    showJoints(working);
  } else {
    showEquation(working);
  }
}

bool FreeCable::isPolygon() const {
  const Loading& loading = loaded_->loading();
  bool polygon = loaded_->shapeFollowsReactions;
  for (std::size_t index = 0; index < loading.size(); ++index) {
    polygon = polygon && !loading[index].isSpread();
  }
  return polygon;
}

Name FreeCable::jointName(std::size_t index) const {
  const Structure& structure = loaded_->structure;
  const std::vector<Station>& joints = structure.axis().junctions();
  const auto known = static_cast<std::size_t>(
      std::ranges::find(joints, structure.hinge().point, &Station::point) - joints.begin());
  if (index == 0 || index + 1 == joints.size()) {
    return index == 0 ? "A" : "B";
  }
  return index == known ? "C" : std::string(1, cornerLetters.at(index - (index > known ? 2 : 1)));
}

const std::vector<FreeCable::Link>& FreeCable::links(const OpenStep& user) {
  return links_.get(user, [&](const OpenStep& group) {
    const Structure& structure = loaded_->structure;
    const Axis& axis = structure.axis();
    const ForceSystem& system = loaded_->system(group);
    const OpenStep step = group.open("joints.lift_title"_phrase);
    FreeBodyFigure figure = wholeBody(structure, system);
    std::vector<Remark> joints;
    for (std::size_t index = 1; index < axis.size(); ++index) {
      figure.landmarks.push_back({jointName(index), axis.junctions()[index].point});
      joints.push_back(
          {"joints.at"_phrase, {jointName(index), someLength(axis.junctions()[index].point.x)}});
    }
    figure.construction = {"caption.joints"_phrase};
    step.say("joints.lift"_phrase, {joints});
    step.add(std::move(figure));
    std::vector<Link> links;
    Formula lift = system.reactions[verticalA];
    for (std::size_t index = 0; index < axis.size(); ++index) {
      for (const Component& load : loaded_->loading().componentsAt(axis.junctions()[index])) {
        lift = lift - load.size;
      }
      const Name name = jointName(index).identifier + jointName(index + 1).identifier;
      links.push_back({name, step.define("net_up"_role.sub(name.identifier), dim::force, lift)});
      lift = links.back().lift;
    }
    return links;
  });
}

void FreeCable::showJoints(const OpenStep& parent) {
  const Structure& structure = loaded_->structure;
  const std::vector<Station>& joints = structure.axis().junctions();
  const std::vector<Link>& all = links(parent);
  if (joints.size() == 3 && !loaded_->problem.shape.thrust &&
      joints[1].point == structure.hinge().point) {
    // The one joint has the sag that is given.
    jointSags_.emplace_back(structure.geometry.written(-structure.hinge().y()));
    return;
  }
  const OpenStep step = parent.open("joints.sag_title"_phrase);
  step.say("joints.sag"_phrase);
  for (std::size_t index = 1; index + 1 < joints.size(); ++index) {
    const Formula before = jointSags_.empty() ? Formula(0) : jointSags_.back();
    const Formula run(joints[index].point.x - joints[index - 1].point.x, dim::length);
    const bool isGiven =
        !loaded_->problem.shape.thrust && joints[index].point == structure.hinge().point;
    const std::size_t image = joints.size() - 1 - index;
    Formula sag = before + all[index - 1].lift * run / pull(step);
    if (isGiven) {
      sag = Formula(-joints[index].point.y, dim::length);
    } else if (image < index && isSymmetricPolygon()) {
      step.say("joints.mirrored"_phrase);
      sag = jointSags_[image - 1];
    }
    jointSags_.emplace_back(
        step.define("below_chord"_role.sub(jointName(index).identifier), dim::length, sag));
  }
}

void FreeCable::showEquation(const OpenStep& parent) {
  const Structure& structure = loaded_->structure;
  const ForceSystem& system = loaded_->system(parent);
  const OpenStep step = parent.open("cable.shape_title"_phrase);
  step.say("cable.shape"_phrase);
  const Portions portions(structure, system);
  for (std::size_t index = 0; index < portions.size(); ++index) {
    portions.introduce(index, step);
    const Cut cut = portions.cut(index);
    const Formula moment = netForces(structure, system.reactions.only({verticalA}),
                                     loaded_->loading().on(Side::Left, cut, step), cut, Side::Left)
                               .moment;
    step.define("y"_role, dim::length, -(moment / pull(step)));
  }
}

const std::pair<OpenStep, std::vector<Quantity>>& FreeCable::tensions(const OpenStep& user) {
  return tensions_.get(user, [&](const OpenStep& group) {
    const std::vector<Link>& all = links(group);
    const OpenStep step = group.open("joints.tension_title"_phrase);
    step.say("joints.tension"_phrase);
    std::vector<Quantity> forces;
    for (const Link& link : all) {
      Formula force = sqrt(square(pull(step)) + square(link.lift));
      const std::size_t image = all.size() - 1 - forces.size();
      const auto known = forces.empty() || image == 0
                             ? knownTension(forces.empty() ? Support::A : Support::B)
                             : std::nullopt;
      if (known && known->value == force.evaluate()) {
        force = *known;
      } else if (image < forces.size() && isSymmetricPolygon()) {
        force = forces[image];
      }
      forces.push_back(step.define("tension"_role.sub(link.name.identifier), dim::force, force));
    }
    return std::pair(step, forces);
  });
}

bool FreeCable::showAlong(Scalar force, const OpenStep& user) {
  return force == Scalar::Tension && isPolygon() && !tensions(user).second.empty();
}

bool FreeCable::showShape(const OpenStep& user) {
  const Problem& problem = loaded_->problem;
  if (loaded_->shapeFollowsReactions || problem.shape.thrust || problem.loads.size() != 1 ||
      !isUniformOnWholeSpan(problem.loads.front())) {
    return false;
  }
  showEquation(user);
  return true;
}

std::vector<Landmark> FreeCable::letters() const {
  const std::vector<Station>& joints = loaded_->structure.axis().junctions();
  std::vector<Landmark> letters;
  for (std::size_t index = 1; isPolygon() && index + 1 < joints.size(); ++index) {
    letters.push_back({jointName(index), joints[index].point});
  }
  return letters;
}

bool FreeCable::isSymmetricPolygon() const {
  return loaded_->structure.heightOfB().isZero() && !loaded_->sheet.followsSlips() &&
         isSymmetric(loaded_->loading(), loaded_->structure.geometry);
}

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

std::optional<Answer> FreeCable::tensionAt(const Effect& effect, const OpenStep& user) {
  const Structure& structure = loaded_->structure;
  const Axis& axis = structure.axis();
  const OpenStep scratch = loaded_->sheet.scratch();
  const Station at = structure.placement().locate(effect.at.value(), scratch);
  if (!loaded_->loading().componentsAt(at).empty()) {
    return {};
  }
  if (isPolygon()) {
    const auto& [step, forces] = tensions(user);
    if (const std::string letter = structure.letterAt(at.point);
        letter != "A" && letter != "B" && !letter.empty() &&
        sectionsPlaced_.insert(letter).second) {
      step.say("joints.section"_phrase,
               {Name(letter), someLength(at.point.x), links(scratch)[at.segment].name});
    }
    return Answer{{effect}, forces[at.segment]};
  }
  if (at.point != axis.a().point && at.point != axis.b().point) {
    return {};
  }
  const auto& [step, forces] = endTensions_.get(user, [&](const OpenStep& group) {
    const Formula across = unsignedPart(pull(group));
    const OpenStep opened = group.open("cable.ends_title"_phrase);
    opened.say("cable.ends"_phrase);
    const auto atEnd = [&](Support end) {
      return towers_.tension("tension"_role.sub(letterOf(end)), across, pullOnTower(end, opened),
                             opened);
    };
    const Quantity atA = atEnd(Support::A);
    const Quantity atB = atEnd(Support::B);
    if (const auto higher = knownSign(structure.heightOfB());
        higher.value_or(0) != 0 && axis.size() == 1 && knownSign(atB.value - atA.value) == higher) {
      opened.say("cable.higher_end"_phrase, {Name(*higher > 0 ? "B" : "A")});
    }
    return std::pair(opened, std::array{atA, atB});
  });
  return Answer{{effect}, forces.at(at.point == axis.a().point ? 0 : 1)};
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

Quantity FreeCable::lengthOfPolygon(const OpenStep& parent) const {
  const Structure& structure = loaded_->structure;
  const std::vector<Station>& joints = structure.axis().junctions();
  const OpenStep step = parent.open("cable.length_title"_phrase);
  step.needs(structure.geometry.working);
  const bool isHalved = isSymmetricPolygon() && joints.size() > 3;
  step.say("length.straight"_phrase);
  if (isHalved) {
    step.say("integral.symmetry"_phrase);
  }
  Formula sum;
  Formula before;
  for (std::size_t index = 1; index < joints.size(); ++index) {
    if (isHalved && 2 * index >= joints.size()) {
      // A level length may lie across the middle.
      const Formula middle(structure.geometry.span.value - 2 * joints[index - 1].point.x,
                           dim::length);
      sum = 2 * sum + middle;
      break;
    }
    const Formula sag = index <= jointSags_.size() ? jointSags_[index - 1] : -structure.levelOfB();
    const Formula run(joints[index].point.x - joints[index - 1].point.x, dim::length);
    sum = sum +
          step.define(
              "arc_length"_role.sub(jointName(index - 1).identifier + jointName(index).identifier),
              dim::length,
              hypotenuse(run, sag.kind() == Formula::Kind::Negation ? before - sag : sag - before));
    before = sag;
  }
  return step.define("arc_length"_role, dim::length, sum);
}

Quantity FreeCable::sagAt(Section& section) {
  const Structure& structure = loaded_->structure;
  const OpenStep& step = section.step();
  const ForceSystem& system = loaded_->system(step);
  const Section::Body& body = section.body(system, Side::Right);
  const Cut cut = section.cut(Side::Right, false);
  const Reactions vertical = system.reactions.only({verticalA, verticalB});
  const Formula moment = netForces(structure, vertical, body.loads, cut, body.part).moment;
  step.say("cable.no_moment"_phrase);
  return step.define("below_chord"_role, dim::length,
                     moment / pull(step) -
                         (body.part == Side::Right ? structure.levelOfB() : Formula(0)));
}

std::optional<Answer> FreeCable::find(const Effect& effect, const OpenStep& user) {
  if (effect.scalar == Scalar::ArcLength && isPolygon()) {
    return Answer{{effect}, polygonLength_.get(user, [&](const OpenStep& group) {
                    return lengthOfPolygon(group);
                  })};
  }
  if (effect.scalar == Scalar::Tension && !loaded_->sheet.followsSlips()) {
    return tensionAt(effect, user);
  }
  const bool ofAxis = effect.scalar == Scalar::Sag || effect.scalar == Scalar::Height ||
                      effect.scalar == Scalar::Slope;
  return ofAxis && loaded_->shapeFollowsReactions ? ordinate(effect, user)
                                                  : CableMethods::find(effect, user);
}

std::optional<Answer> FreeCable::ordinate(const Effect& effect, const OpenStep& user) {
  Section& section = sections_->at(effect.at.value(), user);
  const Station& at = section.station();
  const ForceSystem& system = loaded_->system(section.step());
  if (effect.scalar == Scalar::Slope ? section.jumps(Scalar::Shear, system)
                                     : at.y().isNamed() || at.point.x.isZero()) {
    return {};
  }
  const OpenStep& step = section.step();
  const auto once = [&](Scalar scalar, auto work) {
    const auto [entry, isNew] = found_.try_emplace({&section, scalar});
    return isNew ? entry->second = work() : entry->second;
  };
  if (effect.scalar == Scalar::Slope) {
    return Answer{{effect}, once(Scalar::Slope, [&] {
                    const Formula lift = section.net(system, Side::Right).up;
                    return step.define("slope"_role, dim::angle, atan(-(lift / pull(step))));
                  })};
  }
  const std::vector<Station>& joints = loaded_->structure.axis().junctions();
  const auto joint = static_cast<std::size_t>(std::ranges::find(joints, at.point, &Station::point) -
                                              joints.begin());
  const Quantity sag = once(Scalar::Sag, [&] {
    if (joint > jointSags_.size()) {
      return sagAt(section);
    }
    step.needs(loaded_->structure.geometry.working);
    return Quantity{"below_chord"_role, jointSags_[joint - 1].evaluate(), dim::length};
  });
  return Answer{{effect}, effect.scalar == Scalar::Sag ? sag : once(Scalar::Height, [&] {
                  return step.define("y"_role, dim::length, -sag);
                })};
}

bool FreeCable::sagsSteadily(const OpenStep& /*user*/) {
  const Axis& axis = loaded_->structure.axis();
  const auto isDownward = [](const LoadPicture& load) {
    if (const auto* force = std::get_if<Arrow>(&load)) {
      return knownSign(force->direction.y * force->label.value) == -1;
    }
    const auto& spread = std::get<DistributedPicture>(load);
    return spread.profile.empty() &&
           knownSign(spread.direction.y * spread.start.value).value_or(1) <= 0 &&
           knownSign(spread.direction.y * spread.end.value).value_or(1) <= 0;
  };
  const Loading& loading = loaded_->loading();
  return std::ranges::all_of(loading.pictures(), isDownward) &&
         loading.componentsAt(axis.a()).empty() && loading.componentsAt(axis.b()).empty();
}

Formula FreeCable::pullOnTower(Support end, const OpenStep& user) {
  return loaded_->system(user).reactions[verticalAt(end)];
}

} // namespace intrados
