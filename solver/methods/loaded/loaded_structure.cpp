#include "solver/methods/loaded/loaded_structure.hpp"

#include "solver/derivation/route.hpp"
#include "solver/methods/sections/force_along.hpp"
#include "solver/methods/statics/exploded_frame.hpp"
#include "solver/methods/statics/statics.hpp"
#include "solver/model/scalar_kind.hpp"
#include "solver/verify/equilibrium.hpp"
#include "solver/verify/sample.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace intrados {
namespace {

void explainNoForce(const Structure& structure, const Rib& rib, const OpenStep& parent) {
  const OpenStep step = parent.open(!rib.settles()   ? "no_force.temperature_title"_phrase
                                    : rib.isHeated() ? "no_force.title"_phrase
                                                     : "no_force.settlement_title"_phrase);
  step.say(structure.isThreeHinged() ? structure.kind->word("no_force.three_hinged"_phrase)
           : structure.holds(pinAndRoller) && !structure.isHinged()
               ? "no_force.beam"_phrase
               : "no_force.determinate"_phrase);
  if (rib.isHeated()) {
    step.say("no_force.temperature"_phrase);
  }
  if (rib.settles()) {
    step.say("no_force.settlement"_phrase);
  }
}

AppliedLoads loadsOn(const Structure& structure, const Problem& problem, const FoundShape& found) {
  AppliedLoads applied = placeLoads(problem.loads, structure, found.onBeam);
  if (found.load) {
    applied.loading = Loading(structure.geometry, {{found.load, problem.loads.front().origin}});
  }
  return applied;
}

Phrase piecewiseTitle(Scalar scalar) {
  switch (scalar) {
  case Scalar::Normal:
    return "along.normal_title"_phrase;
  case Scalar::Shear:
    return "along.shear_title"_phrase;
  case Scalar::Tension:
    return "along.tension_title"_phrase;
  case Scalar::BeamMoment:
    return "funicular.moment_title"_phrase;
  case Scalar::IntradosStress:
  case Scalar::ExtradosStress:
    return "stress.along_title"_phrase;
  case Scalar::BeamShear:
    return "along.beam_title"_phrase;
  default:
    return "along.moment_title"_phrase;
  }
}

Phrase piecewiseMethod(Scalar scalar, const StructureKind& kind) {
  switch (scalar) {
  case Scalar::Normal:
    return "along.normal"_phrase;
  case Scalar::Shear:
    return kind.word("along.shear"_phrase);
  case Scalar::BeamShear:
    return "along.beam_shear"_phrase;
  case Scalar::BeamMoment:
    return "along.moment"_phrase;
  case Scalar::IntradosStress:
  case Scalar::ExtradosStress:
    return "stress.linear"_phrase;
  case Scalar::Tension:
    return "along.tension"_phrase;
  default:
    return kind.word("along.moment"_phrase);
  }
}

} // namespace

LoadedStructure::LoadedStructure(const Problem& statedProblem, FoundShape found,
                                 Worksheet& worksheet)
    : problem(statedProblem), sheet(worksheet),
      structure(problem, std::move(found.geometry), sheet),
      applied(loadsOn(structure, problem, found)), rib(problem, structure),
      work(structure, rib, problem.summing), exactWork(structure, rib),
      sample(plausibleSample(problem)), shapeFollowsReactions(found.followsReactions),
      missOfShape(found.miss), shortcut_(std::move(found.shortcut)),
      theory_(std::move(found.theory)), forceMethod_(work) {
  if (problem.summing) {
    exactMethod_.emplace(exactWork);
  } else if (problem.moving) {
    forceMethod_.expectOtherLoads();
  }
  const bool strained = structure.hasSprings() || rib.isHeated() || rib.settles() ||
                        rib.shortening() != RibShortening::Neglected;
  if (structure.holds(twoPins) && !structure.tie && (structure.indeterminacy() == 0 || !strained)) {
    fromShape_ = std::move(found.reactions);
    ring = PressureRing::of(structure, loading(), problem.shape.kind == ShapeKind::Funicular);
  }
}

const ForceSystem& LoadedStructure::system(const OpenStep& user) {
  return system_.get(user, [&](const OpenStep& group) {
    const Reactions reactions = workReactions(group);
    ForceSystem solved{&loading(), reactions, forceMethod_.lostThrust()};
    if (goesByBeam()) {
      solved.onBeam = structure.heightOfB().isZero() ? reactions.only({verticalA, verticalB})
                                                     : beam(group).reactions;
    }
    return solved;
  });
}

Reactions LoadedStructure::workReactions(const OpenStep& group) {
  const bool isRedundant = structure.indeterminacy() > 0;
  if (!isRedundant && structure.kind->carries(Scalar::Moment) &&
      (rib.isHeated() || rib.settles())) {
    explainNoForce(structure, rib, group);
  }
  group.needs(structure.dimensions);
  const auto asShaped = [&] {
    if (isRedundant) {
      group.open("compatibility.title"_phrase).say("compatibility.funicular"_phrase);
    }
    return fromShape_;
  };
  const auto byForceMethod = [&] {
    return forceMethod_.solve(loading(), ForceMethod::Causes::WithImposedStrains, group);
  };
  return byFirstRoute<Reactions>({
      {fromShape_.has_value(), asShaped},
      {goesByBeam() && structure.isThreeHinged(), [&] { return reactionsByBeam(group); }},
      {shortcut_ != nullptr, [&] { return shortcut_(structure, loading(), group); }},
      {ring && structure.heightOfB().isZero(), [&] { return ring->reactions(group); }},
      {isRedundant, byForceMethod},
      {always, [&] { return reactionsTo(loading(), group); }},
  });
}

const ForceSystem& LoadedStructure::beam(const OpenStep& user) {
  return beam_.get(user, [&](const OpenStep& group) -> ForceSystem {
    const OpenStep step = group.open("beam.title"_phrase);
    const std::optional<FreeBodyFigure> straight = straightBeam(structure, loading());
    step.say(straight ? "beam.straight"_phrase : "beam.attached"_phrase);
    if (straight) {
      step.add(*straight);
    }
    if (system_.known() && structure.indeterminacy() == 0 && structure.holds(pinAndRoller) &&
        !structure.holds(Reaction::Kind::Turn) && structure.heightOfB().isZero() &&
        loading().size() > 0 && !loading().has(Component::Kind::Right)) {
      const Reactions& own = system(step).reactions;
      step.say("beam.same_reactions"_phrase);
      const auto same = [&](Support end) {
        return step.define("vertical"_role.sub(letterOf(end)).in(Case::Released), dim::force,
                           own[verticalAt(end)], Sense::Upward);
      };
      const Quantity atA = same(Support::A);
      return {&loading(), Reactions::onPins(atA, same(Support::B))};
    }
    return {&loading(), solveStatics(structure, loading(), {Release::Beam, Case::Released},
                                     straight ? step.brief() : step.runOn())};
  });
}

const ForceSystem& LoadedStructure::systemFor(Scalar scalar, const OpenStep& user) {
  return isOfBeam(scalar) ? beam(user) : system(user);
}

void LoadedStructure::drawGeneralSectionOnce(const ForceSystem& solved, const OpenStep& step) {
  if (step.draws() && !std::exchange(drewGeneralSection_, true)) {
    drawGeneralSection(structure, solved, step);
  }
}

void LoadedStructure::drawMembersOnce(const OpenStep& step) {
  if (step.draws() && !std::exchange(drewMembers_, true)) {
    drawMembersApart(structure, system(step), step);
  }
}

OpenStep LoadedStructure::openAlong(Scalar scalar, const OpenStep& parent) {
  const OpenStep step = parent.open(piecewiseTitle(scalar));
  step.say(piecewiseMethod(scalar, *structure.kind));
  if (scalar == Scalar::Moment) {
    drawGeneralSectionOnce(system(step), step);
  }
  return step;
}

AxisFunction LoadedStructure::workAlong(Scalar scalar, const OpenStep& group) {
  if (isStress(scalar)) {
    group.needs(structure.section.value().working);
  }
  const auto inRing = [&] {
    const Portions whole(structure.geometry, loading().breaks());
    const Formula force = ring->force(scalar, group);
    return AxisFunction{whole, labelOf(structure, scalar), std::vector(whole.size(), force)};
  };
  const bool isResolved = scalar == Scalar::Normal || scalar == Scalar::Shear;
  return byFirstRoute<AxisFunction>({
      {ring && !isOfBeam(scalar) && !isStress(scalar), inRing},
      {scalar == Scalar::Moment && goesByBeam(), [&] { return momentByBeam(group); }},
      {isResolved && isShownUnbent(), [&] { return alongUnbentRib(scalar, group); }},
      {always, [&] { return byFreeBodies(scalar, group); }},
  });
}

bool LoadedStructure::isShownUnbent() {
  const Axis& axis = structure.axis();
  if (!functions_[Scalar::Moment].known() || !structure.kind->carries(Scalar::Normal)) {
    return false;
  }
  const bool hasOneThrust = structure.holds(twoPins) && !structure.tie && loading().size() > 0 &&
                            !loading().has(Component::Kind::Right);
  return hasOneThrust && axis.size() == 1 && axis.segment(0).runsWithX() &&
         along(Scalar::Moment, sheet.scratch()).isZero();
}

AxisFunction LoadedStructure::alongUnbentRib(Scalar scalar, const OpenStep& group) {
  const Formula thrust = system(group).reactions[inwardA];
  const Portions portions = along(Scalar::Moment, group).portions;
  const OpenStep step = group.open(piecewiseTitle(scalar));
  step.say(scalar == Scalar::Shear ? "along.no_shear"_phrase : "along.pure_thrust"_phrase);
  const Formula force = scalar == Scalar::Shear
                            ? Formula()
                            : thrust / structure.geometry.runningTangent(0, step).cosine;
  const ForceLabel label = labelOf(structure, scalar);
  const Formula found =
      step.define(label.name, label.dimension, structure.tensionPositive ? -force : force);
  return {portions, label, std::vector(portions.size(), found)};
}

AxisFunction LoadedStructure::byFreeBodies(Scalar scalar, const OpenStep& group) {
  const ForceLabel label = labelOf(structure, scalar);
  const ForceSystem& solved = systemFor(scalar, group);
  const Quantity& variable = structure.axis().segment(0).variable();
  const bool byAngle = structure.axis().size() == 1 && variable.dimension == dim::angle;
  const OpenStep step =
      byAngle ? group.open({"along.by_angle_title"_phrase, {label.name, variable.name}})
              : group.open(piecewiseTitle(scalar));
  const bool again = byAngle && scalar == Scalar::Moment && drewGeneralSection_;
  step.say(again ? "along.why_angle"_phrase : piecewiseMethod(scalar, *structure.kind));
  if (byAngle && scalar == Scalar::Moment &&
      std::ranges::any_of(loading().pictures(), [](const LoadPicture& load) {
        return std::holds_alternative<DistributedPicture>(load);
      })) {
    step.say("along.identity"_phrase);
  }
  if (scalar == Scalar::Moment) {
    drawGeneralSectionOnce(solved, step);
  }

  const Loading none(structure.geometry);
  const Loading* felt = structure.kind->feelsLoads(scalar) ? solved.loading : &none;
  AxisFunction function = forceAlong(structure, {felt, solved.reactions}, scalar, label.name, step);
  if (scalar == Scalar::Moment && loading().size() > 0 && structure.kind->carries(scalar) &&
      function.isZero()) {
    step.say(structure.kind->word("along.unbent"_phrase));
  }
  return function;
}

const AxisFunction& LoadedStructure::along(Scalar scalar, const OpenStep& user) {
  return functions_[scalar].get(user,
                                [&](const OpenStep& group) { return workAlong(scalar, group); });
}

std::vector<Scalar> LoadedStructure::workedFunctions() const {
  std::vector<Scalar> scalars;
  for (const auto& [scalar, function] : functions_) {
    if (function.known()) {
      scalars.push_back(scalar);
    }
  }
  return scalars;
}

Reactions LoadedStructure::reactionsTo(const Loading& loads, const OpenStep& step) {
  ForceMethod& method = exactMethod_ ? *exactMethod_ : forceMethod_;
  return byFirstRoute<Reactions>({
      {theory_ != nullptr, [&] { return theory_(structure, loads, step); }},
      {structure.indeterminacy() > 0,
       [&] { return method.solve(loads, ForceMethod::Causes::LoadsAlone, step); }},
      {always, [&] { return solveStatics(structure, loads, {}, step); }},
  });
}

bool LoadedStructure::isStressed() const {
  return loading().size() > 0 ||
         (structure.indeterminacy() > 0 && (rib.isHeated() || rib.settles()));
}

double LoadedStructure::forceScale() const {
  if (forceScale_) {
    return *forceScale_;
  }
  const double span = sampled(structure.geometry.span.value, sample);
  double scale = imbalanceOf({.loads = loading().pictures()}, {0, 0}, span, sample).forceScale;
  if (const auto& moving = problem.moving) {
    for (const Value& axle : moving->axles) {
      scale += std::abs(sampled(axle, sample));
    }
    scale += std::abs(sampled(moving->intensity.value_or(0), sample)) * span;
  }
  return forceScale_.emplace(scale > 0 ? scale : 1);
}

} // namespace intrados
