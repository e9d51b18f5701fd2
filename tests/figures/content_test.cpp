#include "lang/report/typeset/output/unicode.hpp"
#include "tests/figures/solved.hpp"
#include "tests/support/catch.hpp"

#include <algorithm>
#include <cctype>
#include <set>
#include <stdexcept>

namespace figure_tests {
namespace {

using namespace intrados;
using namespace intrados::report;

constexpr std::string_view halfLoaded =
    "arch three-hinged parabolic\nspan 16 m\nrise 3 m\nload uniform 25 kN/m on left half\n";

/// The first figure of a problem whose description starts so.
Scene sceneStarting(std::string_view start, const std::string& text) {
  for (Scene& scene : scenesOf(solveText(text).front())) {
    if (scene.description.starts_with(start)) {
      return std::move(scene);
    }
  }
  throw std::runtime_error("no figure starts with " + std::string(start));
}

/// The first line in this pen, from its own first point.
Polyline lineIn(const Scene& scene, Pen pen) {
  const auto trace = std::ranges::find(scene.traces, pen, &Trace::pen);
  REQUIRE(trace != scene.traces.end());
  Polyline line = trace->points;
  for (Vec& point : line) {
    point = point - trace->points.front();
  }
  return line;
}

void checkLabels(const Scene& scene, const std::vector<std::string>& wanted) {
  std::multiset<std::string> texts;
  for (const Label& label : scene.labels) {
    texts.insert(toUnicode(label.text));
  }
  CAPTURE(texts);
  for (const std::string& text : wanted) {
    CAPTURE(text);
    CHECK(texts.contains(text));
  }
}

} // namespace

TEST_CASE("The axis is to scale") {
  SECTION("a parabola") {
    const Polyline rib = lineIn(sceneStarting("The arch", std::string(halfLoaded)), Pen::Rib);
    const double metre = rib.back().x / 16;
    CHECK(rib.size() > 12);
    for (const Vec point : rib) {
      const double x = point.x / metre;
      CHECK(point.y / metre == Approx(4 * 3 * x * (16 - x) / 256).margin(1e-6));
    }
  }
  SECTION("a semicircle in symbols") {
    const Polyline rib =
        lineIn(sceneStarting("The arch", "symbol R: length\nsymbol W: force\narch three-hinged "
                                         "semicircular\nradius R\nload point W at crown\nfind H"),
               Pen::Rib);
    const Vec centre = rib.back() * 0.5;
    CHECK(rib.size() > 24);
    for (const Vec point : rib) {
      CHECK(norm(point - centre) == Approx(centre.x));
    }
  }
  SECTION("a portal on unequal supports") {
    const Polyline rib = lineIn(
        sceneStarting("The frame", "arch three-hinged polygonal\nthrough (0, 0), (0, 9 m), "
                                   "(6 m, 9 m), (6 m, 3 m)\nload point 5 kN at 2 m\nfind V_A"),
        Pen::Rib);
    REQUIRE(rib.size() == 4);
    CHECK(rib[1].y / rib[2].x == Approx(9.0 / 6));
    CHECK(rib[3].y / rib[3].x == Approx(3.0 / 6));
  }
}

TEST_CASE("The problem's figure gives its data") {
  const Scene scene = sceneStarting("The arch", std::string(halfLoaded));
  checkLabels(scene, {"A", "B", "C", "L = 16 m", "h = 3 m", "w = 25 kN/m", "8 m"});
}

TEST_CASE("The problem's figure does not give away the crown between unequal supports") {
  const Scene scene = sceneStarting(
      "The arch", "arch three-hinged parabolic\nspan 20 m\nrise 9 m from A\nrise 4 m from B\n"
                  "load uniform 30 kN/m from A to crown\nfind crown");
  for (const Label& label : scene.labels) {
    CHECK_FALSE(toUnicode(label.text).ends_with("12 m"));
  }
}

TEST_CASE("A moment diagram is to scale, and labels its extremes") {
  const Scene scene = sceneStarting("Bending moment", std::string(halfLoaded) + "find diagrams");
  checkLabels(scene, {"100", "−100", "x = 4 m", "x = 12 m"});
  const Polyline plot = lineIn(scene, Pen::Plot);
  const double perMoment = Box::of(plot).high.y / 100;
  for (const Vec point : plot) {
    const double x = 16 * point.x / plot.back().x;
    const double moment = x < 8 ? 6.25 * x * (8 - x) : -6.25 * (x - 8) * (16 - x);
    CHECK(point.y / perMoment == Approx(moment).margin(0.2));
  }
}

TEST_CASE("Both sides of a jump are labelled") {
  // Beside the crown the axis is level, so Q is the vertical shear, ±W/2.
  checkLabels(sceneStarting("Shear force", "arch three-hinged parabolic\nspan 20 m\nrise 4 m\n"
                                           "load point 70 kN at crown\nfind diagrams"),
              {"35", "−35"});
}

TEST_CASE("On a frame the moment is plotted square to the members, on the face in tension") {
  const Scene scene = sceneStarting(
      "Bending moment", "arch three-hinged polygonal\nthrough (0, 0), (0, 4 m), (12 m, 4 m), "
                        "(12 m, 0)\nload uniform 10 kN/m\nfind diagrams");
  checkLabels(scene, {"−180"});
  const Box frame = Box::of(lineIn(scene, Pen::Rib));
  const Box plot = Box::of(lineIn(scene, Pen::Plot));
  CHECK(plot.low.x < -20);
  CHECK(plot.high.y - frame.high.y == Approx(-plot.low.x));
  CHECK(plot.high.x - frame.high.x == Approx(-plot.low.x));
}

TEST_CASE("A symbolic diagram shows no number of its sample") {
  const auto problems = solveText(
      "symbol l, h: length\nsymbol w: force/length\narch three-hinged parabolic\nspan l\nrise h\n"
      "load uniform w on left half\nfind max(M), min(M), diagrams");
  for (const Scene& scene : scenesOf(problems.front())) {
    for (const Label& label : scene.labels) {
      const std::string text = toUnicode(label.text);
      CAPTURE(text);
      CHECK(std::ranges::any_of(text,
                                [](unsigned char c) { return c >= 0x80 || std::isalpha(c) != 0; }));
      CHECK(text.find('.') == std::string::npos);
    }
    if (scene.description.starts_with("Bending moment")) {
      checkLabels(scene, {"wl²/64", "x = l/4"});
    }
  }
}

TEST_CASE("Rounding is not blown up into a diagram") {
  checkLabels(sceneStarting("Bending moment", "arch two-hinged parabolic\nspan 20 m\nrise 4 m\n"
                                              "I constant\nload uniform 7 kN/m\nfind diagrams"),
              {"M = 0"});
}

TEST_CASE("A line of thrust that runs off to infinity is clipped") {
  // The wind turns the horizontal force from tension at A into compression before the crown.
  const Scene scene =
      sceneStarting("The line of thrust", "arch three-hinged parabolic\nspan 20 m\nrise 5 m\n"
                                          "load uniform 4 kN/m from A to crown right\n"
                                          "find thrust-line");
  CHECK(scene.size.y < 260);
  CHECK(std::ranges::count(scene.traces, Pen::Broken, &Trace::pen) == 2);
}

TEST_CASE("An influence line labels its peak and its neutral point") {
  // For the section at a = 6 m the peak is a(L − a)(L − 2a)/L², and the zero is at L²/(3L − 2a).
  checkLabels(sceneStarting("Influence line", "arch three-hinged parabolic\nspan 24 m\nrise 5 m\n"
                                              "find influence(M(6 m))"),
              {"2.25", "−1.5", "x = 6 m", "ξ = 9.6 m"});
}

TEST_CASE("An envelope is labelled with the true extreme, not that of its outline") {
  // One load on a three-hinged parabola: PL/(6√3) at L(3 − √3)/6, and −PL/16 at L/4.
  checkLabels(sceneStarting("Envelope", "arch three-hinged parabolic\nspan 30 m\nrise 6 m\n"
                                        "moving point 100 kN\nfind envelope(M)"),
              {"288.68 at x = 6.3397 m", "−187.5 at x = 7.5 m"});
}

TEST_CASE("The cut shows N, Q and M in their positive senses") {
  // On the face of the left part: N pushes back along the rib, and Q points into the arch.
  const Scene scene =
      sceneStarting("Free body left", std::string(halfLoaded) + "find section(4 m)");
  checkLabels(scene, {"N", "Q", "M", "θ", "2.25 m"});
  const Vec cut = std::ranges::find(scene.traces, Pen::Rib, &Trace::pen)->points.back();
  const Vec tangent = unitVector({1, 0.375});
  const auto hasForce = [&](Vec side, Vec direction) {
    return std::ranges::any_of(scene.traces, [&](const Trace& shaft) {
      const Vec along = shaft.points.back() - shaft.points.front();
      return shaft.pen == Pen::Force && shaft.points.size() == 2 && norm(along) > 15 &&
             dot(unitVector(along), direction) > 0.9999 &&
             dot(unitVector(between(shaft.points[0], shaft.points[1], 0.5) - cut), side) > 0.95;
    });
  };
  CHECK(hasForce(tangent, -tangent));
  CHECK(hasForce(-turned(tangent), -turned(tangent)));
  // A sagging moment turns that face counterclockwise.
  const auto arc = std::ranges::find_if(scene.traces, [](const Trace& trace) {
    return trace.pen == Pen::Force && trace.points.size() > 2;
  });
  REQUIRE(arc != scene.traces.end());
  CHECK(cross(arc->points[0] - cut, arc->points[1] - cut) > 0);
}

TEST_CASE("The force triangle of a half-span load closes on the true reactions") {
  // V_A = 150, V_B = 50 and H = 400/3.
  checkLabels(sceneStarting("Above, the lines", std::string(halfLoaded) + "find graphical"),
              {"W = 200 kN", "R_A = 201 kN", "R_B = 142 kN", "2 m", "50 kN"});
}

TEST_CASE("The terminal's diagram of M has its sagging lobe on the left, above the base") {
  const auto problems = solveText(std::string(halfLoaded) + "find diagrams");
  const drawing::FigureFrame frame(problems.front().derivation, {});
  std::vector<std::vector<std::string>> sketches;
  for (const Figure& figure : figuresOf(problems.front().derivation)) {
    if (auto lines = sketchOf(frame, figure); !lines.empty()) {
      sketches.push_back(std::move(lines));
    }
  }
  REQUIRE(sketches.size() == 3);
  const std::vector<std::string>& lines = sketches.front();
  REQUIRE(lines.size() == 9);
  CHECK(lines.front().starts_with(" 100 kN·m"));
  CHECK(lines.back().starts_with("−100 kN·m"));
  CHECK(lines[4].starts_with("        A ─"));
  CHECK(lines[3].find("█") < 14);
  CHECK(lines[5].find("█") > 36);
}

} // namespace figure_tests
