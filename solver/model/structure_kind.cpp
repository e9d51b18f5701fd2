#include "solver/model/structure_kind.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/model/scalar_kind.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

template <Scalar... Listed> bool isOneOf(Scalar scalar) { return ((scalar == Listed) || ...); }
template <ScalarKind Kind> bool isOfKind(Scalar scalar) { return kindOf(scalar) == Kind; }

double tracedTension(double /*up*/, double right, double slope) { return -right / std::cos(slope); }

/// The member on the axis takes all that crosses the cut.
std::map<Scalar, Resolution> inOneMember() {
  return {{Scalar::Shear,
           {[](const NetForces& net, const Tangent& tangent) {
              return net.up * tangent.cosine - net.right * tangent.sine;
            },
            [](double up, double right, double slope) {
              return up * std::cos(slope) - right * std::sin(slope);
            },
            true}},
          {Scalar::Tension,
           {[](const NetForces& net, const Tangent&) {
              return net.up.isNothing()
                         ? -net.right
                         : sqrt(square(unsignedPart(net.up)) + square(unsignedPart(net.right)));
            },
            tracedTension}},
          {Scalar::HingeVertical,
           {[](const NetForces& net, const Tangent&) { return positiveFirst(negated(net.up)); },
            [](double up, double, double) { return -up; }}},
          {Scalar::HingeHorizontal,
           {[](const NetForces& net, const Tangent&) { return net.right; },
            [](double, double right, double) { return right; }}}};
}

Formula girderShear(const NetForces& net, const Tangent& tangent) {
  return net.up - net.right * tangent.gradient.value();
}

/// The cable takes H along itself, and the girder the rest of the vertical force.
std::map<Scalar, Resolution> inCableAndGirder() {
  return {
      {Scalar::Shear,
       {girderShear,
        [](double up, double right, double slope) { return up - right * std::tan(slope); }, true}},
      {Scalar::Tension,
       {[](const NetForces& net, const Tangent& tangent) { return -net.right / tangent.cosine; },
        tracedTension, true, false}},
      {Scalar::HingeVertical,
       {[](const NetForces& net, const Tangent& tangent) {
          return positiveFirst(negated(girderShear(net, tangent)));
        },
        [](double up, double right, double slope) { return right * std::tan(slope) - up; }, true}},
      {Scalar::HingeHorizontal,
       {[](const NetForces&, const Tangent&) { return Formula(0); },
        [](double, double, double) { return 0.0; }}}};
}

StructureKind anyCable(StructureKind::Family family,
                       std::initializer_list<std::pair<Phrase, Phrase>> words) {
  StructureKind kind{
      .family = family,
      .thrustSign = -1,
      .thrustSense = Sense::Tension,
      .ordinate = Scalar::Sag,
      .rise = "sag"_role,
      .hingeThrust = "thrust"_role,
      .picture = {.cable = true},
      .lackedResults = {{isStress, "ask.cable_stress"_phrase},
                        {isOneOf<Scalar::Eccentricity>, "ask.cable_stress"_phrase},
                        {isOfKind<ScalarKind::Displacement>, "ask.cable_displacement"_phrase},
                        {isOneOf<Scalar::ThrustChange>, "thrust_change.needs_three_hinges"_phrase}},
      .lackedRequests = {{Request::Kind::Graphical, "graphical.needs_three_hinges"_phrase},
                         {Request::Kind::ReactionLocus, "locus.needs_thrust"_phrase}},
      .needsPins = "cable.needs_anchors"_phrase,

      .ownWords = {
          {"catenary.arch"_phrase, "catenary.cable"_phrase},
          {"crown.title"_phrase, "lowest.title"_phrase},
          {"crowned.names"_phrase, "crowned.cable_names"_phrase},
          {"crowned.no_crown"_phrase, "crowned.no_lowest_point"_phrase},
          {"crowned.parabola"_phrase, "crowned.cable_parabola"_phrase},
          {"funicular.idea"_phrase, "funicular.cable_idea"_phrase},
          {"funicular.in_tension"_phrase, "cable.in_compression"_phrase},
          {"funicular.no_loads"_phrase, "cable.no_loads"_phrase},
          {"funicular.shape"_phrase, "funicular.cable_shape"_phrase},
          {"funicular.vertical_only"_phrase, "cable.vertical_only"_phrase},
          {"given.crown_above_a"_phrase, "given.lowest_below_a"_phrase},
          {"given.crown_above_b"_phrase, "given.lowest_below_b"_phrase},
          {"given.crown_at"_phrase, "given.lowest_at"_phrase},
          {"given.rise"_phrase, "given.sag"_phrase},
          {"given.rise_at_midspan"_phrase, "given.sag"_phrase},
          {"given.span_and_rises"_phrase, "given.span_and_sags"_phrase},
          {"length.title"_phrase, "cable.length_title"_phrase},
          {"place.crown"_phrase, "place.lowest"_phrase},
          {"resultant.method"_phrase, "cable.resultant"_phrase},
          {"shape.below_chord"_phrase, "cable.above_chord"_phrase},
          {"shape.funicular"_phrase, "shape.cable"_phrase},
          {"shape.funicular_through"_phrase, "shape.cable_through"_phrase},
          {"shape.parabola"_phrase, "shape.cable"_phrase},
          {"shape.parabola_through"_phrase, "shape.cable_through"_phrase},
          {"thrust.title"_phrase, "pull.title"_phrase},
          {"what.rise"_phrase, "what.sag"_phrase},
          {"class.either"_phrase, "class.cable"_phrase},
          {"class.flat"_phrase, "class.cable"_phrase},
          {"class.steep"_phrase, "class.cable"_phrase},
          {"load.uniform_down_on_rib"_phrase, "load.uniform_on_cable"_phrase},
          {"proportions.title"_phrase, "proportions.cable_title"_phrase},
          {"rib.properties"_phrase, "rib.cable_properties"_phrase},
      }};
  kind.ownWords.insert(kind.ownWords.end(), words);
  return kind;
}

StructureKind freeCable() {
  StructureKind kind = anyCable(StructureKind::Family::FreeCable,
                                {{"check.hinge"_phrase, "check.cable"_phrase},
                                 {"count.equations_hinged"_phrase, "count.equations_cable"_phrase},
                                 {"section.resolve"_phrase, "cable.along_itself"_phrase},
                                 {"section.take_part"_phrase, "cable.take_part"_phrase},
                                 {"thrust.hinge"_phrase, "cable.known_point"_phrase},
                                 {"thrust.hinge_forces"_phrase, "cable.forces_at_point"_phrase}});
  kind.forces = {Scalar::Tension};
  kind.ofSection = {Scalar::Sag, Scalar::Slope, Scalar::Tension};
  kind.resultants = {Scalar::ResultantA, Scalar::ResultantB};
  kind.resolutions = inOneMember();
  kind.lackedResults.insert(kind.lackedResults.end(),
                            {{isOfHangers, "ask.no_hangers"_phrase},
                             {isHingeForce, "ask.no_hinge"_phrase},
                             {isOneOf<Scalar::SagChange>, "sag_change.needs_cause"_phrase}});
  kind.lackedRequests.insert({{Request::Kind::InfluenceLine, "influence.cable"_phrase},
                              {Request::Kind::HingeForce, "ask.no_hinge"_phrase}});
  return kind;
}

StructureKind stiffenedCable(Phrase stiffening, std::optional<Phrase> assumption = {}) {
  StructureKind kind = anyCable(StructureKind::Family::StiffenedCable,
                                {{"along.moment"_phrase, "along.girder_moment"_phrase},
                                 {"along.shear"_phrase, "along.girder_shear"_phrase},
                                 {"along.unbent"_phrase, "along.girder_unbent"_phrase},
                                 {"check.hinge"_phrase, "check.girder"_phrase},
                                 {"hinge.height"_phrase, "hinge.under_cable"_phrase},
                                 {"hinge_force.method"_phrase, "hinge_force.girder"_phrase},
                                 {"no_force.three_hinged"_phrase, "no_force.girder"_phrase},
                                 {"section.moments"_phrase, "girder.moments"_phrase},
                                 {"section.resolve"_phrase, "along.girder_shear"_phrase},
                                 {"section.take_moments"_phrase, "girder.take_part"_phrase},
                                 {"section.take_part"_phrase, "girder.take_part"_phrase},
                                 {"signs.cable"_phrase, "signs.girder"_phrase},
                                 {"signs.shear"_phrase, "signs.shear_of_girder"_phrase},
                                 {"state.loads"_phrase, "state.girder_loads"_phrase},
                                 {"thrust.hinge"_phrase, "thrust.girder_hinge"_phrase},
                                 {"thrust.hinge_forces"_phrase, "girder.forces_at_hinge"_phrase}});
  kind.hingeCentre = "K";
  kind.picture.girder = true;
  kind.forces = {Scalar::Tension, Scalar::Shear, Scalar::Moment};
  kind.ofSection = {Scalar::Sag, Scalar::Slope, Scalar::Moment, Scalar::Shear, Scalar::Tension};
  kind.resultants = {};
  kind.resolutions = inCableAndGirder();
  kind.lackedResults.insert(kind.lackedResults.end(),
                            {{isOneOf<Scalar::Normal>, "ask.girder_normal"_phrase},
                             {isOneOf<Scalar::SagChange>, "sag_change.girder"_phrase}});
  kind.stiffening = stiffening;
  kind.assumption = assumption;
  kind.relievedBeam = "girder.relieved"_phrase;
  return kind;
}

} // namespace

Phrase StructureKind::word(Phrase ofArch) const {
  const auto own = std::ranges::find(ownWords, ofArch, &std::pair<Phrase, Phrase>::first);
  return own == ownWords.end() ? ofArch : own->second;
}

bool StructureKind::carries(Scalar force) const { return std::ranges::count(forces, force) > 0; }

bool StructureKind::feelsLoads(Scalar force) const {
  const auto own = resolutions.find(force);
  return own == resolutions.end() || own->second.feelsLoads;
}

bool StructureKind::lacks(Scalar result) const {
  return std::ranges::any_of(lackedResults, [&](const auto& each) { return each.first(result); });
}

void StructureKind::require(Scalar result) const {
  if (kindOf(result) == ScalarKind::OfBar) {
    throw Refused("ask.only_of_truss"_phrase);
  }
  for (const auto& [isLacked, reason] : lackedResults) {
    if (isLacked(result)) {
      throw Refused(reason);
    }
  }
}

void StructureKind::require(Request::Kind request) const {
  if (request == Request::Kind::BarForces) {
    throw Refused("ask.only_of_truss"_phrase);
  }
  if (const auto lacked = lackedRequests.find(request); lacked != lackedRequests.end()) {
    throw Refused(lacked->second);
  }
}

const StructureKind& archKind() {
  static const StructureKind kind{
      .resolutions = inOneMember(),
      .lackedResults = {
          {isOneOf<Scalar::Tension, Scalar::Sag, Scalar::ChordSag>, "ask.only_cable"_phrase},
          {isOfKind<ScalarKind::OfCable>, "ask.only_of_cable"_phrase},
          {isOfHangers, "ask.only_of_cable"_phrase}}};
  return kind;
}

const StructureKind& unshapedKind() {
  static const StructureKind kind = [] {
    StructureKind made = archKind();
    made.picture.isSketch = true;
    constexpr Phrase reason = "ask.needs_shape"_phrase;
    made.lackedResults.insert(
        made.lackedResults.end(),
        {{runsAlongAxis, reason},
         {isOfKind<ScalarKind::Ordinate>, reason},
         {isOfKind<ScalarKind::Displacement>, reason},
         {isOneOf<Scalar::ArcLength, Scalar::Radius, Scalar::ThrustChange>, reason}});
    using enum Request::Kind;
    for (const Request::Kind request : {Section, Table, Diagrams, ThrustLine}) {
      made.lackedRequests.emplace(request, reason);
    }
    made.ownWords = {{"given.crown_above_a"_phrase, "given.hinge_above_a"_phrase},
                     {"given.crown_above_b"_phrase, "given.hinge_above_b"_phrase},
                     {"given.crown_at"_phrase, "given.hinge_at"_phrase}};
    return made;
  }();
  return kind;
}

const StructureKind& kindOf(const Shape& shape) {
  if (shape.kind == ShapeKind::Unstated) {
    return unshapedKind();
  }
  static const StructureKind cable = freeCable();
  return shape.kind == ShapeKind::Cable ? cable : archKind();
}

const StructureKind& kindOf(const Problem& problem) {
  if (problem.shape.kind != ShapeKind::Cable || !problem.girder) {
    return kindOf(problem.shape);
  }
  static const StructureKind threeHinged = stiffenedCable("state.girder"_phrase);
  static const StructureKind twoHinged =
      stiffenedCable("state.two_hinged_girder"_phrase, "assume.rigid_girder"_phrase);
  return problem.kind == ArchKind::TwoHinged ? twoHinged : threeHinged;
}

} // namespace intrados
