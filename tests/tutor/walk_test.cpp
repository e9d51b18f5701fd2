#include "tests/tutor/sitting.hpp"

namespace intrados::homework::tutor {
namespace {

using enum Action::Kind;

/// W = 200 kN, V_B = 50 kN, H = 400/3 kN, y = 2.25 m, and M = 50 × 4 − 2.25H = −100 kN·m.
const std::string halfSpan = "let L = 16 m\n" + halfLoaded;
const std::string farMoment = halfSpan + "find M(12 m)\n";

Rules forCredit(const std::string& solution = "after") {
  return readRules({.tries = "2", .hintCost = "10%", .solution = solution});
}

TEST_CASE("the tutor asks for V_B, then H, then y, and stops at the first that is wrong") {
  Sitting student(farMoment);
  student.answer("M(12 m)", "-137");
  CHECK(student.walk() == "asks V_B");
  student.reply("50");
  CHECK(student.walk() == "asks H");
  student.reply("133.3 kN");
  CHECK(student.walk() == "asks y_D");
  student.reply("2.53");
  CHECK(student.walk() == "helps with y_D");
  CHECK_FALSE(student.says("100"));
  CHECK_FALSE(student.says("2.25"));

  student.reply("2.25");
  CHECK(student.says("work M(12 m) again"));
  student.answer("M(12 m)", "100 hogging");
  CHECK(student.walk().empty());
  CHECK(student.says("1 out of 1"));
}

TEST_CASE("hints give the idea, the free body and the equation, and only then the value") {
  Sitting student(farMoment);
  student.answer("M(12 m)", "-137");
  student.reply("50");
  student.reply("150");
  REQUIRE(student.walk() == "helps with H");
  const auto figures = [&] { return occurrences(student.html(), "<svg"); };
  student.takeHint();
  CHECK((student.says("The hinge C carries no moment") && figures() == 0));
  student.takeHint();
  CHECK((figures() == 1 && !student.says("The equation")));
  student.takeHint();
  CHECK(student.says("The equation"));
  CHECK_FALSE(has(student.html(), "133.3"));
  student.takeHint();
  CHECK(student.says("133.33"));
  CHECK(student.walk() == "asks y_D");
  CHECK_FALSE(student.says("100"));
}

TEST_CASE("a free body hides a lever arm that is asked for") {
  Sitting student(halfSpan + "find y(12 m), M(12 m)\n");
  student.act(StartWalk, 1);
  for (int need = 0; need < 3; ++need) {
    student.act(Skip, student.lesson.tutorOf(0).walk().value().target);
  }
  student.takeHint();
  student.takeHint();
  CHECK(student.says("The free body"));
  CHECK_FALSE(student.says("2.25"));
}

TEST_CASE("a line in the letter of an unknown is asked for at a trial value") {
  // H = wL²/16h = 400/h.
  Sitting student("unknown h: length\narch three-hinged parabolic\nspan 16 m\nrise h\n"
                  "load uniform 25 kN/m on left half\ngiven H = 160 kN\nfind h\n");
  student.answer("h", "3.1");
  REQUIRE(student.walk() == "asks H");
  const Walk walk = student.lesson.tutorOf(0).walk().value();
  const double trial = student.exercise().targets()[walk.target].at.at(0).value.toDouble();
  CHECK((student.says("Put h =") && trial != 2.5));
  student.reply(std::to_string(400 / trial));
  CHECK(student.walk() == "helps with h");
}

TEST_CASE("a slip that has a name is named, and starts no walk") {
  Sitting student(farMoment);
  student.answer("M(12 m)", "200");
  CHECK(student.says("The thrust term is left out"));
  CHECK(student.walk().empty());
  CHECK_FALSE(has(student.html(), "100"));
}

TEST_CASE("a slip in an integral is found, and so is one in a function") {
  // Δ = ∫M₀·y·dx = 5PL²h/48 = 83333 kN·m³, δ = 8h²L/15 = 533.33 m³, and M₀ = 50x.
  const std::string twoHinged = "arch two-hinged parabolic\nspan 40 m\nrise 5 m\nI secant\n"
                                "load point 100 kN at crown\nfind H\n";
  Sitting student(twoHinged);
  student.answer("H", "187.5");
  CHECK(student.walk() == "asks Δ");
  student.reply("100000");
  CHECK(student.walk() == "asks M₀");
  CHECK(student.says("Put x = 5 m into your expression"));
  SECTION("the integral") {
    student.reply("250");
    student.reply("2.1875"); // y = 4 × 5 × 5 × 35/40².
    CHECK(student.walk() == "helps with Δ");
  }
  SECTION("the function") {
    student.reply("300");
    student.reply("50");
    CHECK(student.walk() == "helps with M₀");
  }
}

TEST_CASE("a value within the tolerance is still the slip, if it explains the answer") {
  Sitting student(farMoment);
  student.answer("M(12 m)", "-102.6"); // 200 − 134.5 × 2.25.
  student.reply("50");
  student.reply("134.5");
  CHECK(student.walk() == "helps with H");
  CHECK(student.says("far enough out to spoil"));
}

TEST_CASE("an answer is shown as it is read, and one that cannot be read costs no try") {
  Sitting student(halfSpan + "find H\n", forCredit());
  student.type(0, "0,12 MN");
  CHECK(student.says("Read as 120 kN"));
  student.type(0, "1,200");
  CHECK(student.says("Read as either"));
  for (const char* unread : {"12 +", "133.3 m", "<b>", " "}) {
    student.answer("H", unread);
    CHECK(student.question(0).tries == 0);
    CHECK_FALSE(has(student.html(), "<b>"));
  }
  // Words round a number must not buy a free look at whether it is right.
  student.answer("H", "about 120 kN");
  student.answer("H", "about 120 kN ");
  CHECK(student.question(0).tries == 1);
}

TEST_CASE("a formula is typeset as it is read, with the symbols that may be used") {
  Sitting student("symbol l, h: length\nsymbol w: force/length\narch three-hinged parabolic\n"
                  "span l\nrise h\nload uniform w on left half\nfind H\n");
  CHECK(student.says("You may use l, h and w"));
  student.type(0, "wl²/16h");
  CHECK(has(student.html(), "<mfrac>"));
  student.act(CheckValues);
  CHECK(student.says("1 out of 1"));
}

TEST_CASE("tries run out, and hints take their share") {
  Sitting student(halfSpan + "find V_B, H\n", forCredit());
  student.answer("V_B", "61");
  student.answer("V_B", "62");
  student.answer("V_B", "50");
  CHECK((student.says("Correct") && student.question(0).mark == 0));
  CHECK_FALSE(student.act(Steps, 0, 1));

  student.act(StartWalk, 1);
  student.takeHint();
  student.takeHint();
  CHECK_FALSE(student.act(Hint, 1, 2)); // A second click on the same button.
  student.answer("H", "133.3");
  CHECK(student.lesson.score().percent() == 40);
  CHECK(student.lesson.score().isFinal);
  CHECK(student.act(Steps, 0, 1));
  CHECK(occurrences(student.html(), "<section") == 1);
  CHECK_FALSE(student.act(StartAgain));
}

TEST_CASE("a question that the walk asks for uses its own tries") {
  Sitting student(halfSpan + "find H, M(12 m)\n", forCredit());
  student.answer("M(12 m)", "-137");
  student.reply("50");
  student.reply("133.3");
  CHECK(student.question(0) == QuestionRecord{.tries = 1, .mark = fullMark, .isOver = true});
}

TEST_CASE("the lecturer says whether the solution opens") {
  Sitting closed(halfSpan + "find V_B\n", forCredit("never"));
  closed.act(StartWalk, 0);
  closed.reply("200");
  CHECK((closed.takeHint() && closed.takeHint() && closed.takeHint() && !closed.takeHint()));
  closed.answer("V_B", "61");
  closed.answer("V_B", "62");
  CHECK_FALSE((closed.act(Steps, 0, 1) || closed.says("50")));

  Sitting open(halfSpan + "find V_B\n", forCredit("always"));
  CHECK(open.act(Steps, 0, 1));
  open.answer("V_B", "50");
  CHECK(open.lesson.score().percent() == 0);
}

TEST_CASE("a diagram is checked by its key ordinates, and then laid over the true one") {
  // M = ±wL²/64 at the quarter points.
  Sitting student(halfSpan + "find diagram(M)\n");
  student.answerDiagram(0, {"0", "100", "0", "", "0"});
  CHECK(student.question(0).tries == 0);
  student.answerDiagram(0, {"0", "100", "0", "100", "0"});
  CHECK((student.says("The sign is flipped") && student.says("0.67 out of 1")));
  CHECK_FALSE(student.says("over the true diagram"));
  SECTION("once it is right") {
    student.answerDiagram(0, {"0", "100", "0", "-99.5", "0"});
    CHECK((student.says("over the true diagram") && student.says("1 out of 1")));
  }
  SECTION("or on request") {
    student.act(ShowDiagram, 0);
    CHECK((student.says("over the true diagram") && student.says("0.67 out of 1")));
  }
}

TEST_CASE("an influence line is asked on both sides of its jump") {
  // The beam's shear at a is −a/L just left of it, and 1 − a/L just right.
  Sitting student("arch three-hinged parabolic\nspan 20 m\nrise 4 m\nfind influence(Q0(5 m))\n");
  CHECK((student.says("Just left of ξ = 5 m") && student.says("Just right of ξ = 5 m")));
  CHECK_FALSE(student.says("not checked"));
  std::vector<std::string> ordinates{"0", "-1/4", "3/4", "0"};
  if (student.says("At C")) {
    ordinates.insert(ordinates.end() - 1, "1/2");
  }
  student.answerDiagram(0, ordinates);
  CHECK(student.says("1 out of 1"));
}

TEST_CASE("what cannot be checked is said not to be, and is no part of the score") {
  Sitting student(halfSpan + "find H, M(x), thrust-line, diagram(M)\n");
  CHECK(student.says("are not checked here"));
  CHECK((student.says("The line of thrust") && student.says("The expression for M")));
  student.answer("H", "133.3");
  CHECK(student.says("1 out of 2"));
}

} // namespace
} // namespace intrados::homework::tutor
