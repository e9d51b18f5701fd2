#include "lang/report/figures/parts/structure.hpp"

#include "lang/report/figures/parts/symbols.hpp"
#include "lang/report/figures/parts/truss.hpp"
#include <numbers>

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

/// A stay is cut short at its anchor, or a flat one would be as long as the span.
void drawStay(Canvas& canvas, const FigureFrame& frame, Vec top, double outward, double ground) {
  const Value& angle = frame.skeleton().backstay.value();
  const std::optional<Quantity>& datum = frame.skeleton().stayDatum;
  const double slope = frame.number(angle);
  const Vec level = rightward * outward;
  const Vec along{outward * std::cos(slope), -std::sin(slope)};
  if (datum && datum->dimension == dim::length) {
    const Vec anchor{top.x + (outward * std::clamp((top.y - ground) / std::tan(slope), 24.0, 44.0)),
                     ground};
    canvas.line(top, anchor, Pen::Plot);
    drawGround(canvas, anchor, -upward, 6);
    if (outward < 0) {
      drawMeasure(canvas, anchor - upward * 10, {top.x, ground - 10},
                  frame.shortLabel(datum->value, dim::length), -upward);
    }
    return;
  }
  canvas.line(top, top + along * 40, Pen::Plot);
  drawGround(canvas, top + along * 40, along, 6);
  if (outward < 0 && datum) {
    const Spot inside = drawAngle(canvas, top, along, (std::numbers::pi / 2) - slope, 24);
    canvas.label(frame.shortLabel(datum->value, dim::angle),
                 {inside, {top + along * 24, turned(-along), 3}});
  } else if (outward < 0) {
    canvas.line(top, top + level * 34, Pen::Dashed);
    drawAngle(canvas, top, level, slope, 26);
    canvas.label(frame.shortLabel(angle, dim::angle), {{top + level * 28, upward, 2}});
  }
}

void drawTowers(Canvas& canvas, const FigureFrame& frame, Vec a, Vec b) {
  const Skeleton& skeleton = frame.skeleton();
  for (const auto& [top, outward] : {std::pair{a, -1.0}, std::pair{b, 1.0}}) {
    double ground = frame.bounds().low.y - 14;
    if (skeleton.girder) {
      ground = frame.girderLevel() - (girderDepth / 2) - 8;
    } else if (skeleton.towerHeight) {
      ground = top.y - std::clamp(frame.number(*skeleton.towerHeight) * frame.scale(), 36.0, 90.0);
    }
    drawTower(canvas, top, ground, outward);
    if (skeleton.backstay) {
      drawStay(canvas, frame, top, outward, ground);
    }
    if (skeleton.towerHeight && outward > 0) {
      const double x = top.x + (skeleton.backstay ? 48 : 20);
      for (const double y : {top.y, ground}) {
        canvas.line({top.x + 12, y}, {x + 2, y}, Pen::Hatch);
      }
      drawMeasure(canvas, {x, ground}, {x, top.y},
                  frame.shortLabel(*skeleton.towerHeight, dim::length), rightward);
    }
  }
}

void drawHangers(Canvas& canvas, const FigureFrame& frame, const Box& girder) {
  const bool separate = !frame.skeleton().columns.empty();
  const int bays = separate ? static_cast<int>(frame.skeleton().columns.size()) - 1 : 16;
  const Polyline& cable = frame.axis();
  std::size_t next = 1;
  for (int i = 1; i < bays; ++i) {
    const double x = between(frame.a(), frame.b(), static_cast<double>(i) / bays).x;
    if (x <= girder.low.x + 1 || x >= girder.high.x - 1) {
      continue;
    }
    while (next + 1 < cable.size() && cable[next].x < x) {
      ++next;
    }
    const Vec left = cable[next - 1];
    const double run = cable[next].x - left.x;
    canvas.line(between(left, cable[next], run > 0 ? (x - left.x) / run : 0), {x, girder.high.y},
                separate ? Pen::Fine : Pen::Hatch);
  }
}

Vec hingeOnPaper(const FigureFrame& frame, const Landmark& hinge) {
  const Vec at = frame.paper(hinge.at);
  return frame.skeleton().girder ? Vec{at.x, frame.girderLevel()} : at;
}

void drawBearings(Canvas& canvas, const FigureFrame& frame) {
  const double top = frame.girderLevel() - (girderDepth / 2);
  for (const double x : {frame.a().x + 5, frame.b().x - 5}) {
    canvas.polygon({{x, top}, {x - 4, top - 8}, {x + 4, top - 8}}, Pen::Fine, Fill::Paper);
  }
}

} // namespace

void drawGirder(Canvas& canvas, const FigureFrame& frame, double from, double to, Hangers hangers) {
  const Box girder = Box::around({(from + to) / 2, frame.girderLevel()}, {to - from, girderDepth});
  canvas.polygon(girder.corners(), Pen::Force, Fill::Paper);
  if (hangers == Hangers::Drawn) {
    drawHangers(canvas, frame, girder);
  }
  for (const Landmark& hinge : frame.skeleton().hinges) {
    if (const Vec at = hingeOnPaper(frame, hinge); girder.grown(0.01).contains(at)) {
      drawHinge(canvas, at);
    }
  }
}

Pen ribPen(const FigureFrame& frame) { return frame.skeleton().cable ? Pen::Plot : Pen::Rib; }

void drawSupports(Canvas& canvas, const FigureFrame& frame, Vec a, Vec b) {
  const Skeleton& skeleton = frame.skeleton();
  if (skeleton.cable) {
    drawTowers(canvas, frame, a, b);
    return;
  }
  const Polyline& axis = frame.axis();
  const auto drawEnd = [&](SupportKind kind, const SupportDetail& detail, Vec at, Vec alongRib,
                           Vec outward) {
    if (detail.sidewaysSpring) {
      drawSpring(canvas, at, outward);
    }
    if (detail.verticalSpring) {
      drawSpring(canvas, at, -upward);
    }
    drawSupport(canvas, kind, at, unitVector(alongRib), frame.vector(detail.bearing));
    if (detail.turningSpring) {
      drawTurningSpring(canvas, at);
    }
  };
  drawEnd(skeleton.supportA, skeleton.detailA, a, axis[1] - axis.front(), -rightward);
  drawEnd(skeleton.supportB, skeleton.detailB, b, axis[axis.size() - 2] - axis.back(), rightward);
}

void drawStructure(Canvas& canvas, const FigureFrame& frame) {
  const Skeleton& skeleton = frame.skeleton();
  if (skeleton.bars.empty()) {
    canvas.curve(frame.axis(), ribPen(frame));
  } else {
    drawBars(canvas, frame);
  }
  drawSupports(canvas, frame, frame.a(), frame.b());
  if (skeleton.girder) {
    drawGirder(canvas, frame, frame.a().x + 1.5, frame.b().x - 1.5);
    drawBearings(canvas, frame);
  }
  if (skeleton.tie) {
    const Polyline ends{frame.paper(skeleton.tie->first), frame.paper(skeleton.tie->second)};
    canvas.line(ends, Pen::Plot);
    for (const Vec end : ends) {
      if (std::min(norm(end - frame.a()), norm(end - frame.b())) > 2 * hingeRadius) {
        canvas.circle(end, 2.2, Pen::None, Fill::Ink);
      }
    }
  }
  for (const Landmark& hinge : skeleton.hinges) {
    if (!skeleton.cable) {
      drawHinge(canvas, frame.paper(hinge.at));
    } else if (!skeleton.girder) {
      drawDot(canvas, frame.paper(hinge.at));
    }
  }
}

void namePoint(Canvas& canvas, const FigureFrame& frame, const Name& name, Vec at, double gap) {
  if (name.empty()) {
    return;
  }
  const Vec outward = turned(nearestPose(frame.axis(), at).tangent);
  std::vector<Spot> spots{{at, -outward, gap}, {at, outward, gap}};
  if (norm(at - frame.a()) < 1) {
    spots = {{at, {-1, 0.4}, gap}, {at, {1, -0.4}, gap}};
  } else if (norm(at - frame.b()) < 1) {
    spots = {{at, {1, 0.4}, gap}, {at, {-1, -0.4}, gap}};
  }
  canvas.label(nameLabel(name), std::move(spots));
}

void nameCorners(Canvas& canvas, const FigureFrame& frame, const Polyline& body) {
  for (const Landmark& corner : frame.skeleton().corners) {
    const Vec at = frame.paper(corner.at);
    if (body.size() > 1 && norm(nearestPose(body, at).at - at) < 0.5) {
      const Vec outward =
          unitVector({at.x - frame.bounds().centre().x, frame.bounds().width() / 3});
      canvas.label(nameLabel(corner.name), {{at, outward, 4}, {at, -outward, 5}});
    }
  }
}

void nameJoints(Canvas& canvas, const FigureFrame& frame) {
  if (!frame.skeleton().joints.empty()) {
    nameTrussJoints(canvas, frame);
    return;
  }
  nameCorners(canvas, frame, frame.axis());
  namePoint(canvas, frame, "A", frame.a());
  namePoint(canvas, frame, "B", frame.b());
  for (const Landmark& hinge : frame.skeleton().hinges) {
    namePoint(canvas, frame, hinge.name, hingeOnPaper(frame, hinge));
  }
}

double drawDeck(Canvas& canvas, const FigureFrame& frame) {
  const double level = frame.bounds().high.y + 13;
  for (const Point& foot : frame.skeleton().columns) {
    const Vec at = frame.paper(foot);
    canvas.line(at, {at.x, level}, frame.skeleton().bars.empty() ? Pen::Fine : Pen::Hatch);
  }
  canvas.line({frame.a().x, level}, {frame.b().x, level}, Pen::Plot);
  return level;
}

} // namespace intrados::report::drawing
