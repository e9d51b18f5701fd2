#include "lang/check/answer.hpp"
#include "tests/language/helpers.hpp"

namespace intrados::testing {
namespace {

const std::string drawnArch = "let L = random 16 m to 25 m step 2 m\n"
                              "problem \"Drawn\"\n"
                              "let P = one of 40 kN, 9 kip, L*5 kN/m\n"
                              "require L < 24 m\n"
                              "require H < 100 kN\n"
                              "text \"Span {L}, {{or}} {L as cm};\"\n"
                              "text \"load {P}.\"\n"
                              "arch three-hinged parabolic\nspan L\nrise 4 m\n"
                              "load point P at crown\nfind H\n";

TEST_CASE("a problem lists its variables, the shared ones first") {
  const auto variables = checkedText(drawnArch).variables;
  REQUIRE(variables.size() == 2);
  CHECK((variables[0].name == "L" && variables[0].choiceCount == 5 && variables[0].shared));
  CHECK((variables[1].name == "P" && variables[1].choiceCount == 3 && !variables[1].shared));
}

TEST_CASE("choices count up a range and along a list") {
  const check::CheckedProblem problem = checkedText(drawnArch);
  const auto texts = [&](const check::Choices& choices) {
    const auto drawn = lower::drawnValues(problem, choices);
    return drawn.at(0).text + ", " + drawn.at(1).text;
  };
  CHECK(texts({0, 0}) == "16 m, 40 kN");
  CHECK(texts({4, 1}) == "24 m, 9 kip");
  CHECK(texts({1, 2}) == "18 m, 90 kN");
  CHECK(solvedText(drawnArch, {.choices = {2, 0}}).results.at(0).number == 50);
}

TEST_CASE("a range may end where an earlier variable says") {
  const check::CheckedProblem problem = checkedText(
      "let L = one of 16 m, 24 m, 20 m\nlet a = random 2 m to L/2 step 2 m\n" + bareArch);
  CHECK(problem.variables.at(1).choiceCount == 6);
  CHECK_FALSE(lower::brokenRequirement(problem, {0, 3}));
  CHECK(lower::brokenRequirement(problem, {0, 4}));
  CHECK_FALSE(lower::brokenRequirement(problem, {1, 5}));
}

TEST_CASE("a requirement is tried before solving unless it names a result") {
  const check::CheckedProblem problem = checkedText(drawnArch);
  CHECK(lower::brokenRequirement(problem, {4, 0})->location().line == 4);
  CHECK_FALSE(lower::brokenRequirement(problem, {2, 2}));
  const lower::Outcome outcome = lower::solve(problem, {.choices = {2, 2}});
  CHECK_FALSE(outcome.solved);
  CHECK(outcome.brokenRequirement->location().line == 5);
}

TEST_CASE("placeholders keep the unit that they were written in") {
  std::string text;
  for (const lower::TextPiece& piece : solvedText(drawnArch, {.choices = {1, 1}}).text) {
    const auto* shown = std::get_if<lower::Shown>(&piece);
    text += shown == nullptr ? std::get<std::string>(piece)
                             : std::to_string(*shown->number.toInteger()) + '_' + shown->unit.name;
  }
  CHECK(text == "Span 18_m, {or} 1800_cm; load 9_kip.");
}

TEST_CASE("a title comes through as typed") {
  const std::string title = R"(<b> 50% & $5 \input{x} a_b Müller's "big" #1 arch)";
  CHECK(checkedText("problem \"" + title + "\" # a note\n" + bareArch).title == title);
  CHECK(checkedText(R"(problem "a \"b\"")" + ('\n' + bareArch)).title == R"(a "b")");
}

TEST_CASE("values in other units are listed with their factors") {
  const auto conversions = solvedText("arch two-hinged parabolic\nspan 60 m\nrise 6 m\nE 1e4 MPa\n"
                                      "I 6e5 cm^4\nload point 40 kN at crown\nfind dy(crown)\n")
                               .conversions;
  REQUIRE(conversions.size() == 2);
  CHECK((conversions[0].quantity.name == "E" && conversions[0].factor == 1000));
  CHECK((conversions[1].unit.name == "cm^4" && conversions[1].number == 600'000));
  CHECK(conversions[1].quantity.value == Value::ratio(6, 1000));
  CHECK(solvedText(loadedArch).conversions.empty());
}

TEST_CASE("an expression of results has a step of its own, before the check") {
  const lower::SolvedProblem solved = solvedText(loadedArch + "find H/V_A\n");
  const std::vector<Step>& steps = solved.derivation.steps;
  const Step& step = steps.at(steps.size() - 2);
  REQUIRE(step.title.phrase.key == "result.expression");
  CHECK(std::get<Line>(step.entries.at(0)).formula.evaluate() == Value::ratio(8, 9));
  CHECK(solved.results.at(0).number == Value::ratio(8, 9));
}

TEST_CASE("two sections in one expression are told apart") {
  const auto steps = solvedText(loadedArch + "find M(4 m) - M(crown)\n").derivation.steps;
  const Formula formula = std::get<Line>(steps.at(steps.size() - 2).entries.at(0)).formula;
  CHECK(formula.operands()[0].quantity().name == "M_D");
  CHECK(formula.operands()[1].operands()[0].quantity().name == "M_C");
}

TEST_CASE("expectations add no steps") {
  CHECK(solvedText(loadedArch + "find V_A\nexpect max(M) = 100 kNm\n").derivation.steps.size() ==
        solvedText(loadedArch + "find V_A\n").derivation.steps.size());
}

TEST_CASE("a failed expectation is told in the unit of its right side") {
  const auto outcome = solvedText(loadedArch + "expect V_A = 0.16 MN\n").expectations.at(0);
  CHECK((!outcome.passed && outcome.unit.name == "MN" && outcome.query == "V_A"));
  CHECK(outcome.found == Value::ratio(15, 100));
  CHECK(outcome.tolerance == Value::ratio(5, 1000));
}

TEST_CASE("a circle can be solved as the parabola through its crown") {
  const std::string circle = "arch three-hinged circular\nradius 5 m\nrise 2 m\nfind y(2 m)\n";
  CHECK(solvedText(circle).results.at(0).number == sqrt(Value(21)) - 3);
  CHECK(solvedText(circle, {.circleAsParabola = true}).results.at(0).number == Value::ratio(3, 2));
}

TEST_CASE("a typed answer is read into the working units") {
  const check::CheckedProblem problem =
      checkedText("symbol w: force/length\nsymbol l: length\nlet k = 2\n" + loadedArch);
  const auto valueOf = [&](std::string_view value, std::string_view unit) {
    return std::get<check::TypedAnswer>(check::readAnswer(problem, {}, value, unit)).value;
  };
  const Value w = Value::symbol("w");
  const Value l = Value::symbol("l");
  CHECK(valueOf("400/3", "kN") == Value::ratio(400, 3));
  CHECK(valueOf("−1500", "N-m") == Value::ratio(-3, 2));
  CHECK(valueOf("3", "KN-m") == 3);
  CHECK(valueOf("2 MN", "") == 2000);
  CHECK(valueOf("2 MN", "kN") == 2000);
  CHECK(valueOf("1", "k") == Value::decimal("4.4482216152605"));
  CHECK(valueOf("90", "°") == Value::pi() / 2);
  CHECK(valueOf("w*l/2", "N") == w * l / 2);
  CHECK(valueOf("5*l + 2", "kN") == 5 * l + 2);
  for (const auto& [value, unit] : {std::pair{"H", "kN"},
                                    {"1/0", ""},
                                    {"", "kN"},
                                    {"2 m", "kN"},
                                    {"3", "furlongs"},
                                    {"9^9^9^9", ""},
                                    {"x", ""}}) {
    INFO(value);
    CHECK(std::holds_alternative<syntax::Diagnostic>(check::readAnswer(problem, {}, value, unit)));
  }
}

} // namespace
} // namespace intrados::testing
