#include "solver/math/math_error.hpp"
#include "solver/methods/checks/cable_check.hpp"
#include "solver/methods/checks/final_check.hpp"
#include "solver/methods/checks/result_check.hpp"
#include "solver/methods/dispatcher.hpp"
#include "solver/methods/funicular/cable_shape.hpp"
#include "solver/methods/moving/numeric/chebyshev.hpp"
#include "solver/methods/strained_cable.hpp"
#include "solver/methods/truss/truss_check.hpp"
#include "solver/model/scalar_kind.hpp"
#include "tests/solver/arches.hpp"

#include <cmath>
#include <limits>

namespace intrados::test {
namespace {

const Value slightly = Value::decimal("1.001");

/// A structure with its methods laid open, so that a result can be spoilt before it is checked.
struct Opened {
  explicit Opened(Problem stated)
      : problem(std::move(stated)), sheet({}, {}),
        loaded(problem,
               problem.shape.kind == ShapeKind::Cable
                   ? shapeOfCable(problem, sheet)
                   : FoundShape{buildGeometry(problem.shape, sheet), {}, {}},
               sheet),
        dispatcher(loaded), check(loaded), step(sheet.group()) {}

  Problem problem;
  Worksheet sheet;
  LoadedStructure loaded;
  Dispatcher dispatcher;
  ResultCheck check;
  OpenStep step;
};

Problem heatedCircle(ArchKind kind) {
  Problem problem = halfLoaded();
  problem.kind = kind;
  problem.shape.kind = ShapeKind::Circular;
  problem.modulus = 200'000'000;
  problem.secondMoments.push_back({Value::decimal("0.004")});
  problem.expansion = Value::decimal("12e-6");
  problem.temperatureRise = 30;
  return problem;
}

Problem tied() {
  Problem problem = halfLoaded();
  problem.tie = Tie{.ends = std::pair(atX(0), atX(14))};
  problem.slidingB = SlidingSupport();
  return problem;
}

Problem withCouplesOnItsPins() {
  Problem problem = halfLoaded();
  problem.loads.push_back({CoupleLoad{70, atX(0)}});
  problem.loads.push_back({CoupleLoad{40, atX(16)}});
  return problem;
}

/// The thrust stays inside this rib, and at x = 3 is outside its middle third.
Problem withRib(bool noTension) {
  Problem problem = halfLoaded();
  problem.rib = RibSection{.depth = 2, .breadth = 1, .noTension = noTension};
  return problem;
}

/// Between towers of different levels, so that a result at B differs from that at A.
Problem cable(bool onSaddle = false) {
  Problem problem{.shape = {.kind = ShapeKind::Cable, .span = 80, .riseFromA = 9, .riseFromB = 4}};
  problem.loads.push_back({DistributedLoad{.start = 12}});
  problem.modulus = 200'000'000;
  problem.area = SectionProperty{Value::decimal("0.01")};
  problem.backstay = Backstay{Value::pi() / 4, onSaddle};
  problem.towerHeight = 18;
  return problem;
}

Problem stiffened(std::size_t hangers) {
  Problem problem = cable();
  problem.loads = {{PointLoad{120, atX(25)}}};
  problem.girder = true;
  problem.hangers = hangers;
  return problem;
}

Problem heatedCable() {
  Problem problem = cable();
  problem.expansion = Value::decimal("12e-6");
  problem.temperatureRise = 30;
  return problem;
}

/// Problems in which a scalar is not zero; none for a number that is no scalar.
#pragma GCC diagnostic push
#pragma GCC diagnostic error "-Wswitch" // A new scalar does not compile until it is spoilt here.
std::vector<Problem> problemsWith(Scalar scalar) {
  using enum Scalar;
  switch (scalar) {
  case VerticalA:
  case VerticalB:
  case HorizontalA:
  case HorizontalB:
  case ResultantA:
  case ResultantB:
  case AngleA:
  case AngleB:
  case Height:
  case Slope:
  case Span:
  case ArcLength:
    return {heatedCircle(ArchKind::ThreeHinged), cable()};
  case Thrust:
    return {halfLoaded(), tied(), cable()};
  case TieForce:
    return {tied()};
  case MomentA:
  case MomentB:
    return {heatedCircle(ArchKind::Fixed), withCouplesOnItsPins()};
  case Indeterminacy:
    return {heatedCircle(ArchKind::Fixed)};
  case Moment:
  case Shear:
  case HingeVertical:
  case HingeResultant:
    return {heatedCircle(ArchKind::ThreeHinged), stiffened(0)};
  case BeamMoment:
  case BeamShear:
  case Normal:
  case ThrustLine:
  case Eccentricity:
  case Rise:
  case Crown:
  case Radius:
  case ShiftX:
  case ShiftY:
  case Rotation:
  case ThrustChange:
  case HingeHorizontal:
    return {heatedCircle(ArchKind::ThreeHinged)};
  case IntradosStress:
  case Stress:
    return {withRib(false)};
  case ExtradosStress:
    return {withRib(false), withRib(true)};
  case Tension:
  case Sag:
  case Stretch:
  case TowerHorizontal:
  case TowerResultant:
  case TowerMoment:
    return {cable(), stiffened(0), stiffened(7)};
  case BackstayTension:
  case TowerVertical:
    return {cable(), cable(true), stiffened(0), stiffened(7)};
  // These are one line from results that are checked; and a bar has a test of its own.
  case ChordSag:
  case UnstressedLength:
  case BarForce:
    return {};
  case HangerForce:
    return {stiffened(7)};
  case HangerLoad:
    return {stiffened(0), stiffened(7)};
  case SagChange:
    return {heatedCable()};
  }
  return {};
}
#pragma GCC diagnostic pop

/// `check` must pass the answer as it is, and fail it when it is a little too large or too small.
template <typename Check> void spoil(const Answer& answer, const Check& check) {
  CHECK_NOTHROW(check(answer));
  // The axis is level at the crown, so its height tells the place less sharply.
  const Value error =
      answer.query.effect.scalar == Scalar::Crown ? Value::decimal("1.01") : slightly;
  for (const Value& factor : {error, 1 / error}) {
    Answer spoilt = answer;
    spoilt.quantity.value *= factor;
    CHECK_THROWS_AS(check(spoilt), CheckFailed);
  }
}

void spoilPlainAnswers(const Problem& problem, Scalar scalar) {
  const bool ofTower = isOfTower(scalar);
  Opened opened(problem);
  for (const int x : ofTower ? std::vector{0, 80} : std::vector{3}) {
    Answer answer = opened.dispatcher.find(Query{{scalar, atX(x)}}, opened.step).at(0);
    answer.query.effect = atHingeIfOfIt(opened.loaded.structure, answer.query.effect);
    spoil(answer, [&](const Answer& each) { opened.check.answer(each); });
  }
}

void spoilGreatestStress(const Problem& problem) {
  Opened opened(problem);
  const Answer greatest =
      opened.dispatcher.find(Query{{Scalar::Stress}, Query::Kind::Max}, opened.step).at(0);
  // The loaded half sags, and has the greater thrust.
  const AxisFunction& face = opened.loaded.along(Scalar::ExtradosStress, opened.step);
  spoil(greatest,
        [&](const Answer& each) { opened.check.extreme(face, Extremity::Greatest, each); });
}

void spoilSagChange(const Problem& problem) {
  Opened before(problem);
  StrainedCable strained(problem, before.sheet);
  LoadedStructure after(strained.changed(), shapeOfCable(strained.changed(), before.sheet),
                        before.sheet);
  Dispatcher dispatcher(after);
  spoil(strained.find(Query{{Scalar::SagChange}}, dispatcher, before.step).at(0),
        [&](const Answer& each) {
          checkSagChange(before.loaded, after, each.quantity.value.toDouble());
        });
}

TEST_CASE("each kind of answer fails its check when it is a little out") {
  for (int number = 0; number <= std::numeric_limits<std::uint8_t>::max(); ++number) {
    const auto scalar = static_cast<Scalar>(number);
    const std::vector<Problem> problems = problemsWith(scalar);
    for (std::size_t index = 0; index < problems.size(); ++index) {
      CAPTURE(number, index);
      if (scalar == Scalar::Stress) {
        spoilGreatestStress(problems[index]);
      } else if (scalar == Scalar::SagChange) {
        spoilSagChange(problems[index]);
      } else {
        spoilPlainAnswers(problems[index], scalar);
      }
    }
  }
}

TEST_CASE("a force or a movement in a truss fails its check when it is a little out") {
  // Two bars of length 5 share 48 on their hinge: each takes 48/2 × 5/3, and shortens by 40 × 5/EA.
  const Problem problem{.kind = ArchKind::TwoHinged,
                        .shape = {.kind = ShapeKind::Trussed,
                                  .joints = {{"A", {0, 0}}, {"B", {8, 0}}, {"C", {4, 3}}},
                                  .bars = {{{"A", "C"}}, {{"C", "B"}}}},
                        .modulus = 1000,
                        .area = SectionProperty{.value = 2},
                        .loads = {{PointLoad{48, {.kind = Position::Kind::Joint, .joint = "C"}}}}};
  Worksheet sheet({}, {});
  const LoadedTruss loaded(problem, sheet);
  TrussCheck check(loaded);
  const Value force = -40;
  const Value sinking = force * 5 / 2000 * 5 / 3;
  CHECK_NOTHROW(check.force(0, force));
  CHECK_THROWS_AS(check.force(0, force * slightly), CheckFailed);
  CHECK_NOTHROW(check.shift(Scalar::ShiftY, 2, sinking));
  CHECK_THROWS_AS(check.shift(Scalar::ShiftY, 2, sinking * slightly), CheckFailed);
}

TEST_CASE("each reaction fails the check when it is a little out") {
  Opened opened(heatedCircle(ArchKind::Fixed));
  const ForceSystem& solved = opened.loaded.system(opened.step);
  CHECK_NOTHROW(checkSystem(opened.loaded, solved, opened.sheet.scratch()));
  for (const auto reaction : {verticalA, verticalB, inwardA, momentA, momentB}) {
    ForceSystem spoilt = solved;
    spoilt.reactions[reaction] = Formula(solved.reactions[reaction].evaluate() * slightly);
    CHECK_THROWS_AS(checkSystem(opened.loaded, spoilt, opened.sheet.scratch()), CheckFailed);
  }
}

TEST_CASE("a thrust that balances but does not fit the supports fails the check") {
  Opened opened(heatedCircle(ArchKind::TwoHinged));
  ForceSystem spoilt = opened.loaded.system(opened.step);
  spoilt.reactions[inwardA] = spoilt.reactions[inwardB] =
      Formula(spoilt.reactions[inwardA].evaluate() * slightly);
  CHECK_THROWS_AS(checkSystem(opened.loaded, spoilt, opened.sheet.scratch()), CheckFailed);
}

TEST_CASE("a function or an extreme fails its check when it is out") {
  Opened opened(halfLoaded());
  const AxisFunction& moment = opened.loaded.along(Scalar::Moment, opened.step);
  AxisFunction shifted = moment;
  shifted.formulas[0] = shifted.formulas[0] + 1;
  CHECK_THROWS_AS(opened.check.function(shifted, Scalar::Moment), CheckFailed);

  const Answer peak =
      opened.dispatcher.find(Query{{Scalar::Moment}, Query::Kind::Max}, opened.step).at(0);
  for (const Value& factor : {slightly, 1 / slightly}) {
    Answer spoilt = peak;
    spoilt.quantity.value *= factor;
    CHECK_THROWS_AS(opened.check.extreme(moment, Extremity::Greatest, spoilt), CheckFailed);
  }
  Answer misplaced = peak;
  misplaced.at = Quantity{"x", 5, dim::length};
  CHECK_THROWS_AS(opened.check.extreme(moment, Extremity::Greatest, misplaced), CheckFailed);
}

TEST_CASE("an influence line fails its check when it is a little out") {
  Opened opened(halfLoaded());
  SectionForces sections(opened.loaded);
  InfluenceLines lines(opened.loaded, sections);
  InfluenceLine line = *lines.lines({Scalar::Moment, atX(4)}, opened.step).at(0);
  CHECK_NOTHROW(opened.check.influenceLine(line, Scalar::Moment));
  line.parts.back().piece.value *= slightly;
  CHECK_THROWS_AS(opened.check.influenceLine(line, Scalar::Moment), CheckFailed);
}

TEST_CASE("a series that does not converge says so") {
  CHECK_THROWS_AS(Chebyshev([](double x) { return x < 0.3 ? 0.0 : 1.0; }, 0, 1), MathError);
}

} // namespace

} // namespace intrados::test
