#include "lang/report/live/figure_place.hpp"

#include "lang/report/figures/parts/structure.hpp"

namespace intrados::report {
namespace {

/// The start of the line of this pen whose end lies `run` from it.
std::optional<FigurePlace> placeOfLine(const Scene& scene, Pen pen, Vec run, double scale) {
  constexpr double slack = 0.05;
  const auto line = std::ranges::find_if(scene.traces, [&](const Trace& trace) {
    return trace.pen == pen && norm(trace.points.back() - trace.points.front() - run) < slack;
  });
  return line == scene.traces.end()
             ? std::nullopt
             : std::optional(FigurePlace{scene.size, line->points.front(), scale});
}

} // namespace

std::optional<FigurePlace> placeOfAxis(const Scene& scene, const drawing::FigureFrame& frame) {
  return placeOfLine(scene, drawing::ribPen(frame), frame.axis().back() - frame.axis().front(),
                     frame.scale());
}

std::optional<FigurePlace> placeOfBase(const Scene& scene, const drawing::FigureFrame& frame) {
  const double widening = drawing::FigureFrame::room.x / frame.bounds().width();
  return placeOfLine(scene, Pen::Force, {frame.b().x * widening, 0}, frame.scale() * widening);
}

Scene heldIn(Scene scene, const FigurePlace& from, const FigurePlace& to) {
  const auto moved = [&](Vec point) {
    return to.origin + ((point - from.origin) * (to.scale / from.scale));
  };
  for (Trace& trace : scene.traces) {
    std::ranges::transform(trace.points, trace.points.begin(), moved);
  }
  for (Label& label : scene.labels) {
    label.box = Box::around(moved(label.box.centre()), label.box.high - label.box.low);
  }
  scene.size = to.size;
  return scene;
}

} // namespace intrados::report
