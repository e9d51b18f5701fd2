#include "lang/report/figures/captions.hpp"
#include "lang/report/figures/sketch.hpp"
#include "lang/report/figures/views.hpp"

namespace intrados::report {
namespace {

std::optional<drawing::Graph> graphOfFigure(const drawing::Stage& stage, const Figure& figure) {
  const auto* diagram = std::get_if<DiagramFigure>(&figure);
  return diagram != nullptr ? std::optional(drawing::Graph(stage, *diagram)) : std::nullopt;
}

} // namespace

Illustrator::Illustrator(const Derivation& derivation, Notation notation)
    : derivation_(&derivation), notation_(std::move(notation)) {}

Illustrator::~Illustrator() = default;

const drawing::Stage& Illustrator::stage() const {
  if (!stage_) {
    stage_ = std::make_unique<const drawing::Stage>(*derivation_, notation_);
  }
  return *stage_;
}

Scene Illustrator::draw(const Figure& figure) const {
  const auto graph = graphOfFigure(stage(), figure);
  drawing::Canvas canvas;
  std::visit(
      [&]<typename Sort>(const Sort& sort) {
        if constexpr (std::is_same_v<Sort, DiagramFigure>) {
          drawView(canvas, stage(), *graph);
        } else {
          drawView(canvas, stage(), sort);
        }
      },
      figure);
  Scene scene = std::move(canvas).finish();
  scene.description = descriptionOf(stage(), figure, graph ? &*graph : nullptr);
  return scene;
}

Caption Illustrator::caption(const Figure& figure) const { return captionOf(stage(), figure); }

std::string Illustrator::describe(const Figure& figure) const {
  const auto graph = graphOfFigure(stage(), figure);
  return descriptionOf(stage(), figure, graph ? &*graph : nullptr);
}

std::vector<std::string> Illustrator::sketch(const Figure& figure) const {
  const auto* diagram = std::get_if<DiagramFigure>(&figure);
  if (diagram == nullptr || (diagram->kind == DiagramFigure::Kind::SectionForce &&
                             !diagram->dimension.matches(dim::moment))) {
    return {};
  }
  if (!diagram->axles.empty() || !diagram->loaded.empty()) {
    return {}; // The line has been sketched before, and a sketch shows no load.
  }
  return sketchOf(stage(), drawing::Graph(stage(), *diagram));
}

} // namespace intrados::report
