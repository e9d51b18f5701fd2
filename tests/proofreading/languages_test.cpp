// Every example in every other language: as sound as in English, and with no English left.

#include "lang/report/document/compose.hpp"
#include "lang/report/wording/catalog.hpp"
#include "tests/proofreading/reader/proofreader.hpp"
#include "tests/report/problems.hpp"
#include "tests/support/catch.hpp"

#include <algorithm>

namespace intrados::test {
namespace {

using Words = std::set<std::string>;

/// The runs of three or more small ASCII letters, with any capital before them.
void addWords(std::string_view text, Words& words) {
  const auto isSmall = [](char letter) { return letter >= 'a' && letter <= 'z'; };
  for (std::size_t at = 0; at < text.size(); ++at) {
    std::size_t end = at + (text[at] >= 'A' && text[at] <= 'Z' ? 1 : 0);
    const std::size_t firstSmall = end;
    while (end < text.size() && isSmall(text[end])) {
      ++end;
    }
    if (end >= firstSmall + 3) {
      words.emplace(text.substr(at, end - at));
    }
    at = std::max(end, at + 1) - 1;
  }
}

/// What a report may hold: the words of its catalog outside any marks, and those of mathematics.
Words wordsOf(const check::Language& language) {
  Words words{"sin", "cos", "tan",    "sec",    "sinh",   "cosh",  "tanh", "exp",
              "max", "min", "arctan", "arccos", "arcsin", "abs",   "kip",  "ksi",
              "psi", "lbf", "rad",    "asinh",  "acosh",  "tonne", "sqrt"};
  const report::Catalog& catalog = report::catalogOf(language);
  for (const std::string_view key : catalog.keys()) {
    std::string text(catalog.find(key, 1).value_or(""));
    text += ' ';
    text += catalog.find(key, 2).value_or("");
    for (std::size_t open = 0; (open = text.find_first_of("[{")) != std::string::npos;) {
      text.erase(open, text.find_first_of("]}", open) - open + 1);
    }
    addWords(text, words);
  }
  return words;
}

Words wordsIn(const report::Article& article) {
  Words words;
  for (const Passage& passage : pageOf(article)) {
    // Letters side by side in a formula are no word.
    std::string prose = passage.text;
    for (const report::Math& math : passage.maths) {
      const std::string printed = report::toUnicode(math);
      if (const std::size_t at = prose.find(printed);
          at != std::string::npos && printed.size() > 2) {
        prose.replace(at, printed.size(), " ");
      }
      for (const report::Math::Token token : math) {
        addWords(token.kind == report::Math::Kind::Word ? token.text : "", words);
      }
    }
    addWords(prose, words);
    if (const auto* picture = passage.as<report::Picture>()) {
      addWords(picture->scene.value_or(report::Scene()).description, words);
    }
  }
  return words;
}

TEST_CASE("every example passes the proofreader in each language, with no English left") {
  for (const check::Language& language : check::languages().subspan(1)) {
    const Words own = wordsOf(language);
    for (lower::SolvedProblem problem : solvedExamples()) {
      INFO(language.name << ": " << problem.title);
      problem.locale.language = &language;
      problem.text.clear();
      const report::Article article =
          report::compose(problem, {.artwork = report::Artwork::Scenes});
      for (const Breach& breach : proofread(article)) {
        FAIL_CHECK(breach.rule << ": " << breach.place);
      }
      const report::InLocale locale({&language, check::DecimalMark::Point});
      std::vector<std::string> foreign;
      std::ranges::set_difference(wordsIn(article), own, std::back_inserter(foreign));
      CAPTURE(foreign);
      CHECK(foreign.empty());
    }
  }
}

} // namespace
} // namespace intrados::test
