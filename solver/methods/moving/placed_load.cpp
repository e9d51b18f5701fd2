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

struct Standing {
  Loading loading;
  std::vector<Remark> places;
};

Standing stand(const Geometry& geometry, const PlacedLoad& placed) {
  std::vector<Loading::Item> loads;
  std::vector<Remark> places;
  for (const Arrow& axle : placed.axles) {
    loads.push_back({pointLoad(geometry.axis.atX(axle.at.x), axle.label, Direction::Down)});
    places.push_back({"trial.at"_phrase, {axle.label.name, someLength(axle.at.x)}});
  }
  std::vector<std::pair<Value, Value>> joined;
  for (const auto& [from, to] : placed.covered) {
    if (!joined.empty() && joined.back().second == from) {
      joined.back().second = to;
    } else {
      joined.emplace_back(from, to);
    }
  }
  for (const auto& [from, to] : joined) {
    const Quantity& intensity = placed.intensity.value();
    for (LoadPtr& load : projectedLoads(geometry, geometry.axis.atX(from), geometry.axis.atX(to),
                                        {intensity, intensity}, Direction::Down)) {
      loads.push_back({std::move(load)});
    }
    places.push_back({"check.covering"_phrase, {intensity.name, someLength(from), someLength(to)}});
  }
  return {Loading(geometry, std::move(loads)), std::move(places)};
}

Formula effectByStatics(LoadedStructure& loaded, const PlacedLoad& placed, const OpenStep& step) {
  const Standing standing = stand(loaded.structure.geometry, placed);
  step.say("check.standing"_phrase, {standing.places});
  const ForceSystem system{&standing.loading, loaded.reactionsTo(standing.loading, step)};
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

} // namespace

bool solveWhereItStands(LoadedStructure& loaded, const PlacedLoad& placed, const OpenStep& step) {
  if (loaded.sheet.isSymbolic() || loaded.structure.indeterminacy() > 0 ||
      isOfBeam(placed.scalar) || !loaded.structure.columns.empty() ||
      placed.axles.size() + placed.covered.size() > mostLoads ||
      std::ranges::any_of(placed.axles, [&](const Arrow& axle) {
        return isOnlyALimit(loaded.structure, placed, axle.at.x);
      })) {
    return false;
  }
  const Formula miss = effectByStatics(loaded, placed, step.brief()) - leaf(placed.effect);
  const double scale =
      loaded.forceScale() * reachOf(loaded.structure, placed.effect.dimension, loaded.sample);
  requireWithin(miss.evaluate().toDouble(),
                checkTolerance * (scale + std::abs(placed.effect.value.toDouble())),
                "statics disagrees with the influence line");
  step.add(Check{miss, placed.effect.dimension, {}});
  return true;
}

} // namespace intrados
