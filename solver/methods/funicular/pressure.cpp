#include "solver/methods/funicular/pressure.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/functions/trigonometry.hpp"
#include "solver/math/proof/assumptions.hpp"
#include "solver/methods/statics/portions.hpp"
#include "solver/model/loading/applied_loads.hpp"
#include "solver/model/shapes/stated_dimensions.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// The sum of the loads, if they are pressures that come to the same on every portion.
std::optional<Formula> uniformPressure(const Geometry& circle, const Loading& loading) {
  const std::vector<LoadPicture> pictures = loading.pictures();
  for (const LoadPicture& picture : pictures) {
    const auto* spread = std::get_if<DistributedPicture>(&picture);
    if (spread == nullptr || spread->measure != DistributedPicture::Measure::Radial) {
      return std::nullopt;
    }
  }
  const Portions portions(circle, loading.breaks());
  std::vector<Formula> sums(portions.size());
  for (std::size_t load = 0; load < loading.size(); ++load) {
    const std::size_t last = portions.beside(loading[load].end(), Side::Left);
    for (std::size_t index = portions.beside(loading[load].start(), Side::Right); index <= last;
         ++index) {
      sums[index] = sums[index] + std::get<DistributedPicture>(pictures[load]).start;
    }
  }
  const bool even = std::ranges::all_of(
      sums, [&](const Formula& sum) { return sum.evaluate() == sums.front().evaluate(); });
  return even && loading.size() > 0 ? std::optional(sums.front()) : std::nullopt;
}

/// A short arc about the origin, 30° to each side of its top.
FreeBodyFigure elementFigure(const Quantity& pressure) {
  const Value angle = Value::variable("phi");
  const Curve arc{angle, Value::pi() / 3, 2 * Value::pi() / 3, -cos(angle), sin(angle)};
  const Value half = Value::ratio(1, 2);
  const Value high = sin(arc.from);
  const Point left{-half, high};
  const Point right{half, high};
  const Quantity thrust{"normal"_role, 1, dim::force};
  return {
      .body = {arc},
      .loads = {DistributedPicture{
          {arc}, DistributedPicture::Measure::Radial, {}, pressure, pressure}},
      .forces = {{.at = left, .direction = {high, half}, .label = thrust, .isToScale = false},
                 {.at = right, .direction = {-high, half}, .label = thrust, .isToScale = false}},
      .construction = Construction{
          "caption.element"_phrase,
          {{{}, left, Guide::Style::Dashed, Formula::symbol({"radius"_role, 1, dim::length})},
           {{}, right, Guide::Style::Dashed}},
          {{{}, left, right, "element_angle"_role}},
          {},
          true}};
}

} // namespace

Geometry shapeUnderPressure(const Problem& problem, Worksheet& sheet) {
  Shape circle = problem.shape;
  circle.kind = ShapeKind::Circular;
  Geometry geometry = buildGeometry(circle, sheet);
  const Assumptions exists(geometry.implied);
  const Structure beam = Structure::simplySupported(geometry);
  if (!uniformPressure(beam.geometry, placeLoads(problem.loads, beam).loading)) {
    throw Refused("funicular.uneven_pressure"_phrase, problem.loads.front().origin);
  }
  geometry.findsDimensions = true;
  if (circle.rise && !circle.levelOfB) {
    StatedDimensions(circle, sheet)
        .state(geometry, "shape.funicular"_phrase, "given.rise_at_midspan"_phrase);
  }
  return geometry;
}

std::optional<PressureRing> PressureRing::of(const Structure& structure, const Loading& loading,
                                             bool shapedByIt) {
  const auto pressure =
      structure.geometry.radius ? uniformPressure(structure.geometry, loading) : std::nullopt;
  return pressure ? std::optional(PressureRing(structure, *pressure, shapedByIt)) : std::nullopt;
}

PressureRing::PressureRing(const Structure& structure, const Formula& pressure, bool shapedByIt)
    : structure_(&structure),
      element_(structure.dimensions.sheet().group().open("element.title"_phrase)) {
  if (!pressure.operands().empty()) {
    element_.say("element.sum"_phrase);
  }
  pressure_ = pressure.operands().empty()
                  ? pressure.quantity()
                  : element_.define("pressure"_role, dim::intensity, pressure);
  element_.say("element.along"_phrase, {pressure_.name});
  element_.add(elementFigure(pressure_));
  element_.say("element.across"_phrase);
  const Formula angle = element_.unknown("element_angle"_role, dim::number);
  const Formula normal = element_.unknown("normal"_role, dim::force);
  const Formula product = element_.unknown(pressure_.name, dim::intensity) *
                          element_.unknown("radius"_role, dim::length);
  element_.add(Equation{normal * angle, product * angle, {}});
  element_.say("element.cancel"_phrase);
  element_.say(shapedByIt                      ? "element.circle"_phrase
               : structure.indeterminacy() > 0 ? "element.fits_redundant"_phrase
                                               : "element.fits"_phrase);
  if (shapedByIt) {
    structure.geometry.working.needs(element_);
  }
}

Formula PressureRing::force(Scalar scalar, const OpenStep& user) {
  const Quantity& thrust = thrust_.get(user, [&](const OpenStep& group) {
    group.needs(element_);
    group.needs(structure_->geometry.working);
    const OpenStep step = group.open("ring.thrust_title"_phrase);
    step.say("element.thrust"_phrase);
    const Formula compression = pressure_ * structure_->geometry.radius.value();
    return step.define("normal"_role, dim::force,
                       structure_->tensionPositive ? -compression : compression,
                       labelOf(*structure_, Scalar::Normal).sense);
  });
  return scalar == Scalar::Normal ? Formula(thrust) : Formula(0);
}

Reactions PressureRing::reactions(const OpenStep& parent) {
  const Geometry& geometry = structure_->geometry;
  const Formula normal = force(Scalar::Normal, parent);
  const Formula thrust = structure_->tensionPositive ? -normal : normal;
  const Quantity& radius = geometry.radius.value();
  const Formula depth = geometry.written(Length(radius) - geometry.crown(parent).rise);
  const OpenStep step = parent.open("no_loads.title"_phrase);
  step.say("ring.reactions"_phrase);
  const auto [atA, atB] = defineVerticals(step, thrust * geometry.span / (2 * radius));
  const Quantity inward =
      step.define("thrust"_role, dim::force, thrust * depth / radius, Sense::Inward);
  return Reactions::onPins(atA, atB, inward);
}

} // namespace intrados
