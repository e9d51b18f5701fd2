#include "lang/report/figures/views/view.hpp"

#include "lang/report/figures/parts/dimensions.hpp"
#include "lang/report/figures/parts/loads.hpp"
#include "lang/report/figures/parts/structure.hpp"
#include "lang/report/figures/parts/symbols.hpp"

#include <cmath>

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

/// At the centre of a semicircle. That of a flatter arch is far below the figure, so there the
/// radius is cut short, and the alternate angle is drawn beside the place.
void labelAngles(Canvas& canvas, const FigureFrame& frame, std::span<const PlaceByAngle> places) {
  const Vec middle = between(frame.a(), frame.b(), 0.5);
  for (const std::size_t i : evenPick(places.size(), mostSections)) {
    const Pose pose = nearestPose(frame.axis(), frame.paper(places[i].at));
    const Vec inward = -turned(pose.tangent);
    const double angle = frame.number(places[i].angle.value);
    const Math label = frame.fullLabel(places[i].angle);
    const auto spans = [&](Vec radius) {
      return std::abs(angleBetween(radius, rightward) - angle) < 0.03;
    };
    if (spans(middle - pose.at) && spans(inward) && places.size() <= 2) {
      canvas.line(middle, pose.at, Pen::Dashed);
      canvas.line(middle, frame.a(), Pen::Dashed);
      canvas.label(label, {drawAngle(canvas, middle, -rightward, -angle, i == 0 ? 14 : 30)});
    } else if (spans(inward)) {
      canvas.line(pose.at, pose.at + inward * 26, Pen::Dashed);
      canvas.line(pose.at, pose.at + rightward * 22, Pen::Dashed);
      canvas.label(label, {drawAngle(canvas, pose.at, inward, angle, 15), {pose.at, inward, 28}});
    } else {
      canvas.label(label, {{pose.at, inward, 8}, {pose.at, inward, 20}});
    }
  }
}

void labelStiffnesses(Canvas& canvas, const FigureFrame& frame, std::span<const DatumAt> data) {
  for (const DatumAt& each : data) {
    const Vec at = frame.paper(each.at);
    const Vec outward = at.x < frame.bounds().centre().x ? -rightward : rightward;
    const bool atEnd = norm(at - frame.a()) < 1 || norm(at - frame.b()) < 1;
    canvas.label(frame.fullLabel(each.datum),
                 {{atEnd ? at + outward * 30 : at, upward, atEnd ? 9.0 : 3.0},
                  {atEnd ? at + outward * 30 : at, -upward, atEnd ? 14.0 : 3.0}});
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
  labelStiffnesses(canvas, frame, figure.stiffnesses);
  const bool loadsHangBelow = canvas.bounds().low.y < ground;
  const bool isTruss = !frame.skeleton().bars.empty();
  drawDimensions(canvas, frame, isTruss ? figure.dimensions : problemDimensions(frame, figure),
                 {.below = loadsHangBelow ? 31.0 : 18.0,
                  .beside = isTruss ? 22.0 : 12.0,
                  .side = isTruss ? 1 : 0});
}

} // namespace intrados::report::drawing
