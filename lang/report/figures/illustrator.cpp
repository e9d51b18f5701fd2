#include "lang/report/figures/illustrator.hpp"

#include "lang/report/figures/captions.hpp"
#include "lang/report/figures/descriptions.hpp"
#include "lang/report/figures/export/sketch.hpp"
#include "lang/report/figures/views/diagram_view.hpp"
#include "lang/report/figures/views/free_body_view.hpp"
#include "lang/report/figures/views/graphical_view.hpp"
#include "lang/report/figures/views/overlay_views.hpp"
#include "lang/report/figures/views/problem_view.hpp"

namespace intrados::report {
namespace {

std::optional<drawing::Graph> graphOfFigure(const drawing::FigureFrame& frame,
                                            const Figure& figure) {
  const auto* diagram = std::get_if<DiagramFigure>(&figure);
  return diagram != nullptr ? std::optional(drawing::Graph(frame, *diagram)) : std::nullopt;
}

} // namespace

Illustrator::Illustrator(const Derivation& derivation, Notation notation)
    : derivation_(&derivation), notation_(std::move(notation)) {}

Illustrator::~Illustrator() = default;

const drawing::FigureFrame& Illustrator::frame() const {
  if (!frame_) {
    frame_ = std::make_unique<const drawing::FigureFrame>(*derivation_, notation_);
  }
  return *frame_;
}

Scene Illustrator::draw(const Figure& figure) const {
  const auto graph = graphOfFigure(frame(), figure);
  drawing::Canvas canvas;
  std::visit(
      [&]<typename Sort>(const Sort& sort) {
        if constexpr (std::is_same_v<Sort, DiagramFigure>) {
          drawView(canvas, frame(), *graph);
        } else {
          drawView(canvas, frame(), sort);
        }
      },
      figure);
  Scene scene = std::move(canvas).finish();
  scene.description = descriptionOf(frame(), figure, graph ? &*graph : nullptr);
  return scene;
}

Text Illustrator::caption(const Figure& figure) const { return captionOf(frame(), figure); }

Text Illustrator::sketchCaption(const Figure& figure) const {
  return sketchCaptionOf(frame(), figure);
}

std::string Illustrator::describe(const Figure& figure) const {
  const auto graph = graphOfFigure(frame(), figure);
  return descriptionOf(frame(), figure, graph ? &*graph : nullptr);
}

std::vector<std::string> Illustrator::sketch(const Figure& figure) const {
  const auto* diagram = std::get_if<DiagramFigure>(&figure);
  if (diagram == nullptr) {
    return {};
  }
  if (!diagram->axles.empty() || !diagram->loaded.empty() || !diagram->terms.empty()) {
    return {}; // The line has been sketched before, and a sketch shows no load.
  }
  return sketchOf(frame(), drawing::Graph(frame(), *diagram));
}

} // namespace intrados::report
