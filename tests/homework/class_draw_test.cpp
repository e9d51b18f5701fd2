#include "lang/variants/class_draw.hpp"
#include "lang/variants/first_variants.hpp"
#include "tests/homework/support.hpp"

#include <set>

namespace intrados::homework {
namespace {

using namespace variants;

const std::string pointLoaded = "arch three-hinged parabolic\nspan L\nrise 4 m\n"
                                "load point P at 4 m\nfind H\n";

const std::string sharedSpan =
    "let L = one of 16 m, 20 m, 24 m\n"
    "problem \"One\"\nlet P = random 10 kN to 40 kN step 10 kN\n" +
    pointLoaded + "problem \"Two\"\nlet P = random 10 kN to 50 kN step 10 kN\n" + pointLoaded;

std::size_t distinctSheets(const Assignment& assignment) {
  return std::set(assignment.variants.begin(), assignment.variants.end()).size();
}

} // namespace

// Homework that has been handed out must come out the same again, so these never change. They
// were computed from the definition in docs/homework.md by a separate program.
TEST_CASE("the draws of a seed are pinned") {
  const std::string text = "let L = random 16 m to 24 m step 2 m\n"
                           "let P = one of 40 kN, 60 kN, 80 kN\n"
                           "require abs(L - 18 m) > 1 m\n";
  CHECK(distinctVariants(assigned(text + pointLoaded, 6).variants, 0) ==
        std::vector<check::Choices>{{0, 1}, {4, 0}, {0, 0}, {3, 0}, {3, 1}, {2, 2}});
  CHECK(assigned(sharedSpan, 6).variants == std::vector<StudentVariant>{{{2, 0}, {2, 2}},
                                                                        {{1, 3}, {1, 1}},
                                                                        {{0, 1}, {0, 2}},
                                                                        {{2, 3}, {2, 1}},
                                                                        {{1, 2}, {1, 4}},
                                                                        {{0, 3}, {0, 0}}});
}

TEST_CASE("draws depend on the seed, but not on the threads or on later students") {
  const std::string ownSpan =
      tenSpans + "let P = random 1 kN to 4 kN step 1 kN\nrequire H < 1.6 kN\n" + pointLoaded;
  const std::string text = GENERATE(true, false) ? sharedSpan : ownSpan;
  const std::vector<StudentVariant> all = assigned(text, 70, 7, 4).variants;
  CHECK(assigned(text, 70, 7, 1).variants == all);
  CHECK(assigned(text, 70, 8, 4).variants != all);
  for (const std::size_t fewer : {1U, 2U, 13U, 31U, 69U}) {
    CHECK(std::ranges::equal(assigned(text, fewer, 7).variants, std::span(all).first(fewer)));
  }
}

TEST_CASE("variants are distinct while the ranges allow, with a warning after") {
  const Assignment enough = assigned(tenSpans + halfLoaded, 10);
  CHECK(distinctSheets(enough) == 10);
  CHECK(warnOfRepeats(enough.file.problems, enough.variants).empty());

  const Assignment tooMany = assigned(tenSpans + halfLoaded, 11);
  CHECK(distinctSheets(tooMany) == 10);
  const auto warnings = warnOfRepeats(tooMany.file.problems, tooMany.variants);
  REQUIRE(warnings.size() == 1);
  CHECK(warnings[0].message == "11 students share 10 distinct variants of this problem");
}

TEST_CASE("sheets stay distinct after each problem has run out") {
  // There are 3 × 4 × 5 of them.
  CHECK(distinctSheets(assigned(sharedSpan, 60)) == 60);
  CHECK(distinctSheets(assigned(sharedSpan, 70)) == 60);
}

TEST_CASE("a value listed twice is one variant") {
  const Assignment set = assigned("let L = one of 16 m, 16 m, 16 m, 20 m\n" + halfLoaded, 2);
  CHECK(set.solve(0, 0).drawn[0].text != set.solve(1, 0).drawn[0].text);
}

TEST_CASE("a file with nothing random gets a warning") {
  const Assignment set = assigned("let L = 16 m\n" + halfLoaded, 2);
  CHECK(has(warnOfRepeats(set.file.problems, set.variants).at(0).message, "nothing in this file"));
}

TEST_CASE("a draw that breaks a requirement or has no solution is drawn again") {
  const auto spansOf = [](const std::string& extra) {
    const Assignment set = assigned(tenSpans + halfLoaded + extra, 10);
    std::set<std::size_t> spans;
    for (const StudentVariant& variant : set.variants) {
      spans.insert(12 + 2 * variant[0][0]);
    }
    return spans;
  };
  // H = 25 L²/48.
  CHECK(spansOf("require H < 150 kN\n") == std::set<std::size_t>{12, 14, 16});
  CHECK(spansOf("load point 1 kN at 27 m\n") == std::set<std::size_t>{28, 30});
}

TEST_CASE("a shared value is drawn again for the sake of any problem") {
  for (const StudentVariant& variant : assigned(sharedSpan + "require L > 22 m\n", 8).variants) {
    CHECK(variant[0][0] == 2);
  }
}

TEST_CASE("a requirement that cannot be met is an error at its line") {
  const std::string wide = "let L = random 10 m to 30 m step 0.001 m\n" + halfLoaded + "find H\n";
  const std::string requirement = GENERATE("require L > 40 m\n", "require H < 0 kN\n");
  const std::string refusal = refusalOf([&] { assigned(wide + requirement, 300); });
  CHECK(has(refusal, "set.arch:7:"));
  CHECK(has(refusal, "no draw was found that meets this requirement"));
}

TEST_CASE("one run reports every problem that cannot be drawn or solved") {
  const std::string text = "problem \"One\"\n" + tenSpans + halfLoaded + "require L > 40 m\n" +
                           "problem \"Two\"\n" + tenSpans + halfLoaded + "find M(50 m)\n" +
                           "problem \"Three\"\nlet L = 16 m\n" + halfLoaded + "find M(50 m)\n";
  const std::string refusal = refusalOf([&] { assigned(text, 3); });
  CHECK(has(refusal, "set.arch:7:"));
  CHECK(has(refusal, "set.arch:14:"));
  CHECK(has(refusal, "set.arch:21:"));
}

TEST_CASE("a preview is the first student's variant") {
  const Assignment set = assigned(sharedSpan, 1, 9);
  const FirstVariants variants(set.file.problems, 9, checkedDraws);
  CHECK(variants.countOf(1) == checkedDraws);
  CHECK(variants.solve(1).solved->results[0].number == set.solve(0, 1).results[0].number);
}

TEST_CASE("a problem that cannot be drawn does not hide the others from a preview") {
  const check::CheckedFile file = loaded(sharedSpan + "require P > 90 kN\n");
  const FirstVariants variants(file.problems, 1);
  CHECK(variants.solve(0).solved);
  CHECK_FALSE(variants.solve(1).failures.empty());
}

TEST_CASE("the number of variants is limited") {
  std::string text = "let L = 16 m\n";
  for (int problem = 0; problem < 10; ++problem) {
    text += "problem \"Fixed\"\n" + halfLoaded + "find H\n";
  }
  CHECK(assigned(text, 2'500).variants.size() == 2'500);
  CHECK(has(refusalOf([&] { assigned(text + "problem \"More\"\n" + halfLoaded, 2'500); }),
            "more than 25000 variants"));
}

} // namespace intrados::homework
