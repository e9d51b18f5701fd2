#include "lang/service/dragging/handles.hpp"
#include "lang/service/dragging/number_handle.hpp"
#include "lang/service/dragging/redraw.hpp"
#include "tests/service/live_problem.hpp"
#include "tests/support/catch.hpp"

namespace intrados::service {
namespace {

const std::string parabola = "arch three-hinged parabolic\nspan 16 m\nrise 4 m\n";

std::vector<Handle> handlesIn(const LiveProblem& live) {
  return handlesOf(live.file, live.solved, live.report.place.value());
}

std::vector<std::string> labelsIn(const std::string& text) {
  return mapped(handlesIn(LiveProblem(text)), &Handle::label);
}

/// The text after a drag of so many of the problem's units of length.
std::string dragged(const std::string& text, std::string_view label, report::Vec by) {
  const LiveProblem live(text);
  const std::vector<Handle> handles = handlesIn(live);
  const auto handle = std::ranges::find_if(
      handles, [&](const Handle& each) { return each.label.starts_with(label); });
  REQUIRE(handle != handles.end());
  const report::FigurePlace& place = live.report.place.value();
  return moved(text, *handle, {by * (place.scale / place.size.x)}).text;
}

/// What a drag makes of the lines below the parabola.
std::string below(const std::string& lines, std::string_view label, double by) {
  const std::string text = dragged(parabola + lines, label, {by, 0});
  REQUIRE(text.starts_with(parabola));
  return text.substr(parabola.size());
}

std::string stepped(const std::string& line, std::size_t column, double steps) {
  const auto handle = numberHandleAt(Tokens(line), {0, column});
  return handle ? moved(line, *handle, {.steps = {steps, 0}}).text : "none";
}

} // namespace

TEST_CASE("a drag rewrites a position in round steps, as it was written") {
  CHECK(below("load point 9 kN at 6 m # P", "The load", 1.4) == "load point 9 kN at 7.5 m # P");
  CHECK(below("load point 9 kN at 6.13 m", "The load", 0.1) == "load point 9 kN at 6.13 m");
  CHECK(below("load point 9 kN at 600cm", "The load", 1) == "load point 9 kN at 700cm");
  CHECK(below("load point 9 kN at 6 m from B", "The load", 1) == "load point 9 kN at 5 m from B");
  CHECK(below("load point 9 kN at 1 m left of crown", "The load", 3) ==
        "load point 9 kN at 2 m right of crown");
  CHECK(below("load point 9 kN at crown", "The load", -1) == "load point 9 kN at 7 m");
  CHECK(below("load point 9 kN at span/4", "The load", 1) == "load point 9 kN at 5 m");
  CHECK(below("load point 9 kN at 6 m", "The load", 99) == "load point 9 kN at 16 m");
  CHECK(below("let a = 6 m\nload point 9 kN at a", "The load", 1) ==
        "let a = 7 m\nload point 9 kN at a");
  CHECK(below("text \"α😀\"\nlet β = 6 m\nhinge at β", "The hinge", 1) ==
        "text \"α😀\"\nlet β = 7 m\nhinge at β");
}

TEST_CASE("the ends of a spread load are dragged, however its range is said") {
  const std::string load = "load uniform 5 kN/m";
  CHECK(below(load + " from 2 m to 6 m", "The start", 1) == load + " from 3 m to 6 m");
  CHECK(below(load + " on left half", "The end", 2) == load + " from A to 10 m");
  CHECK(below(load + " on right half up", "The end", -2) == load + " from span/2 to 14 m up");
  CHECK(below(load + " # all", "The start", 3) == load + " from 3 m to B # all");
}

TEST_CASE("all the questions at a section move with it") {
  CHECK(below("load uniform 5 kN/m\nfind M(4 m), N(400 cm), Q(12 m from B), M(9 m)", "Section 1",
              1) == "load uniform 5 kN/m\nfind M(5 m), N(500 cm), Q(11 m from B), M(9 m)");
  CHECK(below("section K at 4 m\nfind M(K), N(K)", "The section", 1) ==
        "section K at 5 m\nfind M(K), N(K)");
}

TEST_CASE("the hinge, the crown and support B are dragged") {
  CHECK(below("", "The hinge", -2) == "hinge at 6 m\n");
  CHECK(dragged(parabola, "The crown", {0, 1}) ==
        "arch three-hinged parabolic\nspan 16 m\nrise 5 m\n");
  CHECK(dragged(parabola, "Support B", {2, 0}) ==
        "arch three-hinged parabolic\nspan 18 m\nrise 4 m\n");
  CHECK(dragged(parabola + "level B 1 m below A\n", "Support B", {0, -1}) ==
        parabola + "level B 2 m below A\n");
  const std::string cable = "cable\nload uniform 1 kip/ft\nspan 100 ft\n";
  CHECK(dragged(cable + "sag 10 ft", "The lowest", {0, -3.2}) == cable + "sag 13 ft");
  const std::string frame = "arch two-hinged polygonal\nthrough (0, 0), ";
  const std::string portal = frame + "(0, 4 m), (10 m, 4 m), (10 m, 0)\n";
  CHECK(dragged(portal, "Support B", {2, 0}) == frame + "(0, 4 m), (12 m, 4 m), (12 m, 0)\n");
  CHECK(dragged(portal + "load point 5 kN at (10 m, 2 m) left", "Support B", {2, 0})
            .ends_with("(12 m, 0)\nload point 5 kN at (12 m, 2 m) left"));
  CHECK(dragged(portal, "The crown", {0, 1}) == frame + "(0, 5 m), (10 m, 5 m), (10 m, 0)\n");
  CHECK(dragged(portal + "load point 5 kN at D right", "The load", {0, -1}) ==
        portal + "load point 5 kN at (0, 3 m) right");
}

TEST_CASE("a load at an angle on a semicircle stands there, and crosses it with the pointer") {
  const std::string text = "arch three-hinged semicircular\nradius 5 m\nload point 9 kN at 60 deg";
  const LiveProblem live(text);
  const report::FigurePlace& place = live.report.place.value();
  // x = R(1 − cos 60°).
  CHECK(handlesIn(live).back().at.x ==
        Approx(place.shareOf({2.5 * place.scale, 0}).x).margin(1e-3));
  CHECK(dragged(text, "The load", {5, 0}).ends_with("at 150 deg"));
}

TEST_CASE("what is random, or in symbols, has no handle") {
  CHECK(labelsIn("symbol l: length\narch three-hinged parabolic\nspan l\nrise 4 m\n").empty());
  CHECK(labelsIn(
            "let L = random 16 m to 24 m step 2 m\narch three-hinged parabolic\nspan L\nrise 4 m\n"
            "load point 5 kN at span/4\nload point 5 kN at 2 m\nload uniform 5 kN/m on left "
            "half\n") == std::vector<std::string>{"The crown", "The load on line 6"});
}

TEST_CASE("a number in the text moves by its last digit") {
  CHECK(stepped("span 16 m", 6, 2) == "span 18 m");
  CHECK(stepped("rise 3 m", 6, -1) == "rise 2.5 m");
  CHECK(stepped("rise 3 m", 5, -99) == "rise 0 m");
  CHECK(stepped("hangers 7", 8, 1) == "hangers 8");
  CHECK(stepped("area 0.28 m^2", 7, 1) == "area 0.29 m^2");
  CHECK(stepped("E 200 GPa", 3, 1) == "E 210 GPa");
  CHECK(stepped("alpha 12e-6/degC", 7, 1) == "alpha 13e-6/degC");
  CHECK(stepped("area 0.28 m^2", 12, 1) == "none");
  CHECK(stepped("# 16", 3, 1) == "none");
}

TEST_CASE("a redraw has the line of thrust, the M diagram and the answers, unasked") {
  const LiveProblem live(parabola + "load point 100 kN at 4 m\nfind H\n");
  const auto glance = std::get<report::Glance>(redraw(live.file, 0, 1, live.report.place));
  CHECK(glance.figure.find("stroke-dasharray=\"50 25\"") != std::string::npos);
  CHECK(glance.outcome.find("<mn>50</mn>") != std::string::npos); // H = Pa/2h.
  CHECK(glance.outcome.find("150") != std::string::npos);         // M = 75 × 4 − 50 × 3.
}

TEST_CASE("a position with no solution gives its reason") {
  const auto file =
      check::checkFile("a.arch", parabola + "load point 9 kN at 17 m\n", check::MemoryFiles());
  CHECK(std::get<syntax::Diagnostic>(redraw(file, 0, 1, {})).span.location().line == 4);
}

TEST_CASE("in every example each handle makes a text that can be read, and that can be redrawn") {
  std::size_t count = 0;
  for (const auto& [path, text] : exampleFiles()) {
    CAPTURE(path);
    const LiveProblem live(text);
    CHECK(std::holds_alternative<report::Glance>(redraw(live.file, 0, 1, live.report.place)));
    // A truss has no axis to take hold of; its numbers are dragged in the text.
    REQUIRE(live.report.place.has_value() != (text.find("arch trussed") != std::string::npos));
    for (const Handle& handle : live.report.place ? handlesIn(live) : std::vector<Handle>()) {
      const std::string forward = moved(text, handle, {.steps = {1, 1}}).text;
      const std::string back = moved(text, handle, {.steps = {-1, -1}}).text;
      CAPTURE(handle.label, forward, back);
      CHECK(moved(text, handle, {}).text == text);
      CHECK(forward != back);
      CHECK_FALSE(check::checkFile("a.arch", forward, check::MemoryFiles()).hasErrors());
      CHECK_FALSE(check::checkFile("a.arch", back, check::MemoryFiles()).hasErrors());
      ++count;
    }
  }
  CHECK(count > 300);
}

} // namespace intrados::service
