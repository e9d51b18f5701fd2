#include "lang/report/figures/chains.hpp"
#include "lang/report/figures/dimensions.hpp"
#include "lang/report/figures/loads.hpp"
#include "lang/report/figures/structure.hpp"
#include "lang/report/figures/symbols.hpp"
#include "lang/report/figures/views.hpp"

namespace intrados::report::drawing {
namespace {

constexpr double normalForceReach = 50;
constexpr double ringRadius = 5.5;

void drawSlopeAngle(Canvas& canvas, Vec at, Vec out) {
  const Vec level = out.x < -1e-9 ? -rightward : rightward;
  const double sweep = std::atan2(cross(level, out), dot(level, out));
  if (std::abs(sweep) < 0.02) {
    return;
  }
  constexpr double radius = 31;
  const double start = std::atan2(level.y, level.x);
  canvas.line(at, at + level * normalForceReach, Pen::Dashed);
  canvas.line(circularArc(at, radius, start, sweep), Pen::Hair);
  const Vec bisector = heading(start + (sweep / 2));
  canvas.label(nameLabel("theta"),
               {{at + bisector * radius, bisector, 2}, {at + level * radius, upward * -out.y, 2}});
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
  canvas.label(nameLabel("Q"), {{shearTip, shear, 2}, {shearTip - shear * 4, out, 4}});
  constexpr double radius = 16;
  const Vec facing = unitVector(out - shear * 0.6);
  drawCurvedArrow(canvas, at, radius, facing, side * 2.5);
  canvas.label(nameLabel("M"), {{at, out * 0.4 - shear, radius + 3}});
}

void drawCutFace(Canvas& canvas, const Stage& stage, const CutFace& cut) {
  const Skeleton& skeleton = stage.skeleton();
  const Vec at = stage.paper(cut.at);
  const double side = cut.bodyIsLeft ? 1 : -1;
  const Vec out = unitVector(stage.vector(cut.tangent)) * side;
  drawNormalForce(canvas, at, out, skeleton.cable || cut.tensionPositive,
                  skeleton.cable ? "T" : "N");
  drawSlopeAngle(canvas, at, out);
  if (skeleton.girder) {
    drawShearAndMoment(canvas, {at.x, stage.girderLevel()}, rightward * side, side);
  } else if (!skeleton.cable) {
    drawShearAndMoment(canvas, at, out, side);
  }
}

bool isPinned(const Stage& stage, Vec at) {
  const Skeleton& skeleton = stage.skeleton();
  const auto isAt = [&](const Point& point) { return norm(stage.paper(point) - at) < 1e-6; };
  return (isAt(skeleton.a) && skeleton.supportA != SupportKind::Fixed) ||
         (isAt(skeleton.b) && skeleton.supportB != SupportKind::Fixed) ||
         (!skeleton.cable && std::ranges::any_of(skeleton.hinges, isAt, &Landmark::at));
}

/// A tie is part of the body unless it is cut, and then its force is drawn in its place.
bool holdsTie(const Stage& stage, const Polyline& body) {
  const auto& tie = stage.skeleton().tie;
  const auto onBody = [&](const Point& end) {
    return norm(nearestPose(body, stage.paper(end)).at - stage.paper(end)) < 0.5;
  };
  return tie && !body.empty() && onBody(tie->first) && onBody(tie->second);
}

void drawBody(Canvas& canvas, const Stage& stage, const FreeBodyFigure& figure,
              const Polyline& body) {
  const Skeleton& skeleton = stage.skeleton();
  // The rest of the arch would run through the forces on a cut.
  if (!figure.cut && lengthOf(body) < lengthOf(stage.axis()) - 1) {
    canvas.curve(stage.axis(), Pen::Ghost);
  }
  canvas.curve(body, ribPen(stage));
  if (skeleton.girder && !body.empty()) {
    drawGirder(canvas, stage, body.front().x, body.back().x);
  }
  if (holdsTie(stage, body) && !figure.released &&
      std::ranges::none_of(figure.forces, &Arrow::pulls)) {
    canvas.line(stage.paper(skeleton.tie->first), stage.paper(skeleton.tie->second), Pen::Plot);
  }
}

void drawLandmarks(Canvas& canvas, const Stage& stage, const FreeBodyFigure& figure) {
  const Vec centre = figure.momentCentre ? stage.paper(*figure.momentCentre) : Vec{};
  if (figure.momentCentre && !figure.cut) {
    canvas.circle(centre, ringRadius, Pen::Fine, Fill::None);
  }
  for (const Landmark& landmark : figure.landmarks) {
    const Vec at = stage.paper(landmark.at);
    if (isPinned(stage, at)) {
      drawHinge(canvas, at);
    } else {
      drawDot(canvas, at);
    }
    const bool ringed = figure.momentCentre && norm(at - centre) < 1;
    namePoint(canvas, stage, landmark.name, at, ringed ? ringRadius + 2 : 5);
  }
}

void drawFreeBody(Canvas& canvas, const Stage& stage, const FreeBodyFigure& figure) {
  const Polyline body = stage.paper(figure.body);
  drawBody(canvas, stage, figure, body);
  Box loaded = body.empty() ? stage.bounds() : Box::of(body);
  if (figure.cut) {
    drawCutFace(canvas, stage, *figure.cut);
    const Vec cut = stage.paper(figure.cut->at);
    if (body.empty()) {
      loaded = {cut, cut};
    }
    loaded.include(cut + upward * 26);
  }
  // The loads go first, so that a reaction can take the side of its point that they leave free.
  drawLoads(canvas, stage, selectLoads(figure.loads, Lettering::NameOnly), loaded);
  for (const Arrow& force : figure.forces) {
    const bool pulls = stage.skeleton().cable || force.pulls;
    drawForce(canvas, stage, force, stage.paper(force.at),
              letter(stage, force.label, Lettering::NameOnly), pulls ? Grip::Pull : Grip::Push);
  }
  drawLandmarks(canvas, stage, figure);
  const bool openOnLeft = !body.empty() && norm(body.front() - stage.a()) > 1e-6;
  drawDimensions(canvas, stage, leverArms(stage, figure),
                 {.below = 26, .beside = 24, .side = openOnLeft ? -1 : 1});
}

} // namespace

bool isBeam(const Stage& stage, const FreeBodyFigure& figure) {
  const auto isLevel = [](const Curve& curve) { return curve.y.isZero(); };
  return !figure.cut && !figure.body.empty() && std::ranges::all_of(figure.body, isLevel) &&
         lengthOf(stage.paper(figure.body)) > stage.b().x - 1e-6;
}

void drawView(Canvas& canvas, const Stage& stage, const FreeBodyFigure& figure) {
  if (isBeam(stage, figure)) {
    const Derivation beam{.skeleton = {.axis = figure.body, .b = {stage.skeleton().b.x, 0}},
                          .sample = stage.sample()};
    drawFreeBody(canvas, Stage(beam, stage.notation()), figure);
  } else {
    drawFreeBody(canvas, stage, figure);
  }
}

} // namespace intrados::report::drawing
