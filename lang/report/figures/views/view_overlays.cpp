#include "lang/report/figures/views/view.hpp"

#include "lang/report/figures/parts/construction.hpp"
#include "lang/report/figures/parts/structure.hpp"
#include "lang/report/figures/parts/symbols.hpp"

#include <array>

// The figures that lay a second line over the axis: the line of thrust and the deflected shape.

namespace intrados::report::drawing {
namespace {

constexpr double greatestShift = 13;

/// A point of the axis and the point of the line of thrust over it.
struct Intercept {
  Vec axis;
  Vec thrust;
};

std::vector<Intercept> interceptsOf(const FigureFrame& frame, std::span<const Piece> pieces) {
  constexpr double farOff = 1e5;
  std::vector<Intercept> intercepts;
  for (const Piece& piece : pieces) {
    if (!piece.curve.x.hasVariables()) {
      continue; // Over a column the line has no width.
    }
    const AlongCurve height(piece.value, piece.curve, frame.sample());
    for (const auto& [share, at] : pointsAlong(frame.paper(piece.curve), 3)) {
      intercepts.push_back(
          {at, {at.x, std::clamp(height(share) * frame.scale(), -farOff, farOff)}});
    }
  }
  return intercepts;
}

/// Where the horizontal force changes sign, the line leaves at one edge and returns at the other.
std::vector<Polyline> visibleBranches(std::span<const Intercept> intercepts, const Box& window) {
  std::vector<Polyline> branches;
  Polyline branch;
  const auto close = [&] {
    std::ranges::move(clipped(std::exchange(branch, {}), window), std::back_inserter(branches));
  };
  for (const Intercept& intercept : intercepts) {
    if (!branch.empty() && std::abs(intercept.thrust.y - branch.back().y) > window.height() &&
        (intercept.thrust.y - window.centre().y) * (branch.back().y - window.centre().y) < 0) {
      close();
    }
    branch.push_back(intercept.thrust);
  }
  close();
  return branches;
}

/// Names a line where it stands farthest from the axis, on the side away from it.
void nameLine(Canvas& canvas, std::string_view name, std::span<const Intercept> pairs) {
  if (pairs.empty()) {
    return;
  }
  const auto apart = [](const Intercept& pair) { return pair.thrust - pair.axis; };
  const Intercept highest = std::ranges::max(pairs, {}, [&](auto& pair) { return apart(pair).y; });
  const Intercept& at = apart(highest).y > 2 ? highest : pairs[pairs.size() / 3];
  canvas.label(words(name),
               {{at.thrust, {at.thrust.x < canvas.bounds().centre().x ? -0.7 : 0.7, 1}, 4}});
}

void drawWithinRib(Canvas& canvas, const FigureFrame& frame, const ThrustLineFigure& figure,
                   double depth) {
  // The depth is drawn large enough for the kern to be seen.
  const double scale = std::max(frame.scale(), 24 / depth);
  const double farthest = 1.5 * depth;
  std::array<Polyline, 4> lines;
  Polyline thrust;
  for (std::size_t number = 0; number < figure.height.size(); ++number) {
    const Piece& piece = figure.height[number];
    const AlongCurve kernAlong(figure.kerns.empty() ? figure.kern : figure.kerns[number],
                               piece.curve, frame.sample());
    const AlongCurve eccentricity(piece.value, piece.curve, frame.sample());
    const auto onAxis = frame.paper(piece.curve);
    for (const auto& [share, at] : pointsAlong(onAxis, 3)) {
      const Vec outward = turned(unitVector(onAxis(std::min(1.0, share + 1e-4)) -
                                            onAxis(std::max(0.0, share - 1e-4)))) *
                          scale;
      const double kern = std::fmin(std::abs(kernAlong(share)), depth / 2);
      const std::array offsets{depth / 2, -depth / 2, kern, -kern};
      for (std::size_t index = 0; index < offsets.size(); ++index) {
        lines.at(index).push_back(at + outward * offsets.at(index));
      }
      thrust.push_back(at + outward * std::clamp(eccentricity(share), -farthest, farthest));
    }
  }
  Polyline kernOutline = lines[2];
  kernOutline.insert(kernOutline.end(), lines[3].rbegin(), lines[3].rend());
  canvas.polygon(std::move(kernOutline), Pen::Hair, Fill::Tint);
  canvas.curve(lines[0], Pen::Force);
  canvas.curve(lines[1], Pen::Force);
  canvas.line(lines[0].front(), lines[1].front(), Pen::Force);
  canvas.line(lines[0].back(), lines[1].back(), Pen::Force);
  canvas.curve(thrust, Pen::Broken);
  canvas.label(nameLabel("A"), {{lines[0].front(), -rightward, 4}});
  canvas.label(nameLabel("B"), {{lines[0].back(), rightward, 4}});
}

} // namespace

void drawView(Canvas& canvas, const FigureFrame& frame, const ThrustLineFigure& figure) {
  if (figure.ribDepth) {
    return drawWithinRib(canvas, frame, figure, frame.number(*figure.ribDepth));
  }
  drawStructure(canvas, frame);
  const Box window = windowAround(frame);
  std::vector<Intercept> intercepts = interceptsOf(frame, figure.height);
  for (const Polyline& branch : visibleBranches(intercepts, window)) {
    canvas.curve(branch, Pen::Broken);
  }
  for (const Guide& force : figure.concurrent) {
    drawClipped(canvas, frame, frame.paper(force.from), frame.paper(force.to),
                force.style == Guide::Style::Dashed ? Pen::Dashed : Pen::Fine);
  }
  constexpr double pitch = 5;
  double next = frame.bounds().low.x + pitch;
  for (std::size_t i = 1; i < intercepts.size() && figure.concurrent.empty(); ++i) {
    const Intercept& from = intercepts[i - 1];
    const Intercept& to = intercepts[i];
    for (; next <= to.axis.x && from.axis.x < to.axis.x; next += pitch) {
      const double share = (next - from.axis.x) / (to.axis.x - from.axis.x);
      const Vec foot = between(from.axis, to.axis, share);
      const Vec tip = window.nearest(between(from.thrust, to.thrust, share));
      if (norm(tip - foot) > 1) {
        canvas.line(foot, tip, Pen::Hatch);
      }
    }
  }
  nameJoints(canvas, frame);
  std::erase_if(intercepts, [&](const Intercept& at) { return !window.contains(at.thrust); });
  nameLine(
      canvas,
      wordedPlainly(figure.concurrent.empty() ? "label.thrust_line"_phrase : "label.locus"_phrase),
      intercepts);
}

void drawView(Canvas& canvas, const FigureFrame& frame, const DeflectionFigure& figure) {
  canvas.curve(frame.axis(), Pen::Ghost);
  double greatest = 0;
  for (const Displaced& point : figure.points) {
    greatest = std::max(greatest, std::hypot(point.dx, point.dy));
  }
  const double exaggeration = std::isnormal(greatest) ? greatestShift / greatest : 0;
  Polyline before;
  Polyline after;
  for (const Displaced& point : figure.points) {
    if (std::isfinite(point.dx + point.dy)) {
      before.push_back(Vec{point.x, point.y} * frame.scale());
      after.push_back(before.back() + Vec{point.dx, point.dy} * exaggeration);
    }
  }
  if (after.empty()) {
    return;
  }
  canvas.curve(after, Pen::Rib);
  const auto moved = [&](const Point& point) {
    const Vec at = frame.paper(point);
    const auto nearest = std::ranges::min_element(before, {}, [&](Vec p) { return norm(p - at); });
    return after[static_cast<std::size_t>(nearest - before.begin())] + (at - *nearest);
  };
  const Skeleton& skeleton = frame.skeleton();
  if (skeleton.tie) {
    canvas.line(moved(skeleton.tie->first), moved(skeleton.tie->second), Pen::Plot);
  }
  const Vec a = moved(skeleton.a);
  const Vec b = moved(skeleton.b);
  drawSupports(canvas, frame, a, b);
  canvas.label(nameLabel("A"), {{a, {-1, 0.4}, 5}});
  canvas.label(nameLabel("B"), {{b, {1, 0.4}, 5}});
  for (const Landmark& hinge : skeleton.hinges) {
    drawHinge(canvas, moved(hinge.at));
    namePoint(canvas, frame, hinge.name, moved(hinge.at));
  }
}

} // namespace intrados::report::drawing
