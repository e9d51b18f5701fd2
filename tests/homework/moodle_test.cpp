#include "tests/homework/support.hpp"

namespace intrados::homework {
namespace {

Published forMoodle(const std::string& text, std::size_t students, double tolerance = 0.01) {
  return published(assigned(text, students), {"Week 3/4", std::nullopt, tolerance});
}

std::string_view firstElement(std::string_view xml, const std::string& tag) {
  const std::size_t begin = xml.find('<' + tag);
  return xml.substr(begin, xml.find("</" + tag) - begin);
}

} // namespace

TEST_CASE("Moodle gets one file, with a cloze question for each variant") {
  const std::string problem = tenSpans + halfLoaded + "find H\n";
  const Published set = forMoodle("problem \"A\"\n" + problem + "problem \"B\"\n" + problem, 3);
  CHECK(set.files.size() == 3);
  CHECK(set.warnings.empty());
  const std::string& xml = set.files.at("moodle.xml");
  CHECK(xml.starts_with("<?xml"));
  CHECK(occurrences(xml, "<question type=\"cloze\">") == 6);
  CHECK(occurrences(xml, "<question type=\"category\">") == 2);
  CHECK(has(xml, "$course$/top/Week 3//4/Problem 2"));
}

TEST_CASE("a gap has an absolute tolerance, and its unit stands outside it") {
  const std::string problem = "let L = 16 m\n" + halfLoaded + "find H, M(12 m), V_A as N\n";
  const std::string xml = forMoodle(problem, 1, 0.02).files.at("moodle.xml");
  const std::string_view question = firstElement(xml, "questiontext");
  CHECK(
      has(question, "\\(H\\) = {1:NUMERICAL:=133.3333333:2.66667~%0%-1.2345678901e+99:0} kN</p>"));
  CHECK(has(question, ")\\) = {1:NUMERICAL:=-100:2~%0%-1.2345678901e+99:0} kN·m</p>"));
  CHECK(has(question, "\\) = {1:NUMERICAL:=150000:3000~%0%-1.2345678901e+99:0} N</p>"));
  CHECK(occurrences(question, "133.33") == 1);
  CHECK(has(question, "src=\"@@PLUGINFILE@@/figure-1.svg\""));
  CHECK(has(question, "<file name=\"figure-1.svg\" path=\"/\" encoding=\"base64\">"));
  CHECK(has(firstElement(xml, "generalfeedback"), "133.33"));
}

TEST_CASE("a gap for a small difference allows for rounding, short of a flipped sign") {
  // M = −1.9632, and four figures at each step can give −1.8.
  const std::string xml = forMoodle("arch three-hinged circular\nspan 22 m\nrise 5 m\n"
                                    "load point 80 kN at 8 m\nfind M(4 m)\n",
                                    1)
                              .files.at("moodle.xml");
  const double margin =
      std::stod(xml.substr(xml.find(':', xml.find("NUMERICAL:=-1.963") + 10) + 1));
  CHECK(margin > 0.17);
  CHECK(margin < 1.9632);
}

TEST_CASE("a large file is also written in parts, each whole and within the size") {
  const std::string problem = tenSpans + halfLoaded + "find H\n";
  constexpr std::size_t size = 60'000;
  const Published set =
      published(assigned("problem \"A\"\n" + problem + "problem \"B\"\n" + problem, 8),
                {.format = std::nullopt, .partBytes = size});
  std::size_t parts = 0;
  std::size_t questions = 0;
  for (const auto& [name, xml] : set.files) {
    if (name.starts_with("moodle-")) {
      ++parts;
      questions += occurrences(xml, "type=\"cloze\"");
      CHECK(xml.size() <= size);
      CHECK(xml.find("type=\"category\"") < xml.find("type=\"cloze\""));
      CHECK(xml.ends_with("</quiz>\n"));
    }
  }
  CHECK(parts > 1);
  CHECK(questions == 16);
  CHECK(occurrences(set.files.at("moodle.xml"), "type=\"cloze\"") == 16);
}

TEST_CASE("a value that problems share gets a warning") {
  const Published set =
      forMoodle(tenSpans + halfLoaded + "problem \"A\"\nfind H\nproblem \"B\"\nfind V_A\n", 2);
  CHECK(has(set.warnings.at(0).message, "a shared value does not hold across a quiz"));
}

TEST_CASE("a title cannot open a gap or close the text") {
  const std::string xml =
      forMoodle("problem \"{1:NM:=1} ]]> <b>\"\nlet L = 16 m\n" + halfLoaded + "find H\n", 1)
          .files.at("moodle.xml");
  CHECK(occurrences(firstElement(xml, "questiontext"), "{") == 1);
  CHECK(occurrences(xml, "]]>") == 2);
  CHECK_FALSE(has(xml, "<b>\""));
}

TEST_CASE("a problem in symbols becomes an essay question, with a warning") {
  const Published set = forMoodle("symbol L: length\n" + halfLoaded + "find H\n", 1);
  CHECK(has(set.files.at("moodle.xml"), "<question type=\"essay\">"));
  CHECK(has(set.warnings.at(0).message, "only the answers that are numbers"));
}

} // namespace intrados::homework
