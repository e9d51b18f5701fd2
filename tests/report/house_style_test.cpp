#include "lang/report/document/sentences.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include "lang/report/wording/catalog.hpp"
#include "lang/report/wording/wording.hpp"
#include "tests/report/problems.hpp"
#include "tests/support/catch.hpp"

#include <cctype>

namespace intrados::test {
namespace {

/// Whether `form` stands in the line with no more of a number or a name on either side.
bool standsAlone(const std::string& line, std::string_view form) {
  const auto joins = [&](std::size_t at) {
    return at < line.size() && (std::isalnum(static_cast<unsigned char>(line[at])) != 0 ||
                                line[at] == '.' || line[at] == '_');
  };
  const bool openEnded = std::isalnum(static_cast<unsigned char>(form.back())) == 0;
  for (std::size_t at = line.find(form); at != std::string::npos; at = line.find(form, at + 1)) {
    if (!joins(at - 1) && (openEnded || !joins(at + form.size()))) {
      return true;
    }
  }
  return false;
}

std::string firstFault(const std::string& line) {
  for (const char* form :
       {"+ −", "− −", "× −", "·−", "−−",     "+ -",    "{",      "}",      "$",     "*",
        "()",  "= =", " ,",  "..", "×10⁻¹⁴", "×10⁻¹⁵", "×10⁻¹⁶", "_prime", "theta", "= …"}) {
    if (line.find(form) != std::string::npos) {
      return form;
    }
  }
  for (const char* form : {"1·", "0·", "0 × ", "× 0", "1x", "0x", "−0", "−0.0", "−0.00", "−0.000",
                           "0.00", "0.000", "0.0000", "nan", "inf", "kJ"}) {
    if (standsAlone(line, form)) {
      return form;
    }
  }
  if (line.ends_with(' ')) {
    return "a space at the end";
  }
  return report::displayWidth(line) > 100 ? "more than 100 columns" : "";
}

TEST_CASE("the scan finds what no book prints") {
  CHECK(firstFault("M = 4 + −3") == "+ −");
  CHECK(firstFault("M = 0 × 3") == "0 × ");
  CHECK(firstFault("   −0.00   4") == "−0.00");
  CHECK(firstFault("M = 10 × 0.5 − 21·x = −0.001").empty());
}

TEST_CASE("no example prints a banned form or an over-long line") {
  for (const lower::SolvedProblem& problem : solvedExamples()) {
    for (const std::string& line : splitAt(reportOf(problem), "\n")) {
      INFO(problem.title << '\n' << line);
      REQUIRE(firstFault(line).empty());
    }
  }
}

TEST_CASE("every wording is a well-formed template") {
  const report::ReportContext context({}, std::nullopt, {});
  const std::vector<Detail> details(12, Quantity{"L", 16, dim::length});
  for (const check::Language& language : check::languages()) {
    const report::Catalog& catalog = report::catalogOf(language);
    for (const std::string_view key : catalog.keys()) {
      const std::string_view text = catalog.find(key).value_or("");
      INFO(language.code << ' ' << key);
      CHECK(std::ranges::count(text, '$') % 2 == 0);
      CHECK(report::toUnicode(fillIn(text, details, context)).find_first_of("{}$") ==
            std::string::npos);
    }
  }
}

} // namespace
} // namespace intrados::test
