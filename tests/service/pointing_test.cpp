#include "lang/report/live/glossary.hpp"
#include "lang/report/live/sliding.hpp"
#include "lang/report/wording/wording.hpp"
#include "tests/service/live_problem.hpp"
#include "tests/support/catch.hpp"

#include <set>

namespace intrados::service {
namespace {

const std::string archOf20 = "arch three-hinged parabolic\nspan 20 m\nrise 4 m\n";

/// "What it is | its value | where it was found".
std::string explained(const std::string& text, std::string_view letter) {
  const auto entries = report::glossaryOf(LiveProblem(text).solved, {});
  const auto entry = std::ranges::find(entries, letter, &report::GlossaryEntry::letter);
  REQUIRE(entry != entries.end());
  const report::SymbolSource& source = entry->sources.front();
  return report::toUnicode(entry->meaning) + " | " + report::toUnicode(source.value) + " | " +
         report::toUnicode(source.words);
}

/// Takes the marks out of the HTML, and returns their names.
std::set<std::string> takeMarks(std::string& html) {
  const std::string_view opening = " data-symbol=\"";
  std::set<std::string> names;
  for (std::size_t at = 0; (at = html.find(opening, at)) != std::string::npos;) {
    const std::size_t end = html.find('"', at + opening.size());
    std::istringstream words(html.substr(at + opening.size(), end - at - opening.size()));
    names.insert(std::istream_iterator<std::string>(words), {});
    html.erase(at, end + 1 - at);
  }
  return names;
}

std::vector<report::Stop> stopsOf(const std::string& lines) {
  const LiveProblem live(archOf20 + lines);
  return stopsAlong(live.report.lines.at(0), live.solved, 0.5);
}

/// H for a unit load on that arch: a/2h up to the hinge.
double thrustOrdinate(double x) { return std::max(0.0, std::min(x, 20 - x)) / 8; }

} // namespace

TEST_CASE("a symbol says what it is, its value, and the step that found it") {
  const std::string text = archOf20 + "load point 100 kN at 4 m\nfind reactions, M(5 m)\n";
  CHECK(explained(text, "V_B") == "The vertical reaction at B | V_B = 20 kN | Found in step 1.");
  CHECK(explained(text, "H") == "The horizontal thrust or pull | H = 50 kN | Found in step 2.");
  CHECK(explained(text, "L") == "The span | L = 20 m | From the statement of the problem.");
  const auto entries = report::glossaryOf(LiveProblem(text).solved, {});
  CHECK(std::ranges::find(entries, "M_D", &report::GlossaryEntry::letter)->atPoint ==
        std::vector<std::string>{"D", "M"});
  CHECK(explained(text, "C").starts_with("The inner hinge"));
}

TEST_CASE("a letter that the user takes is explained as theirs, and the displaced one as before") {
  const std::string text =
      "let h = 20 m\narch three-hinged parabolic\nspan h\nrise 4 m\nload uniform 8 kN/m\nfind H\n";
  CHECK(explained(text, "h").starts_with("The span | h = 20 m"));
  CHECK(explained(text, "f").starts_with("The rise | f = 4 m"));
}

TEST_CASE("every role and every case has a meaning") {
  for (const RoleRow& role : roleRows) {
    CAPTURE(role.key);
    CHECK_FALSE(report::wordedByKey("role." + std::string(role.key)).empty());
  }
  const auto last = static_cast<int>(Case::Compared);
  CHECK_FALSE(report::wordedByKey("case." + std::to_string(last)).empty());
  CHECK(report::wordedByKey("case." + std::to_string(last + 1)).empty());
}

TEST_CASE("the page's report is the downloaded one with marks, and nearly all are explained") {
  std::size_t marked = 0;
  std::vector<std::string> unexplained;
  for (const auto& [path, text] : exampleFiles()) {
    CAPTURE(path);
    const LiveProblem live(text);
    std::string html = live.report.rendering.text;
    std::set<std::string> names = takeMarks(html);
    CHECK((html == report::render(live.solved, {.format = report::Format::Html}).text));
    marked += names.size();
    for (const report::GlossaryEntry& entry : report::glossaryOf(live.solved, {})) {
      names.erase(entry.letter);
    }
    unexplained.insert(unexplained.end(), names.begin(), names.end());
  }
  CAPTURE(unexplained);
  CHECK(unexplained.size() * 100 < marked);
}

TEST_CASE("a train that is slid along a line gives the sum of its loads times the ordinates") {
  const auto stops = stopsOf("moving train 100 kN, 50 kN spacing 3 m\nfind influence(H)\n");
  CHECK(stops.front().position == -3);
  CHECK(stops.back().position == 20);
  for (const report::Stop& stop : stops) {
    const double x = stop.position;
    CHECK(stop.effect ==
          Approx((100 * thrustOrdinate(x)) + (50 * thrustOrdinate(x + 3))).margin(1e-5));
  }
  CHECK(report::toUnicode(stops.at(14).words) ==
        "With the first axle at 4 m: H = 100 × 0.5 + 50 × 0.875 = 93.75 kN");
}

TEST_CASE("a uniform load that is slid gives its intensity times the area beneath it") {
  const auto stops = stopsOf("moving uniform 8 kN/m length 4 m\nfind influence(H)\n");
  CHECK(stops.at(8).effect == Approx(8 * 4 * 0.5 / 2));         // From A to 4 m.
  CHECK(stops.at(24).effect == Approx(8 * 4 * (1 + 1.25) / 2)); // From 8 m to 12 m.
  CHECK(stops.back().effect == 0);
}

TEST_CASE("with no moving load, a unit load is slid") {
  // M = 5 × 15/20 − 0.625 × 3 under the load.
  CHECK(stopsOf("find influence(M(5 m))\n").at(10).effect == Approx(1.875));
}

} // namespace intrados::service
