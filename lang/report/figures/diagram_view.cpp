#include "lang/report/figures/diagram_labels.hpp"
#include "lang/report/figures/loads.hpp"
#include "lang/report/figures/structure.hpp"
#include "lang/report/figures/symbols.hpp"
#include "lang/report/figures/views.hpp"

namespace intrados::report::drawing {
namespace {

constexpr double hatchPitch = 4;

double spanOnPaper(const Stage& stage, const Graph& graph) {
  return stage.number(stage.skeleton().b.x) * graph.xScale;
}

/// On a level base the line is one, jumps and all; on a frame each member has its own.
void drawOutline(Canvas& canvas, const Graph& graph, const SampledLine& line, Pen pen) {
  Polyline outline{line.front().ordinates.front().foot};
  Vec side = line.front().ordinates.front().positive;
  for (const SampledPiece& piece : line) {
    const Ordinate& start = piece.ordinates.front();
    if (dot(side, start.positive) < 0.999) {
      outline.push_back(start.foot);
    }
    for (const Ordinate& ordinate : piece.ordinates) {
      outline.push_back(graph.tip(ordinate));
    }
    side = piece.ordinates.back().positive;
  }
  outline.push_back(line.back().ordinates.back().foot);
  canvas.curve(outline, pen);
}

/// Puts a sign into a lobe, toward its middle, if it has room for one.
void drawSignIn(Canvas& canvas, const Graph& graph, std::span<const Ordinate> lobe) {
  const auto height = [&](std::size_t i) { return std::abs(lobe[i].value) * graph.valueScale; };
  std::optional<Vec> best;
  double merit = std::numeric_limits<double>::lowest();
  for (std::size_t i = 2; i + 2 < lobe.size(); ++i) {
    const double room = std::min({height(i - 2), height(i), height(i + 2)});
    const double offCentre =
        std::abs(static_cast<double>(2 * i) - static_cast<double>(lobe.size() - 1));
    if (const double here = std::min(room, 36.0) - (0.05 * offCentre); room > 11 && here > merit) {
      merit = here;
      best = lobe[i].foot + lobe[i].positive * std::copysign(room / 2, lobe[i].value);
    }
  }
  if (best) {
    drawSign(canvas, *best, lobe.front().value > 0);
  }
}

void drawLobes(Canvas& canvas, const Graph& graph, const SampledLine& line) {
  std::vector<Ordinate> lobe;
  for (const Ordinate& hatch : atIntervals(line, hatchPitch / 2, hatchPitch)) {
    const double height = std::abs(hatch.value) * graph.valueScale;
    if (height > 0.7) {
      canvas.line(hatch.foot, graph.tip(hatch), Pen::Hatch);
    }
    if (!lobe.empty() && (height < 6 || hatch.value * lobe.back().value < 0 ||
                          dot(hatch.positive, lobe.back().positive) < 0.9)) {
      drawSignIn(canvas, graph, std::exchange(lobe, {}));
    }
    lobe.push_back(hatch);
  }
  drawSignIn(canvas, graph, lobe);
}

/// Under hundreds of loads a line may cross its base so often that it is its own hatching.
bool isJagged(const SampledLine& line) {
  const auto crossings =
      std::ranges::count_if(line, [](const SampledPiece& piece) { return !piece.zeros.empty(); });
  return crossings > 30;
}

/// Returns the feet of the named points.
Polyline drawLevelBase(Canvas& canvas, const Stage& stage, const Graph& graph) {
  Polyline named{{0, 0}, {spanOnPaper(stage, graph), 0}};
  canvas.line(named, Pen::Force);
  canvas.label(nameLabel("A"), {{named[0], -rightward}});
  canvas.label(nameLabel("B"), {{named[1], rightward}});
  for (const Landmark& hinge : stage.skeleton().hinges) {
    named.push_back({stage.number(hinge.at.x) * graph.xScale, 0});
    drawHinge(canvas, named.back());
  }
  return named;
}

void tintUnder(Canvas& canvas, const Graph& graph, double from, double to) {
  Polyline area{{from, 0}};
  for (const Ordinate& ordinate : atIntervals(graph.lines.front(), from + 0.01, 0.5)) {
    if (ordinate.along <= to) {
      area.push_back(graph.tip(ordinate));
    }
  }
  area.push_back({to, 0});
  canvas.polygon(simplified(area, 0.1), Pen::None, Fill::Tint);
}

/// The loaded stretches on paper; those that meet, as at the section, are one.
std::vector<std::pair<double, double>> loadedStretches(const Stage& stage, const Graph& graph) {
  const auto onPaper = [&](const Value& x) {
    return std::clamp(stage.number(x) * graph.xScale, 0.0, spanOnPaper(stage, graph));
  };
  std::vector<std::pair<double, double>> stretches;
  for (const auto& [from, to] : graph.figure->loaded) {
    if (!stretches.empty() && std::abs(onPaper(from) - stretches.back().second) < 1e-3) {
      stretches.back().second = onPaper(to);
    } else if (onPaper(from) < onPaper(to)) {
      stretches.emplace_back(onPaper(from), onPaper(to));
    }
  }
  return stretches;
}

/// The moving load in its worst position, on a level above the line and its labels.
void drawStandingLoad(Canvas& canvas, const Stage& stage, const Graph& graph) {
  const DiagramFigure& figure = *graph.figure;
  const double span = spanOnPaper(stage, graph);
  const double level = (graph.greatest * graph.valueScale) + 21;
  for (const auto& [from, to] : loadedStretches(stage, graph)) {
    tintUnder(canvas, graph, from, to);
    drawLoadBlock(canvas, {from, level}, {to, level}, upward * 11, upward * 11);
    for (const double x : {from, to}) {
      canvas.line({x, level}, {x, 0}, Pen::Hatch);
    }
    if (const auto& moving = stage.problem().moving; moving && moving->intensity) {
      canvas.label(stage.fullLabel(*moving->intensity), {{{(from + to) / 2, level + 11}, upward}});
    }
  }
  const Lettering lettering = figure.axles.size() > 3 ? Lettering::NameOnly : Lettering::ValueOnly;
  const auto labelled = evenPick(figure.axles.size(), mostLabelledAxles);
  for (const std::size_t i : evenPick(figure.axles.size(), mostDrawnAxles)) {
    const Vec at{stage.number(figure.axles[i].at.x) * graph.xScale, level};
    if (at.x < -0.01 || at.x > span + 0.01) {
      continue;
    }
    drawArrow(canvas, at + upward * 20, at);
    canvas.line(at, {at.x, 0}, Pen::Hatch);
    if (std::ranges::binary_search(labelled, i)) {
      canvas.label(letter(stage, figure.axles[i].label, lettering),
                   {{at + upward * 20, upward, 2}});
    }
  }
}

} // namespace

void drawView(Canvas& canvas, const Stage& stage, const Graph& graph) {
  Polyline named;
  if (graph.onMembers) {
    canvas.curve(stage.axis(), Pen::Rib);
    for (const Landmark& hinge : stage.skeleton().hinges) {
      named.push_back(stage.paper(hinge.at));
      drawHinge(canvas, named.back());
    }
  } else {
    named = drawLevelBase(canvas, stage, graph);
  }
  for (const SampledLine& line : graph.lines) {
    const bool jagged = isJagged(line);
    drawOutline(canvas, graph, line, jagged ? Pen::Hair : Pen::Plot);
    if (!jagged) {
      drawLobes(canvas, graph, line);
    }
  }
  if (!graph.lines.empty() && !graph.onMembers) {
    drawStandingLoad(canvas, stage, graph);
  }
  labelDiagram(canvas, stage, graph, named);
  if (graph.onMembers) {
    nameJoints(canvas, stage);
  }
  for (std::size_t i = 0; !graph.onMembers && i < stage.skeleton().hinges.size(); ++i) {
    canvas.label(nameLabel(stage.skeleton().hinges[i].name),
                 {{named[i + 2], -upward, 4}, {named[i + 2], upward, 4}}, Need::Optional);
  }
}

} // namespace intrados::report::drawing
