#include "lang/report/figures/key_ordinates.hpp"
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
void drawOutline(Canvas& canvas, const Graph& graph, const SampledLine& line) {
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
  canvas.curve(outline, Pen::Plot);
}

/// Hatches the diagram, and puts a sign in each lobe that has room for one.
void drawLobes(Canvas& canvas, const Graph& graph, const SampledLine& line) {
  const std::vector<Ordinate> hatches = atIntervals(line, hatchPitch / 2, hatchPitch);
  const auto height = [&](std::size_t i) { return std::abs(hatches[i].value) * graph.valueScale; };
  for (std::size_t first = 0, end = 0; first < hatches.size(); first = end) {
    const Ordinate& start = hatches[first];
    while (end < hatches.size() && (hatches[end].value > 0) == (start.value > 0) &&
           dot(hatches[end].positive, start.positive) > 0.7) {
      if (height(end) > 0.7) {
        canvas.line(hatches[end].foot, graph.tip(hatches[end]), Pen::Hatch);
      }
      ++end;
    }
    end = std::max(end, first + 1);
    std::size_t roomiest = first;
    double room = 0;
    for (std::size_t i = first + 2; i + 2 < end; ++i) {
      // Of equally roomy places, the middle one.
      const double offCentre =
          1e-3 * std::abs(static_cast<double>(2 * i - first) - static_cast<double>(end));
      const double here = std::min({height(i - 2), height(i), height(i + 2)}) - offCentre;
      if (here > room) {
        room = here;
        roomiest = i;
      }
    }
    if (room > 12) {
      const Ordinate& at = hatches[roomiest];
      drawSign(canvas, at.foot + at.positive * std::copysign(room / 2, at.value), at.value > 0);
    }
  }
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

void labelOrdinate(Canvas& canvas, const Stage& stage, const Graph& graph, const KeyOrdinate& key) {
  const Ordinate& ordinate = key.ordinate;
  const Vec tip = graph.tip(ordinate);
  const Vec out = ordinate.positive * (ordinate.value < 0 ? -1 : 1);
  const bool minor = key.role == KeyOrdinate::Role::Feature;
  if (!minor) {
    canvas.circle(tip, 1.5, Pen::None, Fill::Ink);
  }
  std::vector<Spot> spots{{tip, out}};
  if (key.lean != 0 && !graph.onMembers) {
    spots.push_back({tip, rightward * -key.lean});
  }
  canvas.label(stage.shortLabel(*key.value, dim::number), std::move(spots),
               minor ? Need::Optional : Need::Required);
}

void labelPosition(Canvas& canvas, const Stage& stage, const KeyOrdinate& key) {
  const Vec foot = key.ordinate.foot;
  const Vec away = upward * (key.ordinate.value < 0 ? 1 : -1);
  std::vector<Spot> spots{{foot, away, 4}};
  if (key.role == KeyOrdinate::Role::Zero) {
    spots.push_back({foot, -away, 4});
  } else {
    canvas.line(foot, foot + away * 2.5, Pen::Fine);
  }
  canvas.label(stage.fullLabel({"x", *key.x, dim::length}), std::move(spots), Need::Optional);
}

void labelKeys(Canvas& canvas, const Stage& stage, const Graph& graph,
               std::span<const KeyOrdinate> keys, Polyline named) {
  for (const KeyOrdinate& key : keys) {
    const bool isZero = key.role == KeyOrdinate::Role::Zero;
    if (key.value && !isZero) {
      labelOrdinate(canvas, stage, graph, key);
    }
    const Vec foot = key.ordinate.foot;
    if (std::ranges::any_of(named, [&](Vec other) { return norm(other - foot) < 0.5; })) {
      continue;
    }
    if (isZero) {
      canvas.circle(foot, 1.5, Pen::None, Fill::Ink);
    }
    if (key.x && !graph.onMembers && key.role != KeyOrdinate::Role::Feature) {
      labelPosition(canvas, stage, key);
      named.push_back(foot);
    }
  }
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

/// The moving load in its worst position, on a level above the line and its labels.
void drawStandingLoad(Canvas& canvas, const Stage& stage, const Graph& graph) {
  const DiagramFigure& figure = *graph.figure;
  const double span = spanOnPaper(stage, graph);
  const double level = (graph.greatest * graph.valueScale) + 21;
  for (const auto& [start, end] : figure.loaded) {
    const double from = std::clamp(stage.number(start) * graph.xScale, 0.0, span);
    const double to = std::clamp(stage.number(end) * graph.xScale, 0.0, span);
    if (from >= to) {
      continue;
    }
    tintUnder(canvas, graph, from, to);
    drawLoadBlock(canvas, {from, level}, {to, level}, upward * 11, upward * 11);
    for (const double x : {from, to}) {
      canvas.line({x, level}, {x, 0}, Pen::Hatch);
    }
    if (const auto& moving = stage.problem().moving; moving && moving->intensity) {
      canvas.label(stage.fullLabel(*moving->intensity), {{{(from + to) / 2, level + 11}, upward}});
    }
  }
  const auto labelled = evenPick(figure.axles.size(), mostLabelledAxles);
  for (const std::size_t i : evenPick(figure.axles.size(), 40)) {
    const Vec at{stage.number(figure.axles[i].at.x) * graph.xScale, level};
    if (at.x < -0.01 || at.x > span + 0.01) {
      continue;
    }
    drawArrow(canvas, at + upward * 20, at);
    canvas.line(at, {at.x, 0}, Pen::Hatch);
    if (std::ranges::binary_search(labelled, i)) {
      canvas.label(letter(stage, figure.axles[i].label, Lettering::ValueOnly),
                   {{at + upward * 20, upward, 2}});
    }
  }
}

/// "M (kN·m)", or "M = 0" for a diagram with nothing to show.
Math titleOf(const Stage& stage, const Graph& graph) {
  Math title = nameLabel(graph.figure->name);
  if (graph.valueScale == 0) {
    return title.add(Math::Kind::Relation, "=").add(Math::Kind::Number, "0");
  }
  const Math unit = unitLabel(graph.figure->dimension, stage.notation());
  if (!graph.symbolic && !unit.empty()) {
    title.add(Math::Kind::Spaced).add(Math::Kind::Open).add(unit).add(Math::Kind::Close);
  }
  return title;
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
    drawOutline(canvas, graph, line);
    drawLobes(canvas, graph, line);
  }
  if (graph.figure->section && !graph.onMembers) {
    const Vec foot{stage.number(*graph.figure->section) * graph.xScale, 0};
    canvas.line(foot - upward * 4, foot + upward * 4, Pen::Plot);
  }
  if (!graph.lines.empty() && !graph.onMembers) {
    drawStandingLoad(canvas, stage, graph);
  }
  labelKeys(canvas, stage, graph, keyOrdinates(stage, graph), named);
  if (graph.onMembers) {
    nameJoints(canvas, stage);
  }
  for (std::size_t i = 0; !graph.onMembers && i < stage.skeleton().hinges.size(); ++i) {
    canvas.label(nameLabel(stage.skeleton().hinges[i].name),
                 {{named[i + 2], -upward, 4}, {named[i + 2], upward, 4}}, Need::Optional);
  }
  const Box drawn = canvas.bounds();
  const Vec corner{drawn.low.x - 10, drawn.high.y + (graph.valueScale == 0 ? 8 : 2)};
  canvas.label(titleOf(stage, graph),
               {{graph.valueScale == 0 ? Vec{drawn.centre().x, corner.y} : corner,
                 graph.valueScale == 0 ? upward : Vec{1, 1}, 2}});
}

} // namespace intrados::report::drawing
