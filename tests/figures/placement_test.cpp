#include "lang/report/figures/export/svg.hpp"
#include "lang/report/figures/export/tikz.hpp"
#include "lang/report/figures/illustration.hpp"
#include "lang/report/figures/scene/canvas.hpp"
#include "lang/report/figures/scene/figure_frame.hpp"
#include "tests/support/catch.hpp"

namespace intrados::report::drawing {

TEST_CASE("A label goes on the side it asks for, or steps aside for a line") {
  const bool blocked = GENERATE(false, true);
  Canvas canvas;
  canvas.line({-50, 0}, {50, 0}, Pen::Rib);
  if (blocked) {
    canvas.line({0, 0}, {0, 60}, Pen::Force);
  }
  canvas.label(words("load"), {{{0, 0}, upward}});
  const Scene scene = std::move(canvas).finish();
  const Polyline& rib = scene.traces.front().points;
  const Vec anchor = between(rib.front(), rib.back(), 0.5);
  const Box& box = scene.labels.at(0).box;
  CHECK(box.low.y > anchor.y);
  CHECK((box.low.x < anchor.x && anchor.x < box.high.x) == !blocked);
  CHECK_FALSE(scene.labels.at(0).masked);
}

TEST_CASE("Any number of labels on one point find room, with leaders, unless they are optional") {
  const Need need = GENERATE(Need::Required, Need::Optional);
  Canvas canvas;
  for (int i = 0; i < 60; ++i) {
    canvas.label(words("100 kN"), {{{0, 0}, upward}}, need);
  }
  const Scene scene = std::move(canvas).finish();
  if (need == Need::Required) {
    CHECK(scene.labels.size() == 60);
    CHECK(scene.traces.size() >= 56);
  } else {
    CHECK(scene.labels.size() <= 4);
  }
  for (const Label& label : scene.labels) {
    CHECK(std::ranges::count_if(scene.labels, [&](const Label& other) {
            return other.box.overlaps(label.box);
          }) == 1);
    CHECK(Box{{}, scene.size}.contains(label.box.high));
  }
}

TEST_CASE("A line is clipped to a box, and splits where it leaves it") {
  const Polyline zigzag{{-5, 5}, {5, 5}, {5, 1e9}, {7, 1e9}, {7, 5}};
  const auto stretches = clipped(zigzag, Box{{0, 0}, {10, 10}});
  REQUIRE(stretches.size() == 2);
  CHECK(stretches[0].front().x == Approx(0).margin(1e-9));
  CHECK(stretches[0].back().y == Approx(10));
  CHECK(stretches[1].front().y == Approx(10));
  CHECK(stretches[1].back().y == Approx(5));
}

TEST_CASE("SVG and TikZ set one scene alike, and keep text as text") {
  const Scene scene{.size = {100, 50},
                    .traces = {{{{10, 10}, {30, 45}, {20, 5}}, Pen::Rib}},
                    .labels = {{words("<b> 50% & $"), Box{{40, 20}, {90, 32}}}},
                    .description = "\"a\" <b>"};
  const auto holds = [](const std::string& text, std::string_view part) {
    return text.find(part) != std::string::npos;
  };
  const std::string svg = toSvg(scene, SvgUse::Inline);
  CHECK(holds(svg, R"(viewBox="0 0 1000 500")"));
  CHECK(holds(svg, R"(d="M100 400l200-350-100 400")"));
  CHECK(holds(svg, ">&lt;b&gt; 50% &amp; $</text>"));
  CHECK(holds(svg, R"(aria-label="&quot;a&quot; &lt;b&gt;")"));
  CHECK_FALSE(holds(svg, " id="));
  CHECK(holds(toSvg(scene, SvgUse::File), "<title>&quot;a&quot; &lt;b&gt;</title>"));

  const std::string tikz = toTikz(scene);
  CHECK(holds(tikz, "(10.0,10.0)--(30.0,45.0)--(20.0,5.0);"));
  CHECK(holds(tikz, R"(50\% \& \$)"));
}

} // namespace intrados::report::drawing
