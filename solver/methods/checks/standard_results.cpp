#include "solver/methods/checks/standard_results.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/calculus.hpp"

#include <algorithm>
#include <functional>

namespace intrados {
namespace {

constexpr std::size_t mostPointLoads = 3;

/// A reaction to the load P at the fraction k of the span.
struct Standard {
  Name name;
  Dimension dimension;
  Reaction reaction;
  std::function<Formula(const Formula& load, const Formula& k)> formula;
};

/// None unless the axis is one parabola on level supports.
std::optional<Formula> riseOfParabola(const Structure& structure) {
  const Geometry& geometry = structure.geometry;
  const Curve& curve = geometry.axis.segment(0).curve();
  const auto powers = geometry.axis.size() == 1 && structure.heightOfB().isZero()
                          ? coefficientsIn(curve.y, curve.variable)
                          : std::nullopt;
  if (!powers || powers->size() != 3) {
    return {};
  }
  return geometry.written(geometry.at(Length(geometry.span) / 2).y());
}

/// ∫M₀y dx on a parabola, for no load or one uniform load on the whole span or on half of it.
std::optional<Formula> standardGap(const Loading& loading, const Formula& span,
                                   const Formula& rise) {
  if (loading.size() != 1) {
    return loading.size() == 0 ? std::optional(Formula(0)) : std::nullopt;
  }
  const LoadPicture picture = loading.pictures().front();
  const auto* spread = std::get_if<DistributedPicture>(&picture);
  if (spread == nullptr || !spread->isUniform()) {
    return {};
  }
  const Value parts = span.evaluate() / (loading[0].end().point.x - loading[0].start().point.x);
  if (parts != 1 && parts != 2) {
    return {};
  }
  return spread->start * rise * pow(span, 3) / Formula(15 * parts);
}

std::vector<Standard> standardsFor(const Structure& structure) {
  const Geometry& geometry = structure.geometry;
  if (geometry.axis.size() > 1 || !structure.heightOfB().isZero() || !structure.holds(twoPins) ||
      structure.isHinged()) {
    return {};
  }
  const Formula span = structure.span();
  if (geometry.radius && !structure.holds(Reaction::Kind::Turn)) {
    return {{"thrust"_role, dim::force, inwardB, [](const Formula& load, const Formula& k) {
               return 4 * load * k * (1 - k) / Formula(Value::pi());
             }}};
  }
  const std::optional<Formula> ofParabola = riseOfParabola(structure);
  if (!ofParabola) {
    return {};
  }
  const Formula& rise = *ofParabola;
  if (!structure.holds(Reaction::Kind::Turn)) {
    return {{"thrust"_role, dim::force, inwardB, [=](const Formula& load, const Formula& k) {
               return 5 * load * span * k * (1 - k) * (1 + k - square(k)) / (8 * rise);
             }}};
  }
  return {
      {"thrust"_role, dim::force, inwardB,
       [=](const Formula& load, const Formula& k) {
         return 15 * load * span * square(k) * square(1 - k) / (4 * rise);
       }},
      {"moment"_role.sub("A"), dim::moment, momentA,
       [=](const Formula& load, const Formula& k) {
         return load * span * k * square(1 - k) * (5 * k - 2) / 2;
       }},
      {"moment"_role.sub("B"), dim::moment, momentB, [=](const Formula& load, const Formula& k) {
         return load * span * square(k) * (1 - k) * (3 - 5 * k) / 2;
       }}};
}

struct StandingForce {
  Formula size;
  Formula fraction;
};

/// None unless every load is a vertical force.
std::vector<StandingForce> pointLoadsOf(const Structure& structure, const Loading& loading,
                                        const Page& page) {
  std::vector<StandingForce> loads;
  for (std::size_t index = 0; index < loading.size(); ++index) {
    const Station& at = loading[index].start();
    const std::vector<Component> here = loading.componentsAt(at);
    if (loading[index].isSpread() || here.size() != 1 || here[0].kind != Component::Kind::Down) {
      return {};
    }
    const bool isUnit = here[0].size.kind() == Formula::Kind::Constant;
    loads.push_back(
        {isUnit ? Formula(page.define("quoted_load"_role, dim::force, here[0].size)) : here[0].size,
         page.define(loading.size() == 1 ? "span_fraction"_role
                                         : "span_fraction"_role.sub(index + 1),
                     dim::number, structure.geometry.written(at.x()) / structure.span())});
  }
  return loads;
}

Formula sumOver(const std::vector<StandingForce>& loads, const Standard& standard) {
  Formula sum;
  for (const StandingForce& load : loads) {
    sum = sum + standard.formula(load.size, load.fraction);
  }
  return sum;
}

} // namespace

bool showStandardIntegrals(const LoadedStructure& loaded, const ForceSystem& system,
                           const Page& page) {
  const Structure& structure = loaded.structure;
  const std::optional<Closure> closure = loaded.closure();
  const auto rise =
      closure && structure.thrust() != nullptr ? riseOfParabola(structure) : std::nullopt;
  const auto gap = rise ? standardGap(*system.loading, structure.span(), *rise) : std::nullopt;
  if (!closure || !rise || !gap) {
    return false;
  }
  const Formula flexibility = 8 * square(*rise) * structure.span() / 15;
  const Formula& thrust = system.reactions[structure.tie ? tieForce : inwardB];
  if (thrust.kind() != Formula::Kind::Named ||
      ((*gap + closure->otherGaps) / (flexibility + closure->otherFlexibility)).evaluate() !=
          thrust.evaluate()) {
    return false;
  }
  const Name& name = thrust.quantity().name;
  page.say("check.standard_integrals"_phrase, {name});
  const Dimension volume = dim::area * dim::length;
  const Formula above = gap->isNothing()
                            ? *gap
                            : Formula(page.define("gap"_role.in(Case::Loads).in(Case::Compared),
                                                  dim::force * volume, *gap));
  const Formula below = page.define(
      "flexibility"_role.in(closure->otherFlexibility.isNothing() ? Case::Actual : Case::Bending)
          .in(Case::Compared),
      volume, flexibility);
  const Quantity quoted =
      page.define(name.in(Case::Compared), dim::force,
                  (above + closure->otherGaps) / (below + closure->otherFlexibility));
  page.add(Check{quoted - thrust, dim::force, {}});
  return true;
}

bool showStandardResults(const Structure& structure, const ForceSystem& system, const Page& page) {
  if (system.loading->size() > mostPointLoads) {
    return false;
  }
  const std::vector<Standard> standards = standardsFor(structure);
  if (standards.empty()) {
    return false;
  }
  std::vector<StandingForce> loads =
      pointLoadsOf(structure, *system.loading, page.sheet().scratch());
  const auto holds = [&](const Standard& standard) {
    return sumOver(loads, standard).evaluate() == system.reactions[standard.reaction].evaluate();
  };
  if (loads.empty() || !std::ranges::all_of(standards, holds)) {
    return false;
  }
  page.say("check.standard_results"_phrase);
  loads = pointLoadsOf(structure, *system.loading, page);
  for (const Standard& standard : standards) {
    const Quantity quoted =
        page.define(standard.name.in(Case::Compared), standard.dimension, sumOver(loads, standard));
    page.add(
        Check{quoted - system.reactions[standard.reaction], page.shown(standard.dimension), {}});
  }
  return true;
}

void showStandardThrust(const Structure& structure, const ForceSystem& system, const Page& page) {
  const Geometry& geometry = structure.geometry;
  const Formula& thrust = system.reactions[structure.tie ? tieForce : inwardB];
  if (!structure.kind->carries(Scalar::Normal) || !structure.isThreeHinged() ||
      !structure.heightOfB().isZero() || system.loading->size() != 1 ||
      thrust.kind() != Formula::Kind::Named ||
      2 * structure.hinge().point.x != geometry.span.value) {
    return;
  }
  const LoadPicture picture = system.loading->pictures().front();
  const auto* spread = std::get_if<DistributedPicture>(&picture);
  if (spread == nullptr || !spread->isUniform() ||
      (*system.loading)[0].end().point.x - (*system.loading)[0].start().point.x !=
          geometry.span.value) {
    return;
  }
  const Formula standard =
      spread->start * square(structure.span()) / (8 * geometry.written(structure.hinge().y()));
  if (standard.evaluate() == thrust.evaluate()) {
    page.say("check.standard_thrust"_phrase);
    const Quantity quoted =
        page.define(thrust.quantity().name.in(Case::Compared), dim::force, standard);
    page.add(Check{quoted - thrust, dim::force, {}});
  }
}

} // namespace intrados
