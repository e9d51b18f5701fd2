#include "lang/report/figures/export/svg.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include "tests/figures/solved.hpp"
#include "tests/report/problems.hpp"
#include "tests/support/catch.hpp"

#include <fmt/format.h>
#include <random>

namespace figure_tests {
namespace {

using intrados::report::Box;
using intrados::report::Scene;

/// What is wrong with the layout, a line for each fault.
std::string faultsOf(const Scene& scene) {
  std::string faults;
  const Box frame{{0, 0}, scene.size};
  for (std::size_t i = 0; i < scene.labels.size(); ++i) {
    const auto& label = scene.labels[i];
    if (!frame.contains(label.box.low) || !frame.contains(label.box.high)) {
      faults += toUnicode(label.text) + " leaves the figure\n";
    }
    for (std::size_t j = 0; j < i; ++j) {
      if (label.box.overlaps(scene.labels[j].box)) {
        faults += toUnicode(label.text) + " overlaps " + toUnicode(scene.labels[j].text) + "\n";
      }
    }
  }
  for (const auto& trace : scene.traces) {
    if (!std::ranges::all_of(trace.points, [&](auto point) { return frame.contains(point); })) {
      faults += "a line leaves the figure\n";
    }
  }
  if (scene.size.x > 620 || scene.size.y > 620) {
    faults += fmt::format("the figure measures {} by {}\n", scene.size.x, scene.size.y);
  }
  return scene.labels.empty() ? faults + "nothing is labelled\n" : faults;
}

/// Returns the number of figures.
std::size_t checkLayout(const std::vector<intrados::lower::SolvedProblem>& problems) {
  std::size_t count = 0;
  for (const auto& problem : problems) {
    for (const Scene& scene : scenesOf(problem)) {
      INFO(problem.title << ": " << scene.description);
      const std::string faults = faultsOf(scene);
      INFO(faults);
      CHECK(faults.empty());
      CHECK(scene.description.size() > 10);
      ++count;
    }
  }
  return count;
}

std::string pointLoads(int count, int span) {
  std::string loads;
  for (int i = 1; i <= count; ++i) {
    loads +=
        fmt::format("load point {} kN at {} m * {}/{}\n", 10 + (i * 7 % 90), span, i, count + 1);
  }
  return loads;
}

/// Problems of every shape, with loads of every sort wherever they fall.
class RandomProblems {
public:
  std::string next() {
    const int span = 10 + below(40);
    std::string text = "arch " + oneOf({"three-hinged ", "three-hinged ", "two-hinged ", "fixed "});
    const bool determinate = text == "arch three-hinged ";
    const int rise = 1 + below((span / 2) - 1);
    text += oneOf({fmt::format("parabolic\nspan {} m\nrise {} m\n", span, rise),
                   fmt::format("parabolic\nthrough (0, 0), ({} m, {} m), ({} m, 0.5 m)\n", span / 2,
                               rise, span),
                   fmt::format("circular\nspan {} m\nrise {} m\n", span, rise),
                   fmt::format("polygonal\nthrough (0, 0), (0, {0} m), ({1} m, {2} m), "
                               "({3} m, {0} m), ({3} m, 0)\n",
                               rise, span / 2, rise + 2, span)});
    for (int loads = 1 + below(determinate ? 8 : 2); loads > 0; --loads) {
      text += load(span);
    }
    return text + fmt::format("find reactions, section({}.5 m), diagrams\n", below(span));
  }

private:
  int below(int bound) { return static_cast<int>(engine_() % static_cast<unsigned>(bound)); }
  std::string oneOf(const std::vector<std::string>& choices) {
    return choices[engine_() % choices.size()];
  }
  std::string load(int span) {
    const int size = 1 + below(200);
    const int at = 1 + below(span - 3);
    const std::string range = fmt::format("from {} m to {} m", at, at + 1 + below(span - at - 1));
    const std::string way = oneOf({"", "", "", "up", "left", "right"});
    return oneOf({fmt::format("load point {} kN at {} m {}\n", size, at, way),
                  fmt::format("load point {} kN at {} m inclined 25 deg\n", size, at),
                  fmt::format("load uniform {} kN/m {} {}\n", size, range, way),
                  fmt::format("load linear 2 kN/m to {} kN/m {}\n", size, range),
                  fmt::format("load radial {} kN/m {}\n", size, range),
                  fmt::format("load couple {} kNm clockwise at {} m\n", size, at)});
  }

  std::mt19937 engine_{2024};
};

} // namespace

TEST_CASE("No label overlaps another or leaves the figure, whatever the shape") {
  const std::string shape =
      GENERATE("parabolic\nspan 40 m\nrise 1 m", "parabolic\nspan 40 m\nrise 4 mm",
               "parabolic\nspan 40 m\nrise 300 m", "semicircular\nspan 40 m",
               "polygonal\nthrough (0, 0), (0, 12 m), (40 m, 12 m), (40 m, 0)",
               "parabolic\nspan 40 m\nrise 12 m from A\nrise 3 m from B",
               "circular\nspan 40 m\nrise 8 m\ntie");
  const std::string loads = GENERATE(
      std::string("load uniform 25 kN/m on left half\nload point 80 kN at 30 m\n"),
      pointLoads(10, 40),
      std::string("load point 5 kN at 9 m\nload point 6 kN at 9 m\nload point 7 kN at 9.1 m\n"
                  "load couple 8 kNm clockwise at 9 m\nload point 9 kN at crown\n"));
  const std::string text = "arch three-hinged " + shape + "\n" + loads +
                           "find reactions, section(12 m), diagrams, thrust-line\n";
  INFO(text);
  CHECK(checkLayout(solveText(text)) >= 7);
}

TEST_CASE("No label overlaps another or leaves the figure, in any example") {
  CHECK(checkLayout(intrados::test::solvedExamples()) > 100);
}

TEST_CASE("No label overlaps another or leaves the figure, in seeded random problems") {
  RandomProblems problems;
  std::size_t figures = 0;
  for (int i = 0; i < 30; ++i) {
    const std::string text = problems.next();
    INFO(text);
    figures += checkLayout(solveText(text, false));
  }
  CHECK(figures > 120);
}

TEST_CASE("With hundreds of loads a figure stays small, and its caption says what is left out") {
  const auto problems = solveText("arch three-hinged parabolic\nspan 40 m\nrise 8 m\n" +
                                  pointLoads(400, 40) + "load uniform 3 kN/m\nfind diagrams\n");
  checkLayout(problems);
  const std::vector<Scene> scenes = scenesOf(problems.front());
  for (const Scene& scene : scenes) {
    INFO(scene.description);
    CHECK(toSvg(scene, intrados::report::SvgUse::Inline).size() < 14'000);
    CHECK(scene.labels.size() < 30);
  }
  CHECK_THAT(scenes.front().description,
             Catch::Matchers::StartsWith(
                 "The arch and its loads. Of the 401 loads, 41 are drawn and 5 labelled."));
}

} // namespace figure_tests
