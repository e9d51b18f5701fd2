#include "lang/report/live/glance.hpp"

#include "lang/report/document/answers.hpp"
#include "lang/report/figures/export/svg.hpp"
#include "lang/report/figures/illustration.hpp"
#include "lang/report/figures/views/view.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/writers/html_writer.hpp"
#include "solver/math/order.hpp"

namespace intrados::report {
namespace {

struct GlanceFigures {
  const ThrustLineFigure* thrust = nullptr;
  const Figure* diagram = nullptr;
};

GlanceFigures glanceFiguresOf(const Derivation& derivation) {
  GlanceFigures chosen;
  for (const Step& step : derivation.steps) {
    for (const Entry& entry : step.entries) {
      const auto* figure = std::get_if<Figure>(&entry);
      if (const auto* line = std::get_if<ThrustLineFigure>(figure);
          line != nullptr && !line->ribDepth && line->concurrent.empty()) {
        chosen.thrust = line;
      }
      const auto* diagram = std::get_if<DiagramFigure>(figure);
      if (diagram != nullptr && diagram->terms.empty() &&
          (chosen.diagram == nullptr || (diagram->kind == DiagramFigure::Kind::SectionForce &&
                                         diagram->name.meansSameAs("moment"_role)))) {
        chosen.diagram = figure;
      }
    }
  }
  return chosen;
}

/// Takes the line from its own figure, and lays it over the problem's.
void overlayThrust(Scene& scene, const FigurePlace& place, const drawing::FigureFrame& frame,
                   const ThrustLineFigure& thrust) {
  drawing::Canvas canvas;
  drawView(canvas, frame, thrust);
  Scene own = std::move(canvas).finish();
  if (const auto from = placeOfAxis(own, frame)) {
    std::ranges::copy_if(heldIn(std::move(own), *from, place).traces,
                         std::back_inserter(scene.traces),
                         [](const Trace& trace) { return trace.pen == Pen::Broken; });
  }
}

} // namespace

Glance glanceAt(lower::SolvedProblem problem, const std::optional<FigurePlace>& held) {
  problem.functions.clear();
  problem.remarks.clear();
  const Assumptions assumptions(problem.positives);
  const EffortLimit limit(problem.allowance.effort, problem.allowance.cause);
  const InLocale locale(problem.locale);
  const LetterTable letters = lettersOf(problem);
  ReportContext context(problem.units, problem.digits, problem.symbols);

  const drawing::FigureFrame posed(problem.question, context.notation);
  Scene scene = sceneOf(posed, problem.question.problemFigure);
  std::optional<FigurePlace> place = placeOfAxis(scene, posed);
  if (place && held) {
    scene = heldIn(std::move(scene), *place, *held);
    place = held;
  }
  Article article{.answers = answersOf(problem, Incidentals::LeftOut, context)};
  const drawing::FigureFrame solved(problem.derivation, context.notation);
  const GlanceFigures figures = glanceFiguresOf(problem.derivation);
  // Where data are unknown, the problem's figure is not to scale.
  if (place && figures.thrust != nullptr && problem.conditions.empty()) {
    overlayThrust(scene, *place, solved, *figures.thrust);
  }
  if (figures.diagram != nullptr) {
    article.introduction.emplace_back(
        Picture{captionOf(solved, *figures.diagram), sceneOf(solved, *figures.diagram)});
  }
  return {toSvg(scene, SvgUse::Inline), place, htmlWriter.write(article, {}).text};
}

} // namespace intrados::report
