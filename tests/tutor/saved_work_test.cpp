#include "tests/tutor/sitting.hpp"

#include <set>

namespace intrados::homework::tutor {
namespace {

std::string problemOf(const std::string& spans, const std::string& finds = "find V_A, H\n") {
  return "problem \"Half span\"\nlet L = " + spans + '\n' + halfLoaded + finds;
}

TEST_CASE("new numbers are for one problem, and differ from the last") {
  // Two of the three choices are the same span.
  Sitting student(problemOf("one of 16 m, 20 m, 16 m") + problemOf("random 30 m to 90 m step 1 m"));
  student.lesson.tutorOf(1).type(0, "12");
  const ProblemRecord other = student.lesson.records()[1];
  for (int again = 0; again < 20; ++again) {
    const std::string last = student.exercise().solved().drawn.front().text;
    student.answer("H", "1");
    student.act(Action::Kind::StartAgain);
    CHECK(student.exercise().solved().drawn.front().text != last);
    CHECK(student.lesson.records()[0].targets.empty());
  }
  CHECK(student.lesson.records()[1].choices == other.choices);
  CHECK(student.lesson.records()[1].targets == other.targets);
}

TEST_CASE("each student's numbers come from their id and the seed") {
  Lesson lesson(loaded(problemOf("random 10 m to 9000 m step 0.01 m")), {});
  const auto choicesOf = [&](std::uint64_t seed, const std::string& id) {
    lesson.resume("", seedOfStudent(seed, id));
    return lesson.records()[0].choices;
  };
  std::set<check::Choices> seen{choicesOf(2, "s0")};
  for (int student = 0; student < 20; ++student) {
    seen.insert(choicesOf(1, "s" + std::to_string(student)));
  }
  CHECK(seen.size() == 21);
  CHECK(seen.contains(choicesOf(1, "s7")));
}

TEST_CASE("any text is saved in plain characters, and comes back") {
  Sitting student(problemOf("16 m"));
  const std::string typed = "~;,:%_ \"'\\<θ²> + 1";
  student.type(0, typed);
  const std::string saved = writeWork(student.lesson.records());
  CHECK(saved.find_first_of("\"'\\<>& +") == std::string::npos);
  CHECK(std::ranges::all_of(saved, [](char byte) { return byte > ' ' && byte <= '~'; }));
  CHECK(readWork(saved).at(0)->targets.at(0).typed == typed);
}

TEST_CASE("the first format of saved work is still read") {
  const ProblemRecord expected{
      .choices = {2, 35},
      .fingerprint = 37,
      .questions = {{1, 0, fullMark, true}, {2, 1}},
      .targets = {{0, {"150", "150", Verdict::Right}},
                  {1, {"3 kN", "-3", Verdict::Wrong, Mistake::SignFlipped, Standing::ToRework, 2}}},
      .walkFrom = 1};
  CHECK(readWork("1~11;3,10;;2;1::rs:1,2:1;1:1::::150,2:2:1:1:2:-3:.3_kN;!").at(0) == expected);
}

TEST_CASE("work that is cut short keeps its whole problems, and says that the rest is lost") {
  Sitting student(problemOf("16 m") + problemOf("20 m"));
  student.answer("V_A", "150");
  student.lesson.tutorOf(1).type(0, "12");
  const std::string saved = writeWork(student.lesson.records());
  const std::size_t second = saved.rfind('~');
  for (std::size_t length = 3; length < saved.size(); ++length) {
    const bool isLost = student.lesson.resume(saved.substr(0, length), 1);
    CHECK(isLost == (length != second && length != second + 1));
    CHECK(student.lesson.score().earned == (length >= second ? 1 : 0));
  }
}

TEST_CASE("work follows its problem through an edit, unless the answers change") {
  Sitting student(problemOf("16 m") + problemOf("20 m"));
  student.answer("V_A", "150");
  const std::string saved = writeWork(student.lesson.records());

  Lesson moved(loaded(problemOf("24 m") + problemOf("16 m") + "text \"Reworded.\"\n"), {});
  CHECK_FALSE(moved.resume(saved, 1));
  CHECK(scoreOf(moved.tutorOf(1)).earned == 1);

  Lesson changed(loaded(problemOf("18 m") + problemOf("20 m")), {});
  CHECK(changed.resume(saved, 1));
  CHECK(changed.score().earned == 0);
}

TEST_CASE("the marks outlast the texts where a site has little room") {
  std::string file;
  for (int problem = 0; problem < 12; ++problem) {
    file += problemOf(std::to_string(16 + (4 * problem)) + " m");
  }
  Lesson lesson(loaded(file), readRules({}));
  lesson.resume("", 1);
  for (std::size_t problem = 0; problem < 12; ++problem) {
    // V_A = 3wL/8.
    lesson.tutorOf(problem).type(0, "3*25*L/8 * kN/m");
    lesson.tutorOf(problem).type(1, std::string(300, '(') + "+");
    lesson.act(problem, {Action::Kind::CheckValues});
  }
  const std::vector<ProblemRecord> whole = lesson.records();
  REQUIRE(writeWork(whole).size() > scormRoom);
  for (const std::size_t room : {scormRoom, std::size_t{600}, std::size_t{280}}) {
    const std::string saved = writeWorkWithin(whole, room, 4);
    CHECK(saved.size() <= room);
    CHECK_FALSE(lesson.resume(saved, 2));
    CHECK(lesson.score().percent() == 50);
    CHECK(lesson.records()[11].questions[0].tries == 1);
    CHECK(lesson.tutorOf(4).recordOf(1).typed.empty() == (room < 600));
  }
}

} // namespace
} // namespace intrados::homework::tutor
