#include "solver/math/math_error.hpp"
#include "solver/methods/checks/final_check.hpp"
#include "solver/methods/checks/result_check.hpp"
#include "solver/methods/moving/numeric/chebyshev.hpp"
#include "solver/methods/questions.hpp"
#include "tests/solver/arches.hpp"

#include <cmath>

namespace intrados::test {
namespace {

const Value slightly = Value::decimal("1.001");

/// An arch with its methods laid open, so that a result can be spoilt before it is checked.
struct Opened {
  explicit Opened(Problem stated)
      : problem(std::move(stated)), sheet({}, {}),
        arch(problem, {buildGeometry(problem.shape, sheet), {}, {}}, sheet), questions(arch),
        check(arch), page(sheet.group()) {}

  Problem problem;
  Worksheet sheet;
  Arch arch;
  Questions questions;
  ResultCheck check;
  Page page;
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

TEST_CASE("each kind of answer fails its check when it is a little out") {
  Opened opened(heatedCircle(ArchKind::ThreeHinged));
  using enum Scalar;
  for (const Scalar scalar :
       {ResultantA, AngleB, Moment, BeamMoment, Normal, Shear, Height, Slope, ThrustLine, Span,
        Rise, Crown, Radius, ArcLength, ShiftX, ShiftY, Rotation, ThrustChange}) {
    CAPTURE(static_cast<int>(scalar));
    Answer answer = opened.questions.find(Query{{scalar, atX(3)}}, opened.page).at(0);
    CHECK_NOTHROW(opened.check.answer(answer));
    answer.quantity.value *= scalar == Crown ? Value::decimal("1.01") : slightly;
    CHECK_THROWS_AS(opened.check.answer(answer), CheckFailed);
  }
}

TEST_CASE("each reaction fails the check when it is a little out") {
  Opened opened(heatedCircle(ArchKind::Fixed));
  const ForceSystem& solved = opened.arch.system(opened.page);
  CHECK_NOTHROW(checkSystem(opened.arch, solved, opened.sheet.scratch()));
  for (const auto reaction : {&Reactions::verticalA, &Reactions::verticalB, &Reactions::inwardA,
                              &Reactions::momentA, &Reactions::momentB}) {
    ForceSystem spoilt = solved;
    spoilt.reactions.*reaction = Formula((solved.reactions.*reaction).evaluate() * slightly);
    CHECK_THROWS_AS(checkSystem(opened.arch, spoilt, opened.sheet.scratch()), CheckFailed);
  }
}

TEST_CASE("a thrust that balances but does not fit the supports fails the check") {
  Opened opened(heatedCircle(ArchKind::TwoHinged));
  ForceSystem spoilt = opened.arch.system(opened.page);
  spoilt.reactions.inwardA = spoilt.reactions.inwardB =
      Formula(spoilt.reactions.inwardA.evaluate() * slightly);
  CHECK_THROWS_AS(checkSystem(opened.arch, spoilt, opened.sheet.scratch()), CheckFailed);
}

TEST_CASE("a function or an extreme fails its check when it is out") {
  Opened opened(halfLoaded());
  const AxisFunction& moment = opened.arch.along(Scalar::Moment, opened.page);
  AxisFunction shifted = moment;
  shifted.formulas[0] = shifted.formulas[0] + 1;
  CHECK_THROWS_AS(opened.check.function(shifted, Scalar::Moment), CheckFailed);

  const Answer peak =
      opened.questions.find(Query{{Scalar::Moment}, Query::Kind::Max}, opened.page).at(0);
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
  SectionForces sections(opened.arch);
  InfluenceLines lines(opened.arch, sections);
  InfluenceLine line = *lines.lines({Scalar::Moment, atX(4)}, opened.page).at(0);
  CHECK_NOTHROW(opened.check.influenceLine(line, Scalar::Moment));
  line.parts.back().piece.value *= slightly;
  CHECK_THROWS_AS(opened.check.influenceLine(line, Scalar::Moment), CheckFailed);
}

TEST_CASE("a series that does not converge says so") {
  CHECK_THROWS_AS(Chebyshev([](double x) { return x < 0.3 ? 0.0 : 1.0; }, 0, 1), MathError);
}

} // namespace

} // namespace intrados::test
