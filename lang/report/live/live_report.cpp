#include "lang/report/live/live_report.hpp"

#include "lang/report/document/compose.hpp"
#include "lang/report/document/report_context.hpp"
#include "lang/report/figures/choice.hpp"
#include "lang/report/figures/diagrams/graph.hpp"
#include "lang/report/plain_article.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/writers/html_writer.hpp"

namespace intrados::report {
namespace {

const DiagramFigure* influenceLineIn(const Entry& entry) {
  const auto* diagram = std::get_if<DiagramFigure>(std::get_if<Figure>(&entry));
  return diagram != nullptr && diagram->kind == DiagramFigure::Kind::Influence &&
                 diagram->terms.empty() && !drawing::hasVerticalMembers(*diagram)
             ? diagram
             : nullptr;
}

std::vector<const Scene*> scenesIn(const Article& article) {
  std::vector<const Scene*> scenes;
  const auto take = [&](const std::vector<Block>& blocks) {
    for (const Block& block : blocks) {
      if (const auto* picture = std::get_if<Picture>(&block)) {
        scenes.push_back(&picture->scene.value());
      }
    }
  };
  take(article.introduction);
  for (const Section& step : article.steps) {
    take(step.blocks);
  }
  return scenes;
}

std::vector<ShownLine> linesIn(const Derivation& derivation, std::span<const Scene* const> scenes,
                               bool isBrief) {
  std::vector<ShownLine> lines;
  if (derivation.skeleton.b.x.hasSymbols()) {
    return lines;
  }
  if (std::ranges::none_of(derivation.steps, [](const Step& step) {
        return std::ranges::any_of(step.entries, influenceLineIn);
      })) {
    return lines;
  }
  const drawing::FigureFrame frame(derivation, {});
  std::size_t figure = 0;
  for (const Step& step : drawing::withFewerFigures(derivation, true)) {
    for (const Entry& entry : step.entries) {
      const bool isDrawn =
          std::holds_alternative<Figure>(entry) && (!isBrief || step.role != Step::Role::Working);
      figure += isDrawn ? 1 : 0;
      const DiagramFigure* line =
          isDrawn && figure < scenes.size() ? influenceLineIn(entry) : nullptr;
      if (line == nullptr || std::ranges::any_of(line->pieces, &Value::hasSymbols, &Piece::value)) {
        continue;
      }
      if (const auto place = placeOfBase(*scenes[figure], frame)) {
        lines.push_back({figure, *line, *place});
      }
    }
  }
  return lines;
}

} // namespace

Article liveArticleOf(const lower::SolvedProblem& problem, const RenderOptions& options) {
  const InLocale locale(problem.locale);
  Article article = compose(problem, {.artwork = Artwork::Scenes,
                                      .verbosity = options.verbosity.value_or(problem.verbosity)});
  article.headline = headlineOf(article.title, options);
  return article;
}

LiveReport renderLive(const lower::SolvedProblem& problem, const RenderOptions& options) {
  const InLocale locale(problem.locale);
  const Article article = liveArticleOf(problem, options);
  const std::vector<const Scene*> scenes = scenesIn(article);
  const bool isBrief = options.verbosity.value_or(problem.verbosity) == check::Verbosity::Brief;
  return {{toMarkedHtml(article)},
          placeOfAxis(*scenes.at(0), drawing::FigureFrame(problem.question, {})),
          linesIn(problem.derivation, scenes, isBrief)};
}

} // namespace intrados::report
