#include "solver/derivation/worksheet.hpp"
#include "tests/solver/arches.hpp"

namespace intrados::test {
namespace {

using Titles = std::vector<std::string>;

TEST_CASE("a step that no answer needs is left out") {
  Problem problem = halfLoaded();
  problem.shape.kind = ShapeKind::Circular;
  Analysis thrustOnly(problem);
  answerTo(thrustOnly, Scalar::Thrust);
  CHECK(titlesOf(thrustOnly.conclude()) == Titles{"vertical.title", "thrust.title", "check.title"});

  Analysis radiusOnly(problem);
  answerTo(radiusOnly, Scalar::Radius);
  CHECK(titlesOf(radiusOnly.conclude()) == Titles{"circle.title", "check.title"});
}

TEST_CASE("questions about one section share a step, which follows all that it uses") {
  Analysis analysis(halfLoaded());
  for (const Scalar scalar : {Scalar::Height, Scalar::Shear, Scalar::Moment, Scalar::Shear}) {
    answerTo(analysis, scalar, atX(4));
  }
  const Derivation derivation = analysis.conclude();
  REQUIRE(titlesOf(derivation) ==
          Titles{"vertical.title", "thrust.title", "section.title", "check.title"});
  Titles names;
  for (const Entry& entry : derivation.steps[2].entries) {
    if (const auto* line = std::get_if<Line>(&entry)) {
      names.push_back(line->result.name.identifier);
    }
  }
  CHECK(names == Titles{"y", "tan_theta", "theta", "V", "Q", "M"});
}

TEST_CASE("a line is printed only if an answer needs it, and only once") {
  Worksheet sheet({}, {});
  const OpenStep answers = sheet.group();
  const OpenStep step = answers.open("vertical.title"_phrase);
  const Quantity span = sheet.given("span"_role, 12, dim::length);
  const Quantity run = step.define("run"_role, dim::length, Formula(span) / 3);
  step.define("radius"_role, dim::length, Formula(span) / 2);
  const Quantity rise = step.define("rise"_role, dim::length, Formula(run) / 4);
  answers.wants(rise);
  answers.wants(run);
  const std::vector<Step> steps = answers.takeSteps();
  REQUIRE(steps.size() == 1);
  Titles names;
  for (const Entry& entry : steps.front().entries) {
    names.push_back(std::get<Line>(entry).result.name.identifier);
  }
  CHECK(names == Titles{"l", "h"});
}

TEST_CASE("questions after the conclusion are still answered") {
  Analysis analysis(halfLoaded());
  analysis.conclude();
  CHECK(answerTo(analysis, Scalar::Moment, atX(4)).value == 100);
}

TEST_CASE("a refused question leaves the others answerable, and names its origin") {
  Analysis analysis(halfLoaded());
  try {
    analysis.find(Query{.effect = {Scalar::Moment, atX(17)}, .origin = Origin{7}});
    FAIL("a section off the span was accepted");
  } catch (const Refused& refused) {
    CHECK(refused.refusals().at(0).origin == Origin{7});
    CHECK(refused.refusals().at(0).reason.phrase.key == "position.off_span");
  }
  CHECK(answerTo(analysis, Scalar::Thrust).value == Value::ratio(400, 3));
}

TEST_CASE("a slip is carried through the rest of the working") {
  const Quantity rightB{"V_B", 50, dim::force};
  Analysis fromB(halfLoaded(), {{rightB, 60, {}}});
  CHECK(answerTo(fromB, Scalar::VerticalA).value == 200 - 60);
  CHECK(answerTo(fromB, Scalar::Thrust).value == 60 * 8 / 3);

  const Quantity rightA{"V_A", 150, dim::force};
  Analysis fromA(halfLoaded(), {{rightA, 160, Side::Left}});
  CHECK(answerTo(fromA, Scalar::VerticalB).value == 200 - 160);
  CHECK(answerTo(fromA, Scalar::Thrust).value == (160 * 8 - 200 * 4) / 3);
}

TEST_CASE("only a symbol that the problem uses takes a letter from the working") {
  Problem problem = halfLoaded();
  problem.symbols = {{"H", Value::symbol("H"), dim::length}};
  Analysis unused(problem);
  CHECK(answerTo(unused, Scalar::Thrust).name.identifier == "H");

  problem.shape.rise = Value::symbol("H");
  Analysis used(problem);
  CHECK(answerTo(used, Scalar::Thrust).name.identifier == "H_prime");
}

TEST_CASE("many loads, summed by a sweep, give the moments of a direct sum") {
  Problem problem = parabola(ArchKind::ThreeHinged, 40, 8);
  constexpr int count = 39;
  for (int x = 1; x <= count; ++x) {
    problem.loads.push_back({PointLoad{.force = 1, .at = atX(x)}});
  }
  problem.loads.push_back({DistributedLoad{.start = 3}});
  Analysis analysis(problem);
  // Equal loads at equal spacings lie on the parabola. Between two, the arch is a beam of span 1
  // that the thrust of the point loads, 25, bends by H·4h/L² × (1/2)² = 1/8.
  CHECK(analysis.find(Query{{Scalar::Moment}, Query::Kind::Max}).at(0).quantity.value == 0);
  CHECK(analysis.find(Query{{Scalar::Moment}, Query::Kind::Min}).at(0).quantity.value ==
        Value::ratio(-1, 8));
  CHECK(answerTo(analysis, Scalar::Moment, atX(Value::ratio(25, 2))).value == Value::ratio(-1, 8));
  CHECK_NOTHROW(analysis.conclude());
}

} // namespace
} // namespace intrados::test
