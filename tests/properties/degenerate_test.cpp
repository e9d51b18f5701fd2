#include "tests/properties/asking.hpp"
#include "tests/properties/frame_model.hpp"

#include <cmath>

namespace intrados::testing {
namespace {

Arch levelArch(ArchKind kind, ShapeKind shape, const Value& span, const Value& rise) {
  const double l = span.toDouble();
  const double h = rise.toDouble();
  Arch arch{.problem = {.kind = kind,
                        .shape = {.kind = shape, .span = span, .rise = rise},
                        .modulus = 1'000'000,
                        .secondMoments = {{1, SectionLaw::Constant}}},
            .hinge = 0.5};
  if (shape == ShapeKind::Parabolic) {
    arch.rib.pieces = {RibPiece::parabola({l / 2, h}, l)};
  } else {
    arch.rib.pieces = {shape == ShapeKind::Circular
                           ? RibPiece::arc(0, l, (l * l + 4 * h * h) / (8 * h))
                           : RibPiece::ellipse(l, h)};
  }
  return arch;
}

} // namespace

TEST_CASE("a very flat circle behaves as the parabola that it nearly is") {
  const unsigned seed = GENERATE(seeds(8));
  RandomArch random(seed);
  const Value span = Value::ratio(random.pick(100, 999), 10);
  const Value rise = span / (10'000 + random.pick(0, 1) * 7);
  const std::vector<AppliedLoad> loads{
      {PointLoad{random.pick(10, 90), atX(span * random.pick(1, 99) / 100)}},
      {DistributedLoad{random.pick(1, 9), std::nullopt, {Range::Kind::LeftHalf}}}};
  Arch circle = levelArch(archKinds.at(seed % 4), ShapeKind::Circular, span, rise);
  Arch parabola = levelArch(archKinds.at(seed % 4), ShapeKind::Parabolic, span, rise);
  circle.problem.loads = parabola.problem.loads = loads;
  parabola.problem.secondMoments.front().law = SectionLaw::Secant;
  INFO(textOf(circle.problem));
  Analysis round(circle.problem);
  Analysis exact(parabola.problem);
  // They differ by the square of rise/span.
  const auto nearly = [](double expected) { return Approx(expected).epsilon(1e-5).scale(1); };
  CHECK(answer(round, {Scalar::Thrust}) == nearly(answer(exact, {Scalar::Thrust})));
  for (const Effect& effect : {Effect{Scalar::Moment, atX(span * 301 / 1000)},
                               {Scalar::Shear, atX(span * 301 / 1000)},
                               {Scalar::ShiftY, atX(span / 4)}}) {
    const double unit = effect.scalar == Scalar::ShiftY ? 1e-6 : 1;
    CHECK(answer(round, effect) / unit == nearly(answer(exact, effect) / unit));
  }
  for (const Query::Kind kind : {Query::Kind::Max, Query::Kind::Min, Query::Kind::ArgMin}) {
    CHECK(answer(round, {Scalar::Moment}, kind) == nearly(answer(exact, {Scalar::Moment}, kind)));
  }
  CHECK_NOTHROW(round.conclude());
}

TEST_CASE("a train has the same worst effect on a very flat circle as on its parabola") {
  const ArchKind kind = GENERATE(from_range(archKinds));
  const auto greatestThrust = [&](ShapeKind shape) {
    Problem problem = levelArch(kind, shape, 100, Value::ratio(1, 100)).problem;
    problem.moving = MovingLoad{.axles = {10, 20}, .spacings = {3}};
    Analysis analysis(problem);
    return answer(analysis, {Scalar::Thrust}, Query::Kind::Max);
  };
  CHECK(greatestThrust(ShapeKind::Circular) ==
        Approx(greatestThrust(ShapeKind::Parabolic)).epsilon(1e-5));
}

TEST_CASE("loads on hinges, on supports and on each other, and sections at vertical tangents") {
  const ShapeKind shape =
      GENERATE(ShapeKind::Parabolic, ShapeKind::Circular, ShapeKind::Elliptical);
  const ArchKind kind = GENERATE(from_range(archKinds));
  Arch arch = levelArch(kind, shape, 20, shape == ShapeKind::Circular ? 10 : 6);
  arch.problem.loads = {{PointLoad{10, atX(0)}},
                        {PointLoad{20, atX(10)}},
                        {PointLoad{30, atX(20), Direction::Left}},
                        {PointLoad{40, atX(4)}},
                        {PointLoad{50, atX(4), Direction::Right}}};
  INFO(textOf(arch.problem));
  const Statics statics(arch);
  const Restraints restraints = solveAsFrame(statics, 0).restraints;
  Analysis analysis(arch.problem);
  std::vector<Effect> effects = effectsOf(arch.problem, atX(20));
  for (const int x : {0, 4, 10}) {
    for (const Scalar force : sectionForces) {
      effects.push_back({force, atX(x), Side::Right});
    }
  }
  for (const Effect& effect : effects) {
    CAPTURE(effect.scalar, effect.at.value_or(Position()).value);
    CHECK(answer(analysis, effect) ==
          within(expectedOf(statics, restraints, effect), 1e-5 * scaleOf(statics, effect.scalar)));
  }
  CHECK_NOTHROW(analysis.conclude());
}

TEST_CASE("many loads on a circle agree with plain statics") {
  const Value rise = GENERATE(Value(7), Value::ratio(3, 1000));
  Arch arch = levelArch(ArchKind::ThreeHinged, ShapeKind::Circular, 30, rise);
  constexpr int count = 150;
  for (int i = 1; i < count; ++i) {
    arch.problem.loads.push_back({PointLoad{1 + i % 7, atX(Value::ratio(i, count) * 30),
                                            i % 3 == 0 ? Direction::Down : Direction::Right}});
  }
  const Statics statics(arch);
  Analysis analysis(arch.problem);
  for (const Effect& effect : effectsOf(arch.problem, atX(Value::ratio(77, 10)))) {
    CHECK(answer(analysis, effect) ==
          Approx(expectedOf(statics, statics.ofThreeHinged(), effect)).epsilon(1e-8));
  }
  CHECK_NOTHROW(analysis.conclude());
}

} // namespace intrados::testing
