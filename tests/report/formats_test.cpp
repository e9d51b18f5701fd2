#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/letters/escape_latex.hpp"
#include "tests/report/problems.hpp"
#include "tests/support/catch.hpp"

namespace intrados::test {
namespace {

using report::Extent;
using report::Format;

constexpr std::string_view halfSpanArch = "arch three-hinged parabolic\nspan 16 m\nrise 3 m\n"
                                          "load uniform 25 kN/m on left half\n";

lower::SolvedProblem halfSpan(const std::string& more = "find H\n") {
  return solvedText(std::string(halfSpanArch) + more);
}

bool holds(const std::string& text, std::string_view part) {
  return text.find(part) != std::string::npos;
}

TEST_CASE("a title, a heading and a wording come out as typed in every format") {
  const std::string typed = R"(<b> 50% & $5 \input{x} a_b "Müller")";
  const auto [format, written] = GENERATE(table<Format, std::string>({
      {Format::Text, R"(<b> 50% & $5 \input{x} a_b "Müller")"},
      {Format::Markdown, R"(\<b\> 50% \& \$5 \\input{x} a\_b "Müller")"},
      {Format::Html, R"(&lt;b&gt; 50% &amp; $5 \input{x} a_b &quot;Müller&quot;)"},
      {Format::Latex, R"(\textless{}b\textgreater{} 50\% \& \$5 \textbackslash{}input\{x\} a\_b )"
                      R"(\textquotedbl{}M\"{u}ller\textquotedbl{})"},
      {Format::Json, R"(<b> 50% & $5 \\input{x} a_b \"Müller\")"},
  }));
  lower::SolvedProblem problem = halfSpan();
  problem.title = typed;
  problem.text = {typed};
  const std::string text = report::render(problem, {.format = format, .heading = typed}).text;
  CHECK(splitAt(text, written).size() == 4);
}

TEST_CASE("control characters and broken UTF-8 never reach the output") {
  const std::string hostile = "a\x1b[2J\xc2\x9b\xff";
  CHECK(report::escapeTerminal(hostile) == "a [2J \uFFFD");
  CHECK(report::escapeXml(hostile) == "a [2J \uFFFD");
  CHECK(report::quoteJson("a\x1b\n") == R"("a\u001b\u000a")");
}

TEST_CASE("LaTeX gets ASCII for any text") {
  CHECK(report::escapeLatex("Łódź θ² --") ==
        R"(\L{}\'{o}d\'{z} \ensuremath{\theta}\textsuperscript{2} -\kern0pt{}-)");
  CHECK(report::escapeLatex("u\u0308") == R"(\"{u})");
  CHECK(holds(report::escapeLatex("拱"), "U+62F1"));
}

TEST_CASE("a Markdown paragraph never turns into a list") {
  lower::SolvedProblem problem = halfSpan();
  problem.text = {"1. An arch"};
  CHECK(holds(reportOf(problem, Format::Markdown), "\n1\\. An arch"));
}

TEST_CASE("a report can be cut down to its problem or its answers") {
  const Format format =
      GENERATE(Format::Text, Format::Markdown, Format::Html, Format::Latex, Format::Json);
  const lower::SolvedProblem problem = halfSpan();
  const std::string sheet = reportOf(problem, format, Extent::ProblemOnly);
  CHECK(holds(sheet, "Find "));
  CHECK_FALSE(holds(sheet, "133.33"));
  const std::string answers = reportOf(problem, format, Extent::AnswersOnly);
  CHECK(holds(answers, "133.33"));
  CHECK_FALSE(holds(answers, "Find "));
  CHECK_FALSE(holds(answers, "1. "));
}

TEST_CASE("JSON gives a result in its unit, in SI and exactly") {
  const std::string json = reportOf(halfSpan("find H, M(4 m) as N*m, angle_B\n"), Format::Json);
  CHECK(holds(
      json,
      R"({"query": "H", "value": 133.333333333333, "unit": "kN", "si": 133333.333333333, "exact": "400/3"})"));
  CHECK(holds(
      json,
      R"j({"query": "M(4 m)", "value": 100000, "unit": "N*m", "si": 100000, "exact": "100000"})j"));
  CHECK(holds(json, R"j("unit": "deg", "si": 0.358770670270572, "exact": "atan(3/8)"})j"));
}

TEST_CASE("an answer in symbols has no number, and names the units that its numbers hide") {
  const lower::SolvedProblem problem =
      solvedText("symbol w: force/length\narch three-hinged parabolic\n"
                 "span 16 m\nrise 3 m\nload uniform w\nfind H\n");
  CHECK(holds(reportOf(problem, Format::Json),
              R"("value": null, "unit": "kN", "si": null, "exact": "32*w/3")"));
  CHECK(holds(reportOf(problem), "H = 32w/3 (in kN, with w in kN/m)"));
}

TEST_CASE("digits and units are the user's to choose") {
  CHECK(holds(reportOf(halfSpan("digits 3\nfind H\n")), "= 133 kN"));
  CHECK(holds(reportOf(halfSpan("digits 8\nfind H\n")), "= 133.33333 kN"));
  // 100 000 N·m / (4448.2216152605 N × 0.3048 m)
  CHECK(holds(reportOf(halfSpan("find M(4 m) as kip*ft\n")),
              "M(4 m) = 100 kN·m = 73.756 kip·ft, sagging"));
}

TEST_CASE("a table that was asked for is among the answers") {
  const lower::SolvedProblem problem = halfSpan("find H, H, table every 4 m\n");
  CHECK(holds(reportOf(problem),
              "Answers\n   H = 133.33 kN, inward\n   Table of sections: see step "));
  CHECK(holds(reportOf(problem, Format::Text, Extent::AnswersOnly), "M (kN·m)"));
}

TEST_CASE("a table too wide for the page goes on in panels") {
  const std::string text = reportOf(halfSpan("digits 12\nfind table every 3 m\n"));
  for (const std::string& line : splitAt(text, "\n")) {
    CHECK(report::displayWidth(line) <= 100);
  }
  CHECK(splitAt(text, "x (m)").size() == 3);
}

TEST_CASE("figures that are files are linked by names that survive in a URL") {
  const report::Rendering rendering =
      report::render(halfSpan(), {.format = Format::Markdown,
                                  .figures = report::FigurePlacement::Files,
                                  .figureStem = "a (b)"});
  REQUIRE_FALSE(rendering.attachments.empty());
  CHECK(rendering.attachments.front().name == "a (b)-1.svg");
  CHECK(holds(rendering.text, "](a%20%28b%29-1.svg)"));
}

TEST_CASE("only the problems that ask for it start a page") {
  const std::vector<report::Rendering> parts{
      {"one", {}, true}, {"two", {}, false}, {"three", {}, true}};
  CHECK(report::bind(parts, Format::Text, "").text == "one\n\ntwo\n\f\nthree");
}

} // namespace
} // namespace intrados::test
