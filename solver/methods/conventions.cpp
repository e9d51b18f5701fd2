#include "solver/methods/conventions.hpp"

#include "solver/math/calculus.hpp"
#include "solver/methods/strained_cable.hpp"
#include "solver/model/scalar_kind.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// That of a symbol which stands alone in one of the terms; a pure number if none does.
Dimension dimensionOf(const Value& value, const std::vector<Quantity>& symbols) {
  for (const Quantity& symbol : symbols) {
    const Value factor = derivative(value, symbol.value);
    if (factor.isNumeric() && !factor.isZero()) {
      return symbol.dimension;
    }
  }
  return dim::number;
}

/// The axes and the signs of those forces that the questions call for.
std::vector<Remark> stateSigns(const LoadedStructure& loaded, const DataUsed& used) {
  const Structure& structure = loaded.structure;
  const bool isResolved = !loaded.ring && !structure.geometry.hasSeparateHangers() &&
                          !std::ranges::all_of(structure.axis().segments(), [](const auto& each) {
                            return each->isVertical() || !each->curve().y.hasVariables();
                          });
  const auto concerns = [&](std::initializer_list<Scalar> scalars) {
    return std::ranges::any_of(scalars, [&](Scalar each) { return used.results.contains(each); });
  };
  const StructureKind& kind = *structure.kind;
  const bool bends = structure.indeterminacy() > 0 || used.displacements;
  const bool normal = used.stresses || concerns({Scalar::Normal, Scalar::Eccentricity});
  const bool moment = bends || used.stresses || structure.holds(Reaction::Kind::Turn) ||
                      concerns({Scalar::Moment, Scalar::BeamMoment, Scalar::MomentA,
                                Scalar::MomentB, Scalar::Eccentricity, Scalar::ThrustLine});
  const bool shear = concerns({Scalar::Shear, Scalar::BeamShear});
  const bool slopes = concerns({Scalar::Slope}) || ((normal || shear) && isResolved) ||
                      ((structure.indeterminacy() > 0 || used.stiffness) &&
                       !structure.geometry.isFrame() && !structure.geometry.radius);
  std::vector<Remark> positive{"signs.up"_phrase};
  if (!kind.picture.cable) {
    positive.emplace_back(structure.tie && !structure.holds(twoPins) ? "signs.tie"_phrase
                                                                     : "signs.thrust"_phrase);
  }
  if (moment && kind.carries(Scalar::Moment)) {
    positive.emplace_back(structure.geometry.isChain ? "signs.moment_of_frame"_phrase
                                                     : "signs.moment"_phrase);
  }
  if (normal) {
    positive.emplace_back(structure.tensionPositive ? "signs.tension"_phrase
                                                    : "signs.compression"_phrase);
  }
  std::vector<Remark> sentences{slopes ? "signs.axes_and_slope"_phrase : "signs.axes"_phrase};
  const auto isMovement = [](Scalar each) { return kindOf(each) == ScalarKind::Displacement; };
  if (loaded.isStressed() || used.results.empty() ||
      !std::ranges::all_of(used.results, isMovement)) {
    sentences.push_back({"signs.positive"_phrase, {positive}});
  }
  if (shear) {
    sentences.emplace_back(structure.geometry.isChain ? "signs.shear_of_frame"_phrase
                                                      : kind.word("signs.shear"_phrase));
  }
  if (kind.picture.cable) {
    sentences.emplace_back(kind.word("signs.cable"_phrase));
  }
  return sentences;
}

} // namespace

std::vector<Remark> stateConventions(const LoadedStructure& loaded, const DataUsed& used) {
  const Structure& structure = loaded.structure;
  const StructureKind& kind = *structure.kind;
  std::vector<Remark> sentences = stateSigns(loaded, used);
  if (kind.assumption) {
    sentences.emplace_back(*kind.assumption);
  }
  if (used.tautness) {
    sentences.emplace_back("assume.taut"_phrase);
  }
  std::vector<Remark> orders;
  orders.reserve(loaded.problem.positives.size());
  for (const Value& positive : loaded.problem.positives) {
    orders.push_back(
        {"assume.less"_phrase, sidesOf(positive, dimensionOf(positive, loaded.problem.symbols))});
  }
  if (!orders.empty()) {
    sentences.push_back({"assume.orders"_phrase, {orders}});
  }
  if (structure.indeterminacy() > 0 || (used.stiffness && loaded.isStressed())) {
    const std::vector<Remark> rib = loaded.rib.assumptions();
    sentences.insert(sentences.end(), rib.begin(), rib.end());
  } else if (used.displacements && loaded.isStressed()) {
    sentences.emplace_back("assume.no_shortening"_phrase);
  }
  if (structure.tie && loaded.rib.isHeated()) {
    sentences.emplace_back("assume.cold_tie"_phrase);
  }
  const std::vector<Remark> idle = explainIdleData(loaded.problem, structure, used);
  sentences.insert(sentences.end(), idle.begin(), idle.end());
  if (StrainedCable::isNeededBy(loaded.problem)) {
    sentences.emplace_back("strained.after"_phrase);
    if (const Rib::Shift& a = loaded.rib.shift(Support::A);
        !a.right.isNothing() || !a.up.isNothing()) {
      sentences.emplace_back("strained.moved_origin"_phrase);
    }
  }
  return sentences;
}

} // namespace intrados
