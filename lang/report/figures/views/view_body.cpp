#include "lang/report/figures/views/view.hpp"

#include "lang/report/figures/parts/construction.hpp"
#include "lang/report/figures/parts/dimensions.hpp"
#include "lang/report/figures/parts/loads.hpp"
#include "lang/report/figures/parts/structure.hpp"
#include "lang/report/figures/parts/symbols.hpp"

namespace intrados::report::drawing {
namespace {

constexpr double normalForceReach = 50;
constexpr double ringRadius = 5.5;

void drawSlopeAngle(Canvas& canvas, Vec at, Vec out) {
  const Vec level = out.x < -1e-9 ? -rightward : rightward;
  const double sweep = angleBetween(level, out);
  constexpr double radius = 31;
  canvas.line(at, at + level * normalForceReach, Pen::Dashed);
  canvas.label(nameLabel("slope"_role), {drawAngle(canvas, at, level, sweep, radius),
                                         {at + level * radius, upward * -out.y, 2}});
}

void drawNormalForce(Canvas& canvas, Vec at, Vec out, bool pulls, const Name& name) {
  const Vec near = at + out * 3;
  const Vec far = at + out * normalForceReach;
  drawArrow(canvas, pulls ? near : far, pulls ? far : near);
  canvas.label(nameLabel(name), {{far, out}});
}

/// `side` is 1 on the face of a left part, and −1 on that of a right part.
void drawShearAndMoment(Canvas& canvas, Vec at, Vec out, double side) {
  // On either body, positive shear turns it clockwise; a sagging moment lifts its cut end.
  const Vec shear = -turned(out);
  canvas.line(at - shear * 4, at + shear * 4, Pen::Force);
  const Vec shearTip = at + out * 3 + shear * 30;
  drawArrow(canvas, at + out * 3 + shear * 3, shearTip);
  canvas.label(nameLabel("shear"_role), {{shearTip, shear, 2}, {shearTip - shear * 4, out, 4}});
  constexpr double radius = 16;
  const Vec facing = unitVector(out - shear * 0.6);
  drawCurvedArrow(canvas, at, radius, facing, side * 2.5);
  canvas.label(nameLabel("moment"_role), {{at, out * 0.4 - shear, radius + 3}});
}

bool marksSlope(const FigureFrame& frame, const CutFace& cut) {
  // A level member has no angle, and a column needs none.
  const Vec along = unitVector(frame.vector(cut.tangent));
  return frame.definesSlope() && std::abs(along.y) >= 0.02 && std::abs(along.x) >= 1e-9;
}

void drawCutFace(Canvas& canvas, const FigureFrame& frame, const CutFace& cut) {
  const Skeleton& skeleton = frame.skeleton();
  const Vec at = frame.paper(cut.at);
  const double side = cut.bodyIsLeft ? 1 : -1;
  const Vec out = unitVector(frame.vector(cut.tangent)) * side;
  drawNormalForce(canvas, at, out, skeleton.cable || cut.tensionPositive,
                  skeleton.cable ? "tension"_role : "normal"_role);
  if (marksSlope(frame, cut)) {
    drawSlopeAngle(canvas, at, out);
  }
  if (skeleton.girder) {
    drawShearAndMoment(canvas, {at.x, frame.girderLevel()}, rightward * side, side);
  } else if (!skeleton.cable) {
    drawShearAndMoment(canvas, at, out, side);
  }
}

bool isPinned(const FigureFrame& frame, Vec at) {
  const Skeleton& skeleton = frame.skeleton();
  const auto isAt = [&](const Point& point) { return norm(frame.paper(point) - at) < 1e-6; };
  const auto turns = [](SupportKind kind) {
    return kind == SupportKind::Pin || kind == SupportKind::Roller || kind == SupportKind::Spring;
  };
  return (isAt(skeleton.a) && turns(skeleton.supportA)) ||
         (isAt(skeleton.b) && turns(skeleton.supportB)) ||
         (!skeleton.cable && std::ranges::any_of(skeleton.hinges, isAt, &Landmark::at));
}

/// A tie is part of the body unless it is cut, and then its force is drawn in its place.
bool holdsTie(const FigureFrame& frame, const Polyline& body) {
  const auto& tie = frame.skeleton().tie;
  const auto onBody = [&](const Point& end) {
    return norm(nearestPose(body, frame.paper(end)).at - frame.paper(end)) < 0.5;
  };
  return tie && !body.empty() && onBody(tie->first) && onBody(tie->second);
}

bool isApart(const FreeBodyFigure& figure) {
  return figure.construction && figure.construction->hangerLoad;
}

void drawBody(Canvas& canvas, const FigureFrame& frame, const FreeBodyFigure& figure,
              const Polyline& body) {
  const Skeleton& skeleton = frame.skeleton();
  if (figure.construction && !figure.cut && lengthOf(body) < lengthOf(frame.axis()) - 1) {
    canvas.curve(frame.axis(), Pen::Ghost);
  }
  canvas.curve(body, ribPen(frame));
  if (figure.construction) {
    drawConstruction(canvas, frame, *figure.construction);
    if (const auto& load = figure.construction->hangerLoad) {
      drawHangerLoad(canvas, frame, *load);
    }
  }
  if (skeleton.girder && !body.empty()) {
    drawGirder(canvas, frame, body.front().x, body.back().x,
               isApart(figure) ? Hangers::Cut : Hangers::Drawn);
  }
  if (holdsTie(frame, body) && !figure.released &&
      std::ranges::none_of(figure.forces, &Arrow::pulls)) {
    canvas.line(frame.paper(skeleton.tie->first), frame.paper(skeleton.tie->second), Pen::Plot);
  }
}

void drawLandmarks(Canvas& canvas, const FigureFrame& frame, const FreeBodyFigure& figure) {
  const Vec centre = figure.momentCentre ? frame.paper(*figure.momentCentre) : Vec{};
  if (figure.momentCentre && !figure.cut) {
    canvas.circle(centre, ringRadius, Pen::Fine, Fill::None);
  }
  for (const Landmark& landmark : figure.landmarks) {
    Vec at = frame.paper(landmark.at);
    // A section is lettered on the girder, as in the problem's figure.
    if (frame.skeleton().girder && figure.cut && figure.cut->at == landmark.at &&
        frame.girderHingeBelow(at) == nullptr) {
      at.y = frame.girderLevel();
    }
    if (isPinned(frame, at)) {
      drawHinge(canvas, at);
    } else {
      drawDot(canvas, at);
    }
    const bool ringed = figure.momentCentre && norm(at - centre) < 1;
    namePoint(canvas, frame, landmark.name, at, ringed ? ringRadius + 2 : 5);
    if (const Name* below = frame.girderHingeBelow(at)) {
      namePoint(canvas, frame, *below, {at.x, frame.girderLevel()}, 6);
    }
  }
}

bool restsOnPinAndB(const Skeleton& skeleton) {
  return (skeleton.supportA == SupportKind::Pin || skeleton.supportA == SupportKind::Fixed) &&
         skeleton.detailB.bearing == Point{0, 1};
}

void drawFreeBody(Canvas& canvas, const FigureFrame& frame, const FreeBodyFigure& figure) {
  const Polyline body = frame.paper(figure.body);
  drawBody(canvas, frame, figure, body);
  if (figure.released && figure.construction && frame.skeleton().hinges.empty() &&
      restsOnPinAndB(frame.skeleton()) &&
      std::ranges::none_of(figure.forces,
                           [](const Arrow& force) { return force.direction.x.isZero(); })) {
    // With no vertical reaction to draw, there is room to show what holds the released structure.
    drawSupport(canvas, SupportKind::Pin, frame.a(), upward);
    drawSupport(canvas, SupportKind::Roller, frame.b(), upward);
  }
  Box loaded = body.empty() ? frame.bounds() : Box::of(body);
  if (figure.cut) {
    drawCutFace(canvas, frame, *figure.cut);
    const Vec cut = frame.paper(figure.cut->at);
    if (body.empty()) {
      loaded = {cut, cut};
    }
    loaded.include(cut + upward * 26);
  }
  // The loads go first, so that a reaction can take the side of its point that they leave free.
  drawLoads(canvas, frame, selectLoads(figure.loads, Lettering::NameOnly), loaded);
  drawResultants(canvas, frame, figure.resultants);
  for (const Arrow& force : figure.forces) {
    // Drawn apart, the forces that pull are the cable's and the others the girder's.
    const bool onGirder = (isApart(figure) && !force.pulls) ||
                          (frame.skeleton().girder && force.label.name == "hinge_vertical"_role);
    const bool pulls = !onGirder && (frame.skeleton().cable || force.pulls);
    const Vec at = frame.paper(force.at);
    drawForce(canvas, frame, force, onGirder ? Vec{at.x, frame.girderLevel()} : at,
              letter(frame, force.label, Lettering::NameOnly), pulls ? Grip::Pull : Grip::Push);
  }
  drawLandmarks(canvas, frame, figure);
  const bool openOnLeft = !body.empty() && norm(body.front() - frame.a()) > 1e-6;
  nameCorners(canvas, frame, body);
  const int side = figure.construction && !figure.cut ? 0 : openOnLeft ? -1 : 1;
  drawDimensions(canvas, frame,
                 figure.construction ? figure.construction->dimensions : leverArms(frame, figure),
                 {.below = frame.skeleton().cable && !frame.skeleton().girder ? 32.0 : 27.0,
                  .beside = 22,
                  .side = side});
}

void drawConstructed(Canvas& canvas, const FigureFrame& frame, const FreeBodyFigure& figure,
                     const Construction& construction) {
  std::vector<Point> ends;
  for (const Guide& guide : construction.guides) {
    ends.insert(ends.end(), {guide.from, guide.to});
  }
  if (construction.isSchematic) {
    const Derivation own{.skeleton = {.axis = figure.body,
                                      .supportA = SupportKind::Fixed,
                                      .supportB = SupportKind::Fixed},
                         .sample = frame.sample()};
    drawFreeBody(canvas, FigureFrame(own, frame.notation(), ends), figure);
  } else {
    drawFreeBody(canvas, construction.hangerLoad ? frame.withGirderApart() : frame.showing(ends),
                 figure);
  }
}

} // namespace

bool isBeam(const FigureFrame& frame, const FreeBodyFigure& figure) {
  const auto isLevel = [](const Curve& curve) { return curve.y.isZero(); };
  return !figure.cut && !figure.construction && !figure.body.empty() &&
         std::ranges::all_of(figure.body, isLevel) &&
         lengthOf(frame.paper(figure.body)) > frame.b().x - 1e-6;
}

void drawView(Canvas& canvas, const FigureFrame& frame, const FreeBodyFigure& figure) {
  if (figure.truss) {
    drawTrussPart(canvas, frame, figure);
  } else if (isBeam(frame, figure)) {
    const Derivation beam{.skeleton = {.axis = figure.body, .b = {frame.skeleton().b.x, 0}},
                          .sample = frame.sample()};
    drawFreeBody(canvas, FigureFrame(beam, frame.notation()), figure);
  } else if (figure.construction) {
    drawConstructed(canvas, frame, figure, *figure.construction);
  } else {
    drawFreeBody(canvas, frame, figure);
  }
}

} // namespace intrados::report::drawing
