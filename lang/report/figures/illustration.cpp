#include "lang/report/figures/illustration.hpp"

#include "lang/report/figures/export/sketch.hpp"
#include "lang/report/figures/views/view.hpp"

namespace intrados::report::drawing {

Scene sceneOf(const FigureFrame& frame, const Figure& figure) {
  Canvas canvas;
  std::optional<Graph> graph;
  std::visit(
      [&]<typename Sort>(const Sort& sort) {
        if constexpr (std::is_same_v<Sort, DiagramFigure>) {
          drawView(canvas, frame, graph.emplace(frame, sort));
        } else {
          drawView(canvas, frame, sort);
        }
      },
      figure);
  Scene scene = std::move(canvas).finish();
  scene.description = descriptionOf(frame, figure, graph ? &*graph : nullptr);
  return scene;
}

std::vector<std::string> sketchOf(const FigureFrame& frame, const Figure& figure) {
  const auto* diagram = std::get_if<DiagramFigure>(&figure);
  // A sketch shows no load, and the line under a load has been sketched before.
  if (diagram == nullptr || !diagram->axles.empty() || !diagram->loaded.empty() ||
      !diagram->terms.empty()) {
    return {};
  }
  return sketchOf(frame, Graph(frame, *diagram));
}

} // namespace intrados::report::drawing
