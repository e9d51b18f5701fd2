#include "lang/report/figures/views/view.hpp"

#include "lang/report/figures/diagrams/diagram_labels.hpp"
#include "lang/report/figures/parts/loads.hpp"
#include "lang/report/figures/parts/structure.hpp"
#include "lang/report/figures/parts/symbols.hpp"

#include <array>

namespace intrados::report::drawing {
namespace {

constexpr double hatchPitch = 4;

double spanOnPaper(const FigureFrame& frame, const Graph& graph) {
  return frame.number(frame.skeleton().b.x) * graph.xScale;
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
  bool isPositive = true;
  double merit = std::numeric_limits<double>::lowest();
  for (std::size_t i = 2; i + 2 < lobe.size(); ++i) {
    const double room = std::min({height(i - 2), height(i), height(i + 2)});
    const double offCentre =
        std::abs(static_cast<double>(2 * i) - static_cast<double>(lobe.size() - 1));
    if (const double here = std::min(room, 36.0) - (0.05 * offCentre); room > 11 && here > merit) {
      merit = here;
      isPositive = lobe[i].value > 0;
      best = lobe[i].foot + lobe[i].positive * std::copysign(room / 2, lobe[i].value);
    }
  }
  if (best) {
    drawSign(canvas, *best, isPositive);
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
Polyline drawLevelBase(Canvas& canvas, const FigureFrame& frame, const Graph& graph) {
  Polyline named{{0, 0}, {spanOnPaper(frame, graph), 0}};
  canvas.line(named, Pen::Force);
  canvas.label(nameLabel("A"), {{named[0], -rightward}});
  canvas.label(nameLabel("B"), {{named[1], rightward}});
  for (const Landmark& hinge : hingesOn(frame, graph)) {
    named.push_back({frame.number(hinge.at.x) * graph.xScale, 0});
    drawHinge(canvas, named.back());
    // The letter keeps to the side that the line leaves free.
    const double x = frame.number(hinge.at.x) + (2 / graph.xScale);
    const Vec side =
        !graph.lines.empty() && (valueInside(frame, graph, x).value_or(0) < 0) != graph.isInverted
            ? upward
            : -upward;
    canvas.label(nameLabel(hinge.name), {{named.back(), side, 4}, {named.back(), -side, 4}});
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
std::vector<std::pair<double, double>> loadedStretches(const FigureFrame& frame, const Graph& graph,
                                                       const LoadPosition& position) {
  const auto onPaper = [&](const Value& x) {
    return std::clamp(frame.number(x) * graph.xScale, 0.0, spanOnPaper(frame, graph));
  };
  std::vector<std::pair<double, double>> stretches;
  for (const auto& [from, to] : position.loaded) {
    if (!stretches.empty() && std::abs(onPaper(from) - stretches.back().second) < 1e-3) {
      stretches.back().second = onPaper(to);
    } else if (onPaper(from) < onPaper(to)) {
      stretches.emplace_back(onPaper(from), onPaper(to));
    }
  }
  return stretches;
}

/// A chain from A that places each loaded stretch.
void drawLoadedLengths(Canvas& canvas, const FigureFrame& frame, const Graph& graph,
                       const LoadPosition& position, double level) {
  std::vector<Value> ends{0};
  for (const auto& [from, to] : position.loaded) {
    if (ends.size() > 1 && ends.back() == from) {
      ends.pop_back();
    } else if (from != ends.back()) {
      ends.push_back(from);
    }
    ends.push_back(to);
  }
  const Vec out = level > 0 ? upward : -upward;
  const auto onPaper = [&](const Value& x) { return Vec{frame.number(x) * graph.xScale, level}; };
  for (std::size_t i = 1; i < ends.size(); ++i) {
    drawMeasure(canvas, onPaper(ends[i - 1]), onPaper(ends[i]),
                frame.shortLabel(ends[i] - ends[i - 1], dim::length), out);
    canvas.line(onPaper(ends[i]) + out * 2, onPaper(ends[i]) - out * 7, Pen::Hatch);
  }
}

/// Two lines, with what lies between them hatched.
void drawDifference(Canvas& canvas, const FigureFrame& frame, const Graph& graph) {
  drawLevelBase(canvas, frame, graph);
  const std::array ordinates{atIntervals(graph.lines.front(), 1, hatchPitch),
                             atIntervals(graph.lines.back(), 1, hatchPitch)};
  const std::size_t count = std::min(ordinates[0].size(), ordinates[1].size());
  for (std::size_t i = 0; i < count; ++i) {
    canvas.line(graph.tip(ordinates[0][i]), graph.tip(ordinates[1][i]), Pen::Hatch);
  }
  for (std::size_t line = 0; line < 2 && count > 0; ++line) {
    drawOutline(canvas, graph, graph.lines.at(line), line == 0 ? Pen::Plot : Pen::Broken);
    const Vec peak = graph.tip(std::ranges::max(ordinates.at(line), {}, &Ordinate::value));
    canvas.label(frame.formulaLabel(graph.figure->terms.at(line)),
                 {{peak, {line == 0 ? -0.6 : 0.6, 1}, 5, true}});
  }
}

/// The moving load in a worst position, on a level that is clear of the line and its labels.
void drawStandingLoad(Canvas& canvas, const FigureFrame& frame, const Graph& graph,
                      const LoadPosition& position, double level) {
  const double span = spanOnPaper(frame, graph);
  for (const auto& [from, to] : loadedStretches(frame, graph, position)) {
    tintUnder(canvas, graph, from, to);
    drawLoadBlock(canvas, {from, level}, {to, level}, upward * 11, upward * 11);
    for (const double x : {from, to}) {
      canvas.line({x, level}, {x, 0}, Pen::Hatch);
    }
    if (const auto& moving = frame.problem().moving; moving && moving->intensity) {
      const Spot before{{from, level + 5}, -rightward};
      const Spot after{{to, level + 5}, rightward};
      canvas.label(frame.fullLabel(*moving->intensity),
                   {from > span - to ? before : after, from > span - to ? after : before},
                   Need::Optional);
    }
  }
  drawLoadedLengths(canvas, frame, graph, position, level + (level > 0 ? 18 : -7));
  const Lettering lettering =
      position.axles.size() > 3 ? Lettering::NameOnly : Lettering::ValueOnly;
  const auto labelled = evenPick(position.axles.size(), mostLabelledAxles);
  for (const std::size_t i : evenPick(position.axles.size(), mostDrawnAxles)) {
    const Vec at{frame.number(position.axles[i].at.x) * graph.xScale, level};
    if (at.x < -0.01 || at.x > span + 0.01) {
      continue;
    }
    drawArrow(canvas, at + upward * 20, at);
    canvas.line(at, {at.x, 0}, Pen::Hatch);
    if (std::ranges::binary_search(labelled, i)) {
      canvas.label(letter(frame, position.axles[i].label, lettering),
                   {{at + upward * 20, upward, 2}});
    }
  }
}

} // namespace

void drawView(Canvas& canvas, const FigureFrame& frame, const Graph& graph) {
  if (!graph.figure->terms.empty()) {
    return drawDifference(canvas, frame, graph);
  }
  Polyline named;
  if (graph.onMembers) {
    canvas.curve(frame.axis(), Pen::Rib);
    for (const Landmark& hinge : hingesOn(frame, graph)) {
      named.push_back(frame.paper(hinge.at));
      drawHinge(canvas, named.back());
    }
  } else {
    named = drawLevelBase(canvas, frame, graph);
  }
  for (const SampledLine& line : graph.lines) {
    const bool jagged = isJagged(line);
    drawOutline(canvas, graph, line, jagged ? Pen::Hair : Pen::Plot);
    if (!jagged) {
      drawLobes(canvas, graph, line);
    }
  }
  if (!graph.lines.empty() && !graph.onMembers) {
    const DiagramFigure& figure = *graph.figure;
    drawStandingLoad(canvas, frame, graph, {figure.axles, figure.loaded},
                     (graph.greatest * graph.valueScale) + 19);
    if (const auto& second = figure.secondPosition) {
      drawStandingLoad(canvas, frame, graph, *second,
                       (graph.least * graph.valueScale) - (second->axles.empty() ? 32 : 54));
    }
  }
  labelDiagram(canvas, frame, graph, named);
  if (graph.onMembers) {
    nameJoints(canvas, frame);
  }
}

} // namespace intrados::report::drawing
