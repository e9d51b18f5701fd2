#include "lang/report/figures/views/view.hpp"

#include "lang/report/figures/parts/construction.hpp"
#include "lang/report/figures/parts/structure.hpp"
#include "lang/report/figures/parts/symbols.hpp"

namespace intrados::report::drawing {
namespace {

constexpr Vec forceDiagramRoom{190, 150};
constexpr int scaledDigits = 3;

/// A reaction's line of action: from its support to the meeting point, and on to a hinge in line.
void drawLineOfAction(Canvas& canvas, const FigureFrame& frame, Vec support, const Force& reaction,
                      std::optional<Vec> meeting) {
  const Vec components = frame.vector(reaction.components);
  if (norm(components) == 0) {
    return;
  }
  const Vec along = unitVector(components);
  double behind = meeting ? 0 : -30;
  double ahead = meeting ? 0 : 60;
  const auto reach = [&](Vec point) {
    behind = std::min(behind, dot(point - support, along));
    ahead = std::max(ahead, dot(point - support, along));
  };
  if (meeting) {
    reach(*meeting);
  }
  for (const Landmark& hinge : frame.skeleton().hinges) {
    if (std::abs(cross(frame.paper(hinge.at) - support, along)) < 0.01) {
      reach(frame.paper(hinge.at));
    }
  }
  constexpr double beyondWindow = 1000;
  drawClipped(canvas, frame, support + along * std::max(behind, -beyondWindow),
              support + along * std::min(ahead, beyondWindow), Pen::Dashed);
  const Vec tail = support - along * 34;
  drawArrow(canvas, tail, support - along * hingeRadius);
  canvas.label(nameLabel(reaction.name), {{tail, -along, 2}});
}

/// The load stands on its line of action, at the meeting point if that is on the paper.
void drawResultant(Canvas& canvas, const FigureFrame& frame, const Force& load, Vec meeting) {
  const Vec along = unitVector(frame.vector(load.components));
  const Box window = windowAround(frame);
  const Vec abreast = meeting + along * dot(frame.bounds().centre() - meeting, along);
  Vec tip = abreast;
  double least = std::numeric_limits<double>::max();
  for (const Pose& pose : posesAlong(frame.axis(), 100)) {
    if (const double off = std::abs(cross(pose.at - meeting, along)); off < least) {
      least = off;
      tip = meeting + along * dot(pose.at - meeting, along);
    }
  }
  const double toMeeting = std::clamp(dot(meeting - tip, along), -1000.0, 1000.0);
  drawClipped(canvas, frame, tip, tip + along * toMeeting, Pen::Dashed);
  if (window.contains(meeting)) {
    drawDot(canvas, meeting);
    tip = toMeeting < 0 ? meeting : tip;
  }
  if (window.contains(tip)) {
    const Vec tail = tip - along * 30;
    drawArrow(canvas, tail, tip - along * 2);
    canvas.label(nameLabel(load.name), {{tail, -along, 2}});
  }
}

void drawSpaceDiagram(Canvas& canvas, const FigureFrame& frame, const GraphicalFigure& figure) {
  canvas.curve(frame.axis(), Pen::Rib);
  drawHinge(canvas, frame.a());
  drawHinge(canvas, frame.b());
  for (const Landmark& hinge : frame.skeleton().hinges) {
    drawHinge(canvas, frame.paper(hinge.at));
  }
  nameJoints(canvas, frame);
  for (const ConcurrentForces& side : figure.sides) {
    std::optional<Vec> meeting;
    if (side.meeting) {
      meeting = frame.paper(*side.meeting);
      drawResultant(canvas, frame, side.load, *meeting);
      if (figure.sides.size() == 1 && windowAround(frame).contains(*meeting)) {
        canvas.label(nameLabel("O"), {{*meeting, {1, 0.6}, 4}, {*meeting, {-1, 0.6}, 4}});
      }
    }
    drawLineOfAction(canvas, frame, frame.a(), side.atA, meeting);
    drawLineOfAction(canvas, frame, frame.b(), side.atB, meeting);
  }
}

/// A side of the force diagram, in units of force.
struct ForceEdge {
  Vec from;
  Vec to;
  Pen pen = Pen::Force;
  Math text;
};

/// The name, with the magnitude where that is a number.
Math magnitudeLabel(const FigureFrame& frame, const Force& force) {
  if (force.components.x.hasSymbols() || force.components.y.hasSymbols()) {
    return nameLabel(force.name);
  }
  return frame.fullLabel(
      {force.name, frame.rounded(norm(frame.vector(force.components)), scaledDigits), dim::force});
}

/// The loads end to end, a triangle on each, and the parallelogram that adds the reactions.
std::vector<ForceEdge> forceEdges(const FigureFrame& frame, const GraphicalFigure& figure) {
  const bool summed = figure.sides.size() == 2;
  std::vector<ForceEdge> edges;
  Polyline apexes;
  Vec start;
  for (const ConcurrentForces& side : figure.sides) {
    const Vec end = start + frame.vector(side.load.components);
    apexes.push_back(end + frame.vector(side.atB.components));
    const auto part = [&](const Force& force) {
      return summed ? nameLabel(force.name) : magnitudeLabel(frame, force);
    };
    const Pen pen = summed ? Pen::Fine : Pen::Force;
    edges.push_back({start, end, Pen::Force, magnitudeLabel(frame, side.load)});
    edges.push_back({end, apexes.back(), pen, part(side.atB)});
    edges.push_back({apexes.back(), start, pen, part(side.atA)});
    start = end;
  }
  if (summed) {
    const auto total = [&](const Name& name, Force ConcurrentForces::* at) {
      const Point& first = (figure.sides[0].*at).components;
      const Point& second = (figure.sides[1].*at).components;
      return magnitudeLabel(frame, {name, {first.x + second.x, first.y + second.y}});
    };
    const Vec pole = apexes[1] + frame.vector(figure.sides[0].atB.components);
    edges.push_back({apexes[1], pole, Pen::Dashed});
    edges.push_back({pole, apexes[0], Pen::Dashed});
    edges.push_back(
        {start, pole, Pen::Force, total("reaction"_role.sub("B"), &ConcurrentForces::atB)});
    edges.push_back(
        {pole, {}, Pen::Force, total("reaction"_role.sub("A"), &ConcurrentForces::atA)});
  }
  return edges;
}

/// A bar of a round size, about 50 points long.
void drawScale(Canvas& canvas, const FigureFrame& frame, Vec start, double unitsToPoint,
               Dimension dimension) {
  const double wanted = 60 * unitsToPoint;
  const double power = std::pow(10.0, std::floor(std::log10(wanted)));
  const double size = power * (wanted >= 5 * power ? 5 : wanted >= 2 * power ? 2 : 1);
  const Vec end = start + rightward * (size / unitsToPoint);
  canvas.line({start + upward * 3, start, end, end + upward * 3}, Pen::Force);
  canvas.label(frame.shortLabel(frame.rounded(size), dimension),
               {{between(start, end, 0.5), -upward}});
}

void drawForceDiagram(Canvas& canvas, const FigureFrame& frame, std::vector<ForceEdge> edges,
                      bool withScales) {
  Box extent;
  for (const ForceEdge& edge : edges) {
    extent.include(edge.from);
    extent.include(edge.to);
  }
  const double forceToPoint =
      std::max(extent.width() / forceDiagramRoom.x, extent.height() / forceDiagramRoom.y);
  if (extent.empty() || !std::isnormal(forceToPoint)) {
    return;
  }
  const Vec top{frame.bounds().centre().x, canvas.bounds().low.y - 26};
  if (withScales) {
    const Vec corner{frame.bounds().low.x - 30, top.y + 8};
    drawScale(canvas, frame, corner, 1 / frame.scale(), dim::length);
    drawScale(canvas, frame, corner - upward * (extent.height() / forceToPoint + 28), forceToPoint,
              dim::force);
  }
  const auto onPaper = [&](Vec force) {
    return top + (force - Vec{extent.centre().x, extent.high.y}) * (1 / forceToPoint);
  };
  for (ForceEdge& edge : edges) {
    const Vec from = onPaper(edge.from);
    const Vec to = onPaper(edge.to);
    if (norm(to - from) < 1e-6) {
      continue;
    }
    if (edge.pen == Pen::Dashed) {
      canvas.line(from, to, edge.pen);
      continue;
    }
    drawArrow(canvas, from, to, edge.pen);
    const Vec middle = between(from, to, 0.5);
    const Vec across = turned(unitVector(to - from));
    const Vec outward = dot(across, middle - onPaper(extent.centre())) < 0 ? -across : across;
    // The sides of the two triangles lie close to those of their sum, so a leader tells them apart.
    const bool led = edge.pen == Pen::Fine;
    const double gap = led ? 9 : 3;
    canvas.label(std::move(edge.text), {{middle, outward, gap, led},
                                        {middle, -outward, gap, led},
                                        {between(from, to, 0.3), outward, gap, led},
                                        {between(from, to, 0.7), outward, gap, led}});
  }
}

} // namespace

void drawView(Canvas& canvas, const FigureFrame& frame, const GraphicalFigure& figure) {
  drawSpaceDiagram(canvas, frame, figure);
  const Point& some = figure.sides.front().atA.components;
  const bool inNumbers = !(some.x + some.y + frame.skeleton().b.x).hasSymbols();
  drawForceDiagram(canvas, frame, forceEdges(frame, figure), inNumbers);
}

} // namespace intrados::report::drawing
