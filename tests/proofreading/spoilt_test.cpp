// The proofreader finds each sort of fault, when one is put into a sound solution.

#include "lang/report/document/compose.hpp"
#include "lang/report/typeset/inline_math.hpp"
#include "tests/proofreading/reader/proofreader.hpp"
#include "tests/report/problems.hpp"
#include "tests/support/catch.hpp"

#include <algorithm>

namespace intrados::test {
namespace {

using report::Article;
using report::Math;
using report::readMath;
using report::Working;
using Rules = std::set<std::string>;

Article articleOf(const lower::SolvedProblem& problem) {
  return report::compose(problem, {.artwork = report::Artwork::Scenes});
}

Article bySimpson() {
  return articleOf(solvedText("arch two-hinged parabolic\nspan 32 m\nrise 8 m\nI 0.01 m^4\n"
                              "integrate by simpson 8\nload point 100 kN at 8 m\nfind H, max(M)"));
}

Rules rulesBrokenBy(const Article& article) {
  Rules rules;
  for (const Breach& breach : proofread(article)) {
    rules.insert(breach.rule);
  }
  return rules;
}

template <typename Sort> Sort& firstIn(Article& article) {
  for (report::Section& step : article.steps) {
    for (report::Block& block : step.blocks) {
      if (auto* found = std::get_if<Sort>(&block)) {
        return *found;
      }
    }
  }
  throw std::logic_error("the solution has no such block");
}

Math number(std::string_view digits) { return Math(Math::Kind::Number, digits); }
Math name(std::string_view identifier) { return Math(Math::Kind::Name, identifier); }

Rules withInFirstStep(const std::vector<report::Block>& blocks) {
  Article article = bySimpson();
  std::ranges::copy(blocks, std::back_inserter(article.steps.front().blocks));
  return rulesBrokenBy(article);
}

TEST_CASE("the proofreader finds nothing in any example") {
  for (const lower::SolvedProblem& problem : solvedExamples()) {
    for (const Breach& breach : proofread(articleOf(problem))) {
      FAIL_CHECK(problem.title << ": " << breach.rule << ": " << breach.place);
    }
  }
  CHECK(rulesBrokenBy(bySimpson()).empty());
}

TEST_CASE("a cell must follow from its row, and a sum from its column") {
  Article article = bySimpson();
  auto& rows = firstIn<report::Grid>(article).rows;
  rows.back().back() = {number("975.35")};
  CHECK(rulesBrokenBy(article).contains("sum"));
  CHECK_FALSE(rulesBrokenBy(article).contains("cell"));
  rows.at(1).back() = {number("161.25")};
  CHECK(rulesBrokenBy(article).contains("cell"));
}

TEST_CASE("a symbol must be defined, and a value used") {
  const Math stray = name("V_A").equate(name("K")).equate(number("75"));
  CHECK(withInFirstStep({Working{.math = stray}}) == Rules{"undefined"});
  CHECK(withInFirstStep({Working{.math = name("K").equate(number("4321"))}}) == Rules{"unused"});
}

TEST_CASE("nothing may stand twice") {
  const Working line{.math = name("V_A").equate(readMath("100 − 25")).equate(number("75"))};
  CHECK(withInFirstStep({line, line}) == Rules{"line twice"});
  const report::Paragraph words{
      {"The supports are level, so the thrust has no moment about them."}};
  CHECK(withInFirstStep({words, words}) == Rules{"sentence twice"});
}

TEST_CASE("numbers must come from the page, with no minus of a minus") {
  const auto line = [](std::string_view arithmetic) {
    return Working{.math = name("V_A").equate(readMath(arithmetic)).equate(number("75"))};
  };
  CHECK(withInFirstStep({line("4275/57")}) == Rules{"digits from nowhere"});
  CHECK(withInFirstStep({line("50 − (−25)")}) == Rules{"minus of a minus"});
}

TEST_CASE("a check must be able to fail, and an answer must have been worked") {
  Article article = bySimpson();
  const Math idle = name("H").add(Math::Kind::Minus).add(name("H")).equate(number("0"));
  article.steps.back().blocks.emplace_back(Working{.math = idle, .ticked = true});
  CHECK(rulesBrokenBy(article) == Rules{"idle check"});
  article = bySimpson();
  article.answers.emplace_back(Working{.math = name("R_A").equate(number("93.499"))});
  CHECK(rulesBrokenBy(article) == Rules{"answer not worked"});
}

TEST_CASE("the problem's figure must have each datum, as the text has it") {
  Article article = bySimpson();
  auto& labels = std::get<report::Picture>(article.introduction.at(1)).scene.value().labels;
  const auto load = std::ranges::find_if(
      labels, [](const report::Label& label) { return namesIn(label.text).contains("P"); });
  REQUIRE(load != labels.end());
  load->text = name("P").equate(number("110")).add(Math::Kind::Unit, "kN");
  CHECK(rulesBrokenBy(article) == Rules{"label"});
  labels.erase(load);
  CHECK(rulesBrokenBy(article) == Rules{"datum not drawn"});
}

} // namespace
} // namespace intrados::test
