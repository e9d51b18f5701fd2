#include "solver/methods/loaded/coefficient.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/algebra/fraction.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/forms/book_form.hpp"
#include "solver/methods/statics/symmetry.hpp"

#include <cmath>

namespace intrados {
namespace {

/// Whether the forces depend on nothing but the load and the outline.
bool isPlainCase(const LoadedStructure& loaded) {
  const Structure& structure = loaded.structure;
  const Rib& rib = loaded.rib;
  return !loaded.sheet.isSymbolic() && !loaded.work.rule() && structure.axis().size() == 1 &&
         structure.columns.empty() && !structure.tie && !structure.hasSprings() &&
         !structure.leans() && !rib.isHeated() && !rib.settles() &&
         rib.shortening() == RibShortening::Neglected &&
         (!structure.isHinged() || 2 * structure.hinge().point.x == structure.geometry.span.value);
}

/// The radius of a semicircle or a quadrant of one section.
std::optional<Quantity> plainRadius(const LoadedStructure& loaded) {
  const Segment& arc = loaded.structure.axis().segment(0);
  const Value radius = loaded.rib.weight(0).evaluate();
  const auto isRightAngles = [](const Value& angle) {
    return (2 * angle / Value::pi()).toInteger();
  };
  if (arc.runsWithX() || arc.isVertical() || !radius.isNumeric() ||
      radius != arc.speed().evaluate() || !isRightAngles(arc.curve().from) ||
      !isRightAngles(arc.curve().to)) {
    return {};
  }
  return loaded.structure.geometry.radius;
}

} // namespace

bool isLevelParabola(const Structure& structure) {
  const Curve& curve = structure.axis().segment(0).curve();
  const auto powers = coefficientsIn(curve.y, curve.variable);
  return structure.axis().size() == 1 && structure.heightOfB().isZero() && powers &&
         powers->size() == 3;
}

std::optional<Quantity> tabulatedLoad(const LoadedStructure& loaded) {
  const Loading& loading = loaded.loading();
  if (loading.size() != 1 || loaded.sheet.isSymbolic()) {
    return {};
  }
  const auto isAtPart = [&](const Station& at, int parts) {
    return (parts * at.point.x / loaded.structure.geometry.span.value).toInteger().has_value();
  };
  const LoadPicture picture = loading.pictures().front();
  if (const auto* force = std::get_if<Arrow>(&picture)) {
    const bool isPlain = force->direction == Point{0, -1} && !force->bracket;
    return isPlain && isAtPart(loading[0].start(), 4) ? std::optional(force->label) : std::nullopt;
  }
  const auto& spread = std::get<DistributedPicture>(picture);
  const bool isTriangle =
      spread.profile.empty() && (spread.start.value * spread.end.value).isZero();
  if (spread.measure != DistributedPicture::Measure::Projected ||
      spread.direction != Point{0, -1} || (!spread.isUniform() && !isTriangle) ||
      !isAtPart(loading[0].start(), 2) || !isAtPart(loading[0].end(), 2)) {
    return {};
  }
  return spread.start.value.isZero() ? spread.end : spread.start;
}

void giveCoefficient(const LoadedStructure& loaded, const Quantity& result,
                     const std::optional<Quantity>& load, const OpenStep& step) {
  if (!step.records() || !load || load->name.empty() || load->value.isZero() ||
      result.value.isZero() || !isPlainCase(loaded)) {
    return;
  }
  const Structure& structure = loaded.structure;
  const bool isMoment = result.dimension == dim::moment;
  std::optional<Quantity> length = plainRadius(loaded);
  if (isMoment && isLevelParabola(structure) &&
      (structure.indeterminacy() == 0 || loaded.rib.isSecantParabola())) {
    length = structure.geometry.span;
  }
  if (!length) {
    return;
  }
  const int power =
      (load->dimension == dim::force ? 1 : 2) + (isMoment                          ? 0
                                                 : result.dimension == dim::length ? 2
                                                                                   : 1);
  const Formula above = *load * (power == 1 ? Formula(*length) : pow(Formula(*length), power));
  const Formula below = isMoment ? Formula(1) : loaded.rib.rigidity();
  const Value share = result.value / (above / below).evaluate();
  if (!share.isNumeric()) {
    return;
  }
  constexpr std::size_t mostLeaves = 3;
  const bool isSimple =
      share.isExact() && isShort(share) && leavesOf(bookForm(share)) <= mostLeaves;
  // Nobody remembers 243/4096, or the decimal that belongs to an eccentric load.
  const Loading& loading = loaded.loading();
  constexpr int largestNumerator = 50;
  if (isSimple ? share.isRational() &&
                     std::abs(plainNumber(share).value().numerator().toDouble()) > largestNumerator
               : loading.size() == 1 && !isSymmetric(loading, structure.geometry)) {
    return;
  }
  const Formula factor = isSimple ? bookForm(abs(share)) : Formula(approximate(abs(share)));
  const bool isFraction = factor.kind() == Formula::Kind::Quotient;
  const Formula size = (isFraction ? factor.operands()[0] : factor) * above /
                       ((isFraction ? factor.operands()[1] : Formula(1)) * below);
  step.say("result.coefficient"_phrase, {sign(share) < 0 ? -size : size, result.name});
}

} // namespace intrados
