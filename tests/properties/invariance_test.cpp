#include "tests/properties/asking.hpp"

#include <cmath>

namespace intrados::testing {
namespace {

Position mirrored(Position position) {
  position.kind =
      position.kind == Position::Kind::FromB ? Position::Kind::FromA : Position::Kind::FromB;
  return position;
}

Range mirrored(const Range& range) {
  if (range.kind == Range::Kind::LeftHalf || range.kind == Range::Kind::RightHalf) {
    return {range.kind == Range::Kind::LeftHalf ? Range::Kind::RightHalf : Range::Kind::LeftHalf};
  }
  return {range.kind, range.segment, mirrored(range.to), mirrored(range.from)};
}

Direction mirrored(Direction direction) {
  const std::array opposite{Direction::Down, Direction::Up, Direction::Right, Direction::Left};
  return opposite.at(static_cast<std::size_t>(direction));
}

PointLoad mirrored(const PointLoad& load) {
  return {load.force, mirrored(load.at), mirrored(load.direction),
          load.inclination ? std::optional(-*load.inclination) : std::nullopt};
}

DistributedLoad mirrored(const DistributedLoad& load) {
  return {load.end.value_or(load.start), load.end ? std::optional(load.start) : std::nullopt,
          mirrored(load.range), mirrored(load.direction), load.alongAxis};
}

RadialLoad mirrored(const RadialLoad& load) { return {load.pressure, mirrored(load.range)}; }

CoupleLoad mirrored(const CoupleLoad& load) {
  return {load.moment, mirrored(load.at), !load.clockwise};
}

/// The points of a chain from A to B, as seen from behind.
std::vector<Point> mirrored(std::vector<Point> points) {
  std::ranges::reverse(points);
  for (const Point end = points.front(); Point & point : points) {
    point = {end.x - point.x, point.y - end.y};
  }
  return points;
}

Shape mirrored(Shape shape) {
  std::swap(shape.riseFromA, shape.riseFromB);
  if (!shape.through.empty()) {
    shape.through = mirrored(shape.through);
  }
  if (!shape.legs.empty()) {
    // A line, an arc and a line.
    const auto points = mirrored({{0, 0}, shape.legs[0].to, shape.legs[1].to, shape.legs[2].to});
    shape.legs = {{points[1]}, {points[2], shape.legs[1].radius}, {points[3]}};
  }
  return shape;
}

Problem mirrored(const Arch& arch) {
  Problem problem = arch.problem;
  const std::size_t segments = arch.rib.pieces.size();
  problem.shape = mirrored(problem.shape);
  problem.hinge = problem.hinge ? std::optional(mirrored(*problem.hinge)) : std::nullopt;
  for (AppliedLoad& applied : problem.loads) {
    std::visit(
        [&](auto& load) {
          load = mirrored(load);
          if constexpr (requires { load.range; }) {
            load.range.segment = segments + 1 - load.range.segment;
          }
        },
        applied.load);
  }
  for (SectionProperty& property : problem.secondMoments) {
    property.segment =
        property.segment ? std::optional(segments + 1 - *property.segment) : std::nullopt;
  }
  return problem;
}

} // namespace

TEST_CASE("a mirrored arch has mirrored forces") {
  const unsigned seed = GENERATE(seeds(18));
  RandomArch random(seed);
  const Arch arch = random.loaded(archKinds.at(seed % 4));
  INFO(textOf(arch.problem));
  Analysis front(arch.problem);
  Analysis back(mirrored(arch));
  const Statics statics(arch);
  const Position section = random.section();
  CHECK(answer(front, {Scalar::VerticalA}) ==
        within(answer(back, {Scalar::VerticalB}), 1e-9 * statics.loadScale()));
  CHECK(answer(front, {Scalar::HorizontalA}) ==
        within(answer(back, {Scalar::HorizontalB}), 1e-9 * statics.loadScale()));
  for (const Scalar force : sectionForces) {
    const double behind =
        answer(back, {force, mirrored(section)}) * (force == Scalar::Shear ? -1 : 1);
    CHECK(answer(front, {force, section}) == within(behind, 1e-9 * scaleOf(statics, force)));
  }
}

TEST_CASE("the effects of loads add up") {
  const unsigned seed = GENERATE(seeds(18));
  RandomArch random(seed);
  Arch arch = random.loaded(archKinds.at(seed / 2 % 4));
  random.addRestraint(arch);
  arch.problem.loads.push_back({random.verticalLoad()});
  INFO(textOf(arch.problem));
  Problem first = arch.problem;
  Problem rest = arch.problem;
  first.loads.resize(1);
  rest.loads.erase(rest.loads.begin());
  std::array analyses{Analysis(arch.problem), Analysis(first), Analysis(rest)};
  const Statics statics(arch);
  for (const Effect& effect : effectsOf(arch.problem, random.section())) {
    CAPTURE(effect.scalar);
    CHECK(answer(analyses[0], effect) ==
          within(answer(analyses[1], effect) + answer(analyses[2], effect),
                 1e-9 * scaleOf(statics, effect.scalar)));
  }
}

TEST_CASE("other units give the same answer") {
  const unsigned seed = GENERATE(seeds(18));
  // Feet and kips, or millimetres and newtons.
  const Value length = seed % 2 == 0 ? 1 / Value::decimal("0.3048") : 1000;
  const Value force = seed % 2 == 0 ? 1 / Value::decimal("4.4482216152605") : 1000;
  const auto solved = [&](RandomArch random, const Value& metre, const Value& kilonewton) {
    Arch arch = random.loaded(archKinds.at(seed / 2 % 4));
    random.addStrains(arch);
    const Position section = random.section();
    UNSCOPED_INFO(textOf(arch.problem));
    Analysis analysis(arch.problem);
    std::vector<double> results;
    for (const Effect& effect : effectsOf(arch.problem, section)) {
      results.push_back(answer(analysis, effect) /
                        (kilonewton * (isMoment(effect.scalar) ? metre : 1)).toDouble());
    }
    results.push_back(1e6 * answer(analysis, {Scalar::ShiftY, section}) / metre.toDouble());
    analysis.conclude();
    return results;
  };
  const std::vector<double> metric = solved(RandomArch(seed), 1, 1);
  CHECK_THAT(solved(RandomArch(seed, length, force), length, force),
             Catch::Matchers::Approx(metric).epsilon(1e-8).margin(1e-6));
}

} // namespace intrados::testing
