#include "lang/report/figures/views/view.hpp"

#include "lang/report/figures/parts/dimensions.hpp"
#include "lang/report/figures/parts/loads.hpp"
#include "lang/report/figures/parts/structure.hpp"
#include "lang/report/figures/parts/symbols.hpp"

namespace intrados::report::drawing {
namespace {

constexpr std::size_t mostSections = 8;

void drawImposedStrains(Canvas& canvas, const FigureFrame& frame, const ProblemFigure& figure) {
  if (const auto& rise = figure.temperatureRise) {
    const bool falls = frame.number(rise->value) < 0;
    const Pose pose = posesAlong(frame.axis(), 4).at(3);
    const Math size = frame.shortLabel(falls ? -rise->value : rise->value, rise->dimension);
    canvas.label(
        wordedLabel(falls ? "label.cooled"_phrase : "label.warmed"_phrase, {{size}}),
        {{pose.at, turned(pose.tangent), 9, true}, {pose.at, -turned(pose.tangent), 9, true}});
  }
  for (const Arrow& movement : figure.movements) {
    const Vec at = frame.paper(movement.at);
    const Vec outward = at.x < frame.bounds().centre().x ? -rightward : rightward;
    const Vec direction = frame.vector(movement.direction);
    Vec middle = at + outward * (direction.y == 0 ? 30 : 20) - upward * (direction.y == 0 ? 7 : 24);
    if (norm(direction) == 0) {
      middle = at + outward * 20 + upward * 18;
      drawCurvedArrow(canvas, middle, 8, outward, movement.clockwise ? -4 : 4);
    } else {
      canvas.line(middle - direction * 10, middle + direction * 7, Pen::Broken);
      drawArrowhead(canvas, middle + direction * 12, direction, Pen::Force);
    }
    canvas.label(frame.fullLabel(movement.label),
                 {{middle, outward, direction.y == 0 ? 14.0 : 5.0}, {middle, -upward, 8}});
  }
}

void labelMembers(Canvas& canvas, const FigureFrame& frame, const ProblemFigure& figure) {
  const std::vector<Curve>& axis = frame.skeleton().axis;
  for (std::size_t i = 0; i < std::min(figure.secondMoments.size(), axis.size()); ++i) {
    if (const auto& inertia = figure.secondMoments[i]) {
      const auto point = frame.paper(axis[i]);
      const Vec inner = -turned(point(0.51) - point(0.49));
      // A number is left to the caption, where it has room.
      canvas.label(inertia->value.hasSymbols()
                       ? frame.shortLabel(inertia->value, inertia->dimension)
                       : nameLabel(inertia->name),
                   {{point(0.5), inner, 4}, {point(0.6), inner, 4}, {point(0.4), inner, 4}});
    }
  }
}

void drawSections(Canvas& canvas, const FigureFrame& frame, std::span<const Landmark> sections) {
  for (const std::size_t i : evenPick(sections.size(), mostSections)) {
    Pose pose = nearestPose(frame.axis(), frame.paper(sections[i].at));
    if (frame.skeleton().girder) {
      pose = {{frame.number(sections[i].at.x) * frame.scale(), frame.girderLevel()}, rightward};
    }
    const Vec across = turned(pose.tangent) * 6;
    canvas.line(pose.at - across, pose.at + across, Pen::Fine);
    namePoint(canvas, frame, sections[i].name, pose.at, 8);
  }
}

/// Beside the load and not at the centre, which in a flat arch is far below the figure.
void labelAngles(Canvas& canvas, const FigureFrame& frame, std::span<const PlaceByAngle> places) {
  for (const std::size_t i : evenPick(places.size(), mostSections)) {
    const Pose pose = nearestPose(frame.axis(), frame.paper(places[i].at));
    const Vec inward = -turned(pose.tangent);
    canvas.line(pose.at, pose.at + inward * 18, Pen::Dashed);
    canvas.label(frame.fullLabel(places[i].angle), {{pose.at, inward, 20}, {pose.at, inward, 32}});
  }
}

} // namespace

void drawView(Canvas& canvas, const FigureFrame& frame, const ProblemFigure& figure) {
  drawStructure(canvas, frame);
  const double ground = canvas.bounds().low.y;
  const ProblemLoads loads = selectLoads(figure);
  Box loaded = frame.bounds();
  if (!frame.skeleton().cable && !frame.skeleton().columns.empty()) {
    loaded.high.y = drawDeck(canvas, frame) - 7;
    drawLoads(canvas, frame, loads.onDeck, loaded, loaded.high.y + 7);
  }
  drawLoads(canvas, frame, loads.onRib, loaded);
  if (figure.moving) {
    drawMovingLoad(canvas, frame, *figure.moving);
  }
  drawImposedStrains(canvas, frame, figure);
  nameJoints(canvas, frame);
  drawSections(canvas, frame, figure.sections);
  labelMembers(canvas, frame, figure);
  labelAngles(canvas, frame, figure.angles);
  const bool loadsHangBelow = canvas.bounds().low.y < ground;
  drawDimensions(canvas, frame, problemDimensions(frame, figure),
                 {.below = loadsHangBelow ? 31.0 : 18.0});
}

} // namespace intrados::report::drawing
