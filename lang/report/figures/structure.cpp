#include "lang/report/figures/structure.hpp"

#include "lang/report/figures/symbols.hpp"

namespace intrados::report::drawing {
namespace {

/// A tower stands just outside the span, so that it is clear of the girder's bearing.
void drawTower(Canvas& canvas, Vec top, double ground, double outward) {
  const Vec foot{top.x, ground};
  canvas.polygon({top, foot, foot + rightward * (7 * outward), top + rightward * (3 * outward)},
                 Pen::Fine, Fill::Paper);
  drawGround(canvas, foot + rightward * outward, -upward, 12);
  drawHinge(canvas, top);
}

void drawHangers(Canvas& canvas, const Stage& stage, const Box& girder) {
  constexpr int bays = 16;
  const Polyline& cable = stage.axis();
  std::size_t next = 1;
  for (int i = 1; i < bays; ++i) {
    const double x = between(stage.a(), stage.b(), static_cast<double>(i) / bays).x;
    if (x <= girder.low.x + 1 || x >= girder.high.x - 1) {
      continue;
    }
    while (next + 1 < cable.size() && cable[next].x < x) {
      ++next;
    }
    const Vec left = cable[next - 1];
    const double run = cable[next].x - left.x;
    canvas.line(between(left, cable[next], run > 0 ? (x - left.x) / run : 0), {x, girder.high.y},
                Pen::Hatch);
  }
}

Vec hingeOnPaper(const Stage& stage, const Landmark& hinge) {
  const Vec at = stage.paper(hinge.at);
  return stage.skeleton().girder ? Vec{at.x, stage.girderLevel()} : at;
}

void drawBearings(Canvas& canvas, const Stage& stage) {
  const double top = stage.girderLevel() - (girderDepth / 2);
  for (const double x : {stage.a().x + 5, stage.b().x - 5}) {
    canvas.polygon({{x, top}, {x - 4, top - 8}, {x + 4, top - 8}}, Pen::Fine, Fill::Paper);
  }
}

} // namespace

void drawGirder(Canvas& canvas, const Stage& stage, double from, double to) {
  const Box girder = Box::around({(from + to) / 2, stage.girderLevel()}, {to - from, girderDepth});
  canvas.polygon({girder.low, {to, girder.low.y}, girder.high, {from, girder.high.y}}, Pen::Force,
                 Fill::Paper);
  drawHangers(canvas, stage, girder);
  for (const Landmark& hinge : stage.skeleton().hinges) {
    if (const Vec at = hingeOnPaper(stage, hinge); girder.grown(0.01).contains(at)) {
      drawHinge(canvas, at);
    }
  }
}

Pen ribPen(const Stage& stage) { return stage.skeleton().cable ? Pen::Plot : Pen::Rib; }

void drawSupports(Canvas& canvas, const Stage& stage, Vec a, Vec b) {
  const Skeleton& skeleton = stage.skeleton();
  if (skeleton.cable) {
    const double ground =
        skeleton.girder ? stage.girderLevel() - (girderDepth / 2) - 8 : stage.bounds().low.y - 14;
    drawTower(canvas, a, ground, -1);
    drawTower(canvas, b, ground, 1);
    return;
  }
  const Polyline& axis = stage.axis();
  drawSupport(canvas, skeleton.supportA, a, unitVector(axis[1] - axis.front()));
  drawSupport(canvas, skeleton.supportB, b, unitVector(axis[axis.size() - 2] - axis.back()));
}

void drawStructure(Canvas& canvas, const Stage& stage) {
  const Skeleton& skeleton = stage.skeleton();
  canvas.curve(stage.axis(), ribPen(stage));
  drawSupports(canvas, stage, stage.a(), stage.b());
  if (skeleton.girder) {
    drawGirder(canvas, stage, stage.a().x + 1.5, stage.b().x - 1.5);
    drawBearings(canvas, stage);
  }
  if (skeleton.tie) {
    const Polyline ends{stage.paper(skeleton.tie->first), stage.paper(skeleton.tie->second)};
    canvas.line(ends, Pen::Plot);
    for (const Vec end : ends) {
      if (std::min(norm(end - stage.a()), norm(end - stage.b())) > 2 * hingeRadius) {
        canvas.circle(end, 2.2, Pen::None, Fill::Ink);
      }
    }
  }
  for (const Landmark& hinge : skeleton.hinges) {
    if (!skeleton.cable) {
      drawHinge(canvas, stage.paper(hinge.at));
    } else if (!skeleton.girder) {
      drawDot(canvas, stage.paper(hinge.at));
    }
  }
}

void namePoint(Canvas& canvas, const Stage& stage, const Name& name, Vec at, double gap) {
  if (name.identifier.empty()) {
    return;
  }
  const Vec outward = turned(nearestPose(stage.axis(), at).tangent);
  std::vector<Spot> spots{{at, -outward, gap}, {at, outward, gap}};
  if (norm(at - stage.a()) < 1) {
    spots = {{at, {-1, 0.4}, gap}, {at, {1, -0.4}, gap}};
  } else if (norm(at - stage.b()) < 1) {
    spots = {{at, {1, 0.4}, gap}, {at, {-1, -0.4}, gap}};
  }
  canvas.label(nameLabel(name), std::move(spots));
}

void nameJoints(Canvas& canvas, const Stage& stage) {
  namePoint(canvas, stage, "A", stage.a());
  namePoint(canvas, stage, "B", stage.b());
  for (const Landmark& hinge : stage.skeleton().hinges) {
    namePoint(canvas, stage, hinge.name, hingeOnPaper(stage, hinge));
  }
}

} // namespace intrados::report::drawing
