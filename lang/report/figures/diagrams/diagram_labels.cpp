#include "lang/report/figures/diagrams/diagram_labels.hpp"

#include "lang/report/figures/diagrams/key_ordinates.hpp"
#include "lang/report/figures/scene/text_metrics.hpp"
#include "lang/report/typeset/output/unicode.hpp"

namespace intrados::report::drawing {
namespace {

using KeyRole = KeyOrdinate::Role;

/// Up to so many ordinates, all are labelled; of more, those that find room.
constexpr std::size_t mostRequiredOrdinates = 10;
/// A longer expression is worth its room only at an extreme.
constexpr double widestLesserOrdinate = 110;

/// Whether an ordinate needs its x: it is away from the joints, on a member that is not vertical.
bool isInsideMember(const FigureFrame& frame, const KeyOrdinate& key) {
  const auto isEnd = [&](const Curve& member) {
    const Polyline line = frame.paper(std::vector{member});
    return std::min(norm(line.front() - key.ordinate.foot), norm(line.back() - key.ordinate.foot)) <
           0.5;
  };
  return std::abs(key.ordinate.positive.y) > 0.1 &&
         std::ranges::none_of(frame.skeleton().axis, isEnd);
}

void labelOrdinate(Canvas& canvas, const FigureFrame& frame, const Graph& graph,
                   const KeyOrdinate& key, bool crowded) {
  Math text = frame.shortLabel(*key.value, dim::number);
  const bool extreme = key.role == KeyRole::Extreme;
  if (text.empty() || (!extreme && extentOf(text).x > widestLesserOrdinate)) {
    return;
  }
  // An envelope's base is hatched on both sides, and a frame has none: x goes with the value.
  if (key.x && (graph.figure->kind == DiagramFigure::Kind::Envelope ||
                (graph.onMembers && extreme && isInsideMember(frame, key)))) {
    text = wordedLabel("label.at"_phrase,
                       {{text}, {frame.fullLabel({"x"_role, *key.x, dim::length})}});
  }
  const Vec tip = graph.tip(key.ordinate);
  const Vec out = key.ordinate.positive * (key.ordinate.value < 0 ? -1 : 1);
  if (crowded && !extreme) {
    canvas.label(std::move(text), {{tip, out, 5, true}}, Need::Optional);
    return;
  }
  canvas.circle(tip, 1.5, Pen::None, Fill::Ink);
  const Vec lean = turned(key.ordinate.positive) * (graph.isInverted ? key.lean : -key.lean);
  std::vector<Spot> spots{{tip, out}};
  if (key.besideStep && !graph.onMembers) {
    spots = {{tip, out + lean}, {tip, lean - out}};
  } else if (key.lean != 0 && !graph.onMembers) {
    spots.push_back({tip, -lean});
  }
  canvas.label(std::move(text), std::move(spots));
}

void labelPosition(Canvas& canvas, const FigureFrame& frame, const Graph& graph,
                   const KeyOrdinate& key) {
  const Vec foot = key.ordinate.foot;
  const Vec away = upward * ((key.ordinate.value < 0) != graph.isInverted ? 1 : -1);
  std::vector<Spot> spots{{foot, away, 5, true}};
  const bool isZero = key.role == KeyRole::Zero;
  if (isZero) {
    spots = {{foot, away, 7, true}, {foot, -away, 7, true}};
  }
  const bool neutralPoint = isZero && graph.figure->kind == DiagramFigure::Kind::Influence;
  canvas.label(frame.fullLabel({graph.position(), *key.x, dim::length}), std::move(spots),
               neutralPoint ? Need::Required : Need::Optional);
}

/// "M (kN·m)", or "M = 0" for a diagram with nothing to show.
Math titleOf(const FigureFrame& frame, const Graph& graph) {
  Math title = nameLabel(graph.figure->name);
  if (graph.figure->kind != DiagramFigure::Kind::SectionForce) {
    title =
        wordedLabel(graph.figure->kind == DiagramFigure::Kind::Influence ? "label.influence"_phrase
                                                                         : "label.envelope"_phrase,
                    {{title}});
  }
  if (graph.valueScale == 0) {
    return title.add(Math::Kind::Relation, "=").add(Math::Kind::Number, "0");
  }
  const Math unit = unitLabel(graph.figure->dimension, frame.notation());
  return graph.symbolic || unit.empty() ? title : title.add(words(" (" + toUnicode(unit) + ")"));
}

} // namespace

void labelDiagram(Canvas& canvas, const FigureFrame& frame, const Graph& graph, Polyline named) {
  const Box drawn = canvas.bounds();
  // The title stands clear of the labels along the top of the drawing.
  const Vec corner{drawn.low.x - 10, drawn.high.y + (graph.valueScale == 0 ? 4 : 14)};
  canvas.label(titleOf(frame, graph), {{corner, {1, 1}, 2}});

  if (const auto& section = graph.figure->section; section && !graph.onMembers) {
    const Vec foot{frame.number(*section) * graph.xScale, 0};
    canvas.line(foot - upward * 3, foot + upward * 3, Pen::Plot);
    canvas.label(frame.fullLabel({"x"_role, *section, dim::length}),
                 {{foot, -upward, 5}, {foot, upward, 5}});
    named.push_back(foot);
  }
  const std::vector<KeyOrdinate> keys = keyOrdinates(frame, graph);
  const auto isZero = [](const KeyOrdinate& key) { return key.role == KeyRole::Zero; };
  const bool crowded = keys.size() - static_cast<std::size_t>(std::ranges::count_if(keys, isZero)) >
                       mostRequiredOrdinates;
  const bool showsPositions =
      !graph.onMembers && graph.figure->kind != DiagramFigure::Kind::Envelope;
  for (const KeyOrdinate& key : keys) {
    if (key.value && !isZero(key)) {
      labelOrdinate(canvas, frame, graph, key, crowded);
    }
    const Vec foot = key.ordinate.foot;
    if (std::ranges::any_of(named, [&](Vec other) { return norm(other - foot) < 0.5; })) {
      continue;
    }
    // On a frame only a zero of the shear is placed, since M peaks there.
    const bool placed =
        showsPositions || (graph.onMembers && isZero(key) && graph.figure->name == "shear"_role &&
                           isInsideMember(frame, key));
    if (isZero(key) && (placed || !graph.onMembers)) {
      canvas.circle(foot, 1.5, Pen::None, Fill::Ink);
    }
    const bool wanted = crowded ? key.role == KeyRole::Extreme : key.role != KeyRole::Feature;
    if (key.x && placed && wanted) {
      labelPosition(canvas, frame, graph, key);
      named.push_back(foot);
    }
  }
}

} // namespace intrados::report::drawing
