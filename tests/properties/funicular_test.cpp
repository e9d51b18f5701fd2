#include "tests/properties/asking.hpp"

#include <cmath>

namespace intrados::testing {
namespace {

/// A level beam of some span under downward loads, one of them near midspan.
Arch loadedBeam(RandomArch& random, const Value& span) {
  Arch beam{.rib = {{RibPiece::line(0, span.toDouble())}}};
  beam.problem.loads = {{PointLoad{random.pick(5, 50), atX(span * random.pick(4, 6) / 10)}}};
  const Range range{Range::Kind::Between, 0, atX(span * random.pick(0, 4) / 10),
                    atX(span * random.pick(5, 10) / 10)};
  if (!random.oneIn(3)) {
    const auto end = random.oneIn(2) ? std::optional<Value>(random.pick(0, 9)) : std::nullopt;
    beam.problem.loads.push_back({DistributedLoad{random.pick(1, 9), end, range}});
  }
  return beam;
}

Restraints ofSimpleBeam(const Statics& beam) {
  const double span = beam.arch().rib.span();
  return {{{0, beam.loadsBefore(2).about(span) / span}, 0}};
}

} // namespace

TEST_CASE("a funicular arch and a cable both take the shape of the beam's moment") {
  RandomArch random(GENERATE(seeds(12)));
  const Value span = 10 * random.pick(1, 8);
  const Value rise = span * random.pick(1, 6) / 20;
  const Statics beam(loadedBeam(random, span));
  const Restraints supports = ofSimpleBeam(beam);
  Problem problem = beam.arch().problem;
  problem.shape = {.kind = ShapeKind::Funicular, .span = span, .rise = rise};
  INFO(textOf(problem));
  Analysis arch(problem);
  problem.shape.kind = ShapeKind::Cable;
  Analysis cable(problem);

  const double thrust = beam.effect(supports, Scalar::Moment, 0.5) / rise.toDouble();
  const Value share = Value::ratio(2 * random.pick(0, 19) + 1, 40);
  const Position section = atX(span * share);
  const double depth = beam.effect(supports, Scalar::Moment, share.toDouble()) / thrust;
  const double force = std::hypot(thrust, beam.effect(supports, Scalar::Shear, share.toDouble()));
  CHECK(answer(arch, {Scalar::Height, section}) == Approx(depth).epsilon(1e-9));
  CHECK(answer(arch, {Scalar::Normal, section}) == Approx(force).epsilon(1e-9));
  CHECK(exactAnswer(arch, {{Scalar::Moment, section}}).isZero());
  CHECK(answer(cable, {Scalar::Thrust}) == Approx(thrust).epsilon(1e-9));
  CHECK(answer(cable, {Scalar::Sag, section}) == Approx(depth).epsilon(1e-9));
  CHECK(answer(cable, {Scalar::Tension, section}) == Approx(force).epsilon(1e-9));
  const auto [least, greatest] = sampledRange(beam, supports, Scalar::Shear, 1);
  CHECK(answer(cable, {Scalar::Tension}, Query::Kind::Max) ==
        Approx(std::hypot(thrust, std::max(-least, greatest))).epsilon(1e-9));
  constexpr int strips = 400;
  double length = 0;
  for (int strip = 0; strip < strips; ++strip) {
    const double slope = beam.effect(supports, Scalar::Shear, (strip + 0.5) / strips) / thrust;
    length += std::hypot(1, slope) * span.toDouble() / strips;
  }
  CHECK(answer(cable, {Scalar::ArcLength}) == Approx(length).epsilon(1e-5));
  CHECK_NOTHROW(arch.conclude());
  CHECK_NOTHROW(cable.conclude());
}

TEST_CASE("a stiffening girder is a beam relieved by a uniform pull of the hangers") {
  RandomArch random(GENERATE(seeds(8)));
  const Value span = 10 * random.pick(4, 12);
  const Value sag = random.pick(4, 12);
  Arch girder = loadedBeam(random, span);
  Problem problem = girder.problem;
  problem.shape = {.kind = ShapeKind::Cable, .span = span, .rise = sag};
  problem.girder = true;
  INFO(textOf(problem));
  Analysis analysis(problem);

  const Statics alone(girder);
  const double atHinge = alone.effect(ofSimpleBeam(alone), Scalar::Moment, 0.5);
  girder.problem.loads.push_back({DistributedLoad{
      .start = Value::inexact(8 * atHinge) / (span * span), .direction = Direction::Up}});
  const Statics relieved(girder);
  CHECK(answer(analysis, {Scalar::Thrust}) == Approx(atHinge / sag.toDouble()).epsilon(1e-9));
  for (const Scalar force : {Scalar::Moment, Scalar::Shear}) {
    const Effect effect{force, atX(span * (2 * random.pick(0, 19) + 1) / 40)};
    CHECK(answer(analysis, effect) == within(expectedOf(relieved, ofSimpleBeam(relieved), effect),
                                             1e-9 * scaleOf(alone, force)));
  }
  CHECK_NOTHROW(analysis.conclude());
}

} // namespace intrados::testing
