#include "solver/methods/arch.hpp"

#include "solver/methods/sections/force_along.hpp"
#include "solver/methods/statics/statics.hpp"
#include "solver/verify/equilibrium.hpp"
#include "solver/verify/sample.hpp"

#include <cmath>

namespace intrados {
namespace {

void explainNoForce(const Structure& structure, const Rib& rib, const Page& parent) {
  const Page page = parent.open(!rib.settles()   ? "no_force.temperature_title"_phrase
                                : rib.isHeated() ? "no_force.title"_phrase
                                                 : "no_force.settlement_title"_phrase);
  page.say(structure.girder  ? "no_force.girder"_phrase
           : structure.hinge ? "no_force.three_hinged"_phrase
                             : "no_force.beam"_phrase);
  if (rib.isHeated()) {
    page.say("no_force.temperature"_phrase);
  }
  if (rib.settles()) {
    page.say("no_force.settlement"_phrase);
  }
}

Phrase piecewiseTitle(Scalar scalar) {
  switch (scalar) {
  case Scalar::Normal:
    return "along.normal_title"_phrase;
  case Scalar::Shear:
    return "along.shear_title"_phrase;
  case Scalar::Tension:
    return "along.tension_title"_phrase;
  default:
    return "along.moment_title"_phrase;
  }
}

Phrase piecewiseMethod(Scalar scalar, bool girder) {
  switch (scalar) {
  case Scalar::Normal:
    return "along.normal"_phrase;
  case Scalar::Shear:
    return girder ? "along.girder_shear"_phrase : "along.shear"_phrase;
  case Scalar::Tension:
    return "along.tension"_phrase;
  default:
    return girder ? "along.girder_moment"_phrase : "along.moment"_phrase;
  }
}

} // namespace

Arch::Arch(const Problem& statedProblem, Shaped shaped, Worksheet& worksheet)
    : problem(statedProblem), sheet(worksheet),
      structure(problem, std::move(shaped.geometry), sheet),
      applied(placeLoads(problem.loads, structure)), rib(problem, structure), work(structure, rib),
      sample(plausibleSample(problem)), forceMethod_(work) {
  if (shaped.onBeam) {
    applied.loading.adoptResultants(*shaped.onBeam);
  }
  const bool strained = structure.spring || rib.isHeated() || rib.settles() ||
                        rib.shortening() != RibShortening::Neglected;
  if (structure.holdsB && (structure.indeterminacy() == 0 || !strained)) {
    fromShape_ = std::move(shaped.reactions);
  }
}

const ForceSystem& Arch::system(const Page& user) {
  return system_.get(user, [&](const Page& group) -> ForceSystem {
    if (structure.indeterminacy() > 0 && fromShape_) {
      group.needs(structure.dimensions);
      group.open("compatibility.title"_phrase).say("compatibility.funicular"_phrase);
      return {&loading(), *fromShape_};
    }
    if (structure.indeterminacy() > 0) {
      return {&loading(),
              forceMethod_.solve(loading(), ForceMethod::Causes::WithImposedStrains, group)};
    }
    if (rib.isHeated() || rib.settles()) {
      explainNoForce(structure, rib, group);
    }
    group.needs(structure.dimensions);
    return {&loading(), fromShape_ ? *fromShape_ : solveStatics(structure, loading(), {}, group)};
  });
}

const ForceSystem& Arch::beam(const Page& user) {
  return beam_.get(user, [&](const Page& group) -> ForceSystem {
    const Page page = group.open("beam.title"_phrase);
    page.say("beam.attached"_phrase);
    return {&loading(), solveStatics(structure, loading(), {Release::Beam, "0"}, page.runOn())};
  });
}

const AxisFunction& Arch::along(Scalar scalar, const Page& user) {
  return functions_[scalar].get(user, [&](const Page& group) {
    const ForceSystem& solved = system(group);
    const Page page = group.open(piecewiseTitle(scalar));
    page.say(piecewiseMethod(scalar, structure.girder));
    // A stiffened cable feels the loads only through H.
    const Loading none(structure.geometry);
    const bool byPull = scalar == Scalar::Tension && structure.girder;
    return forceAlong(structure, {byPull ? &none : solved.loading, solved.reactions}, scalar,
                      labelOf(structure, scalar).name, page);
  });
}

std::vector<Scalar> Arch::workedFunctions() const {
  std::vector<Scalar> scalars;
  for (const auto& [scalar, function] : functions_) {
    if (function.known()) {
      scalars.push_back(scalar);
    }
  }
  return scalars;
}

Reactions Arch::reactionsTo(const Loading& loads, const Page& page) {
  return structure.indeterminacy() > 0
             ? forceMethod_.solve(loads, ForceMethod::Causes::LoadsAlone, page)
             : solveStatics(structure, loads, {}, page);
}

bool Arch::isStressed() const {
  return loading().size() > 0 ||
         (structure.indeterminacy() > 0 && (rib.isHeated() || rib.settles()));
}

double Arch::forceScale() const {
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
