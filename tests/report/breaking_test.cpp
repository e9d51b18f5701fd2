#include "lang/report/document/compose.hpp"
#include "lang/report/typeset/inline_math.hpp"
#include "lang/report/typeset/output/mathml.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include "lang/report/writers/breaking.hpp"
#include "tests/report/problems.hpp"
#include "tests/support/catch.hpp"

namespace intrados::test {
namespace {

/// Whether each element that the markup opens is closed by it, in order.
bool isWellNested(std::string_view markup) {
  std::vector<std::string_view> open;
  for (std::size_t at = markup.find('<'); at != std::string_view::npos;
       at = markup.find('<', at + 1)) {
    const std::string_view tag = markup.substr(at + 1, markup.find('>', at) - at - 1);
    if (tag.starts_with('/')) {
      if (open.empty() || open.back() != tag.substr(1)) {
        return false;
      }
      open.pop_back();
    } else if (!tag.ends_with('/')) {
      open.push_back(tag.substr(0, tag.find(' ')));
    }
  }
  return open.empty();
}

void checkPieces(const report::Math& math, std::size_t width) {
  INFO(toUnicode(math) << " in " << width);
  std::string rejoined;
  bool whole = true;
  for (const report::Math& stage : stagesOf(math)) {
    for (const report::Math& piece : piecesOf(stage, width)) {
      std::string markup;
      appendMathMl(markup, piece, report::Fractions::Stacked);
      whole = whole && isWellNested(markup);
      rejoined += toUnicode(piece);
    }
  }
  CHECK(whole);
  CHECK(rejoined == toUnicode(math));
}

TEST_CASE("at any width, each piece of each example's working can be set alone") {
  std::size_t count = 0;
  for (const lower::SolvedProblem& problem : solvedExamples()) {
    const report::Article article = report::compose(problem, {});
    for (const report::Section& step : article.steps) {
      for (const report::Block& block : step.blocks) {
        if (const auto* working = std::get_if<report::Working>(&block)) {
          checkPieces(working->math, 4 + (count++ % 31));
        }
      }
    }
  }
  CHECK(count > 500);
}

TEST_CASE("the maths of a wording can be cut inside a raised bracket") {
  checkPieces(report::readMath("(a + b·c)²·(d − e)³/f"), 2);
}

} // namespace
} // namespace intrados::test
