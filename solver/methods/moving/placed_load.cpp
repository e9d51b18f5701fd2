#include "solver/methods/moving/placed_load.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/methods/forces/support_forces.hpp"
#include "solver/methods/sections/numeric_section.hpp"
#include "solver/model/loads/concentrated.hpp"
#include "solver/model/loads/projected.hpp"
#include "solver/model/scalar_kind.hpp"
#include "solver/verify/equilibrium.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

constexpr std::size_t mostLoads = 4;

Loading stand(const Geometry& geometry, const PlacedLoad& placed) {
  std::vector<Loading::Item> loads;
  loads.reserve(placed.axles.size() + placed.covered.size());
  for (const Arrow& axle : placed.axles) {
    loads.push_back({pointLoad(geometry.axis.atX(axle.at.x), axle.label, Direction::Down)});
  }
  for (const auto& [from, to] : placed.covered) {
    const Quantity& intensity = placed.intensity.value();
    for (LoadPtr& load : projectedLoads(geometry, geometry.axis.atX(from), geometry.axis.atX(to),
                                        {intensity, intensity}, Direction::Down)) {
      loads.push_back({std::move(load)});
    }
  }
  return Loading(geometry, std::move(loads));
}

Formula effectByStatics(LoadedStructure& loaded, const PlacedLoad& placed) {
  const OpenStep step = loaded.sheet.scratch();
  const Loading standing = stand(loaded.structure.geometry, placed);
  const ForceSystem system{&standing, loaded.reactionsTo(standing, step)};
  const auto& section = placed.line->section;
  return section ? Formula(Section(loaded.structure, *section, step)
                               .force(placed.scalar, system, placed.side))
                 : reactionNamed(loaded.structure, system.reactions, placed.scalar);
}

/// Where the line jumps, the effect is that of an axle just beside the place. Statics can put it
/// there only at the section, by cutting on its other side. An axle on a column has no one height,
/// which counts where the section or a hinge is on that column too.
bool isOnlyALimit(const Structure& structure, const PlacedLoad& placed, const Value& x) {
  const Axis& axis = structure.axis();
  const InfluenceLine& line = *placed.line;
  const auto isHere = [&](const Station& at) { return at.point.x == x; };
  const bool atSection = line.section && isHere(*line.section);
  if (std::ranges::count_if(axis.junctions(), isHere) > 1) {
    return atSection || std::ranges::any_of(structure.hinges, isHere) ||
           !(isHere(axis.a()) || isHere(axis.b()));
  }
  if (!atSection || axis.sideWithin(placed.side, *line.section) != placed.approach) {
    return false;
  }
  const auto ordinate = [&](Side approach) {
    const InfluenceLine::Part* part = line.partBeside(x, approach);
    return part == nullptr ? Value() : valueAt(part->piece, x);
  };
  return ordinate(Side::Left) != ordinate(Side::Right);
}

/// The moment about x of what stands to the right of it.
Formula momentBeyond(const PlacedLoad& placed, const Value& x) {
  Formula sum;
  for (const Arrow& axle : placed.axles) {
    if (compareLengths(axle.at.x, x) > 0) {
      sum = sum + axle.label * Formula(axle.at.x - x, dim::length);
    }
  }
  for (const auto& [start, to] : placed.covered) {
    if (const Value& from = compareLengths(start, x) > 0 ? start : x;
        compareLengths(to, from) > 0) {
      const Formula length(to - from, dim::length);
      sum = sum + (from == x ? placed.intensity.value() * square(length) / 2
                             : placed.intensity.value() * length *
                                   (Formula(from - x, dim::length) + length / 2));
    }
  }
  return sum;
}

/// On three hinges and level supports, the forces on the right give H, and then M.
void showFromTheRight(const Structure& structure, const PlacedLoad& placed, const OpenStep& step) {
  const Geometry& geometry = structure.geometry;
  const auto& section = placed.line->section;
  step.say("check.standing"_phrase, {placed.effect.name});
  step.say(section ? "check.hinge_and_section"_phrase : "check.hinge_alone"_phrase,
           {someLength(section ? section->point.x : Value()),
            someLength(section ? abs(section->point.y) : Value())});
  const Quantity atB = step.define("vertical"_role.sub("B").in(Case::Compared), dim::force,
                                   momentBeyond(placed, 0) / structure.span());
  const auto ofBeam = [&](const Station& at) {
    return atB * geometry.written(structure.axis().b().x() - at.x()) -
           momentBeyond(placed, at.point.x);
  };
  const auto heightOf = [&](const Station& at) {
    return geometry.written(at.y() * structure.kind->thrustSign);
  };
  const Station& hinge = structure.hinge();
  if (!section) {
    step.add(Check{ofBeam(hinge) - placed.effect * heightOf(hinge), dim::moment,
                   Balance{Balance::Kind::Moments, structure.kind->hingeCentre}});
    return;
  }
  const Quantity thrust = step.define("thrust"_role.in(Case::Compared), dim::force,
                                      over(ofBeam(hinge), heightOf(hinge)));
  step.add(Check{ofBeam(*section) - thrust * heightOf(*section) - placed.effect, dim::moment, {}});
}

} // namespace

void checkWhereItStands(LoadedStructure& loaded, const PlacedLoad& placed, const OpenStep& step) {
  if (loaded.sheet.isSymbolic() || loaded.structure.indeterminacy() > 0 ||
      isOfBeam(placed.scalar) || !loaded.structure.columns.empty() ||
      placed.axles.size() + placed.covered.size() > mostLoads ||
      std::ranges::any_of(placed.axles, [&](const Arrow& axle) {
        return isOnlyALimit(loaded.structure, placed, axle.at.x);
      })) {
    return;
  }
  const Formula miss = effectByStatics(loaded, placed) - leaf(placed.effect);
  const double scale =
      loaded.forceScale() * reachOf(loaded.structure, placed.effect.dimension, loaded.sample);
  requireWithin(miss.evaluate().toDouble(),
                checkTolerance * (scale + std::abs(placed.effect.value.toDouble())),
                "statics disagrees with the influence line");
  const Structure& structure = loaded.structure;
  if (structure.isThreeHinged() && structure.holds(twoPins) && !structure.tie &&
      structure.heightOfB().isZero() &&
      (placed.scalar == Scalar::Moment || placed.scalar == Scalar::Thrust)) {
    showFromTheRight(structure, placed, step);
  }
}

} // namespace intrados
