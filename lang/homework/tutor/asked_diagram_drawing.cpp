// The picture of a student's diagram.

#include "lang/homework/tutor/asked_diagram.hpp"

#include "lang/report/figures/parts/structure.hpp"
#include "lang/report/figures/parts/symbols.hpp"

#include <algorithm>

namespace intrados::homework::tutor {
namespace {

using report::Pen;
using report::Polyline;
using report::Vec;
using report::drawing::Canvas;
using report::drawing::Graph;

/// In points: the longest ordinate on a level base, and on the members of a frame.
constexpr double longestOnBase = 44;
constexpr double longestOnMember = 26;

Vec tipOf(const report::drawing::Ordinate& ordinate, double value, double scale) {
  return ordinate.foot + ordinate.positive * (value * scale);
}

/// The line or the parabola through two or three ordinates, at a distance along the base.
double interpolated(std::span<const report::drawing::Ordinate> known, double along) {
  double sum = 0;
  for (const auto& each : known) {
    double weight = 1;
    for (const auto& other : known) {
      weight *= &other == &each ? 1 : (along - other.along) / (each.along - other.along);
    }
    sum += weight * each.value;
  }
  return sum;
}

void drawStretch(Canvas& canvas, const Graph& graph,
                 std::span<const report::drawing::Ordinate> known, double scale) {
  const auto isSamePlace = [](const auto& first, const auto& second) {
    return second.along - first.along < 1e-6;
  };
  Polyline line;
  Vec side = known.front().positive;
  const auto goTo = [&](const report::drawing::Ordinate& ordinate, double value) {
    // At a corner, each member has a diagram of its own.
    if (dot(std::exchange(side, ordinate.positive), ordinate.positive) < 0.9) {
      line.push_back(ordinate.foot);
    }
    line.push_back(tipOf(ordinate, value, scale));
  };
  goTo(known.front(), known.front().value);
  const bool isJump = std::ranges::adjacent_find(known, isSamePlace) != known.end();
  for (const auto& piece : graph.lines.front()) {
    const double middle = (piece.ordinates.front().along + piece.ordinates.back().along) / 2;
    if (!isJump && known.front().along <= middle && middle <= known.back().along) {
      for (const auto& each : piece.ordinates) {
        goTo(each, interpolated(known, each.along));
      }
    }
  }
  goTo(known.back(), known.back().value);
  canvas.curve(line, Pen::Plot);
}

void drawTrueOne(Canvas& canvas, const Graph& graph, double scale) {
  for (const auto& hatch : atIntervals(graph.lines.front(), 2, 4)) {
    canvas.line(hatch.foot, tipOf(hatch, hatch.value, scale), Pen::Hatch);
  }
  for (const auto& piece : graph.lines.front()) {
    Polyline line;
    for (const auto& each : piece.ordinates) {
      line.push_back(tipOf(each, each.value, scale));
    }
    canvas.curve(line, Pen::Broken);
  }
}

void drawBase(Canvas& canvas, const report::drawing::FigureFrame& frame, const Graph& graph) {
  const Vec end{frame.number(frame.skeleton().b.x) * graph.xScale, 0};
  if (graph.onMembers) {
    canvas.curve(frame.axis(), Pen::Rib);
    nameJoints(canvas, frame);
  } else {
    canvas.line({}, end, Pen::Force);
    canvas.label(report::nameLabel("A"), {{{}, -report::rightward}});
    canvas.label(report::nameLabel("B"), {{end, report::rightward}});
  }
  for (const Landmark& hinge : hingesOn(frame, graph)) {
    const Vec at = frame.vector(hinge.at) * graph.xScale;
    drawHinge(canvas, {at.x, graph.onMembers ? at.y : 0});
  }
}

} // namespace

report::Picture AskedDiagram::drawn(std::span<const std::optional<Value>> typed,
                                    bool overTrueOne) const {
  const double longest = graph_.onMembers ? longestOnMember : longestOnBase;
  double peak = overTrueOne ? largest() : 0;
  for (const std::optional<Value>& value : typed) {
    peak = std::max(peak, value ? std::abs(frame_->number(*value)) : 0);
  }
  const double scale = std::isnormal(longest / peak) ? longest / peak : 0;
  Canvas canvas;
  if (overTrueOne) {
    drawTrueOne(canvas, graph_, scale);
  }
  std::vector<report::drawing::Ordinate> known;
  for (std::size_t index = 0; index < ordinates_.size(); ++index) {
    report::drawing::Ordinate own = ordinates_[index].onPaper;
    const bool isInner = ordinates_[index].isWithinPiece();
    canvas.line(tipOf(own, -longest, 1), tipOf(own, longest, 1), Pen::Hatch);
    if (!typed[index]) {
      known.clear();
      continue;
    }
    own.value = frame_->number(*typed[index]);
    const Vec tip = tipOf(own, own.value, scale);
    canvas.line(own.foot, tip, Pen::Fine);
    drawDot(canvas, tip);
    if (report::Math label = frame_->shortLabel(*typed[index], dim::number);
        own.value != 0 && !label.empty()) {
      canvas.label(std::move(label), {{tip, tip - own.foot}}, report::drawing::Need::Optional);
    }
    known.push_back(own);
    if (known.size() > 1 && !isInner) {
      drawStretch(canvas, graph_, known, scale);
      known = {own};
    }
  }
  drawBase(canvas, *frame_, graph_);
  const Phrase alone = graph_.onMembers    ? "tutor.drawn_on_members"_phrase
                       : graph_.isInverted ? "tutor.drawn_downward"_phrase
                                           : "tutor.drawn"_phrase;
  report::Picture picture{report::worded(overTrueOne ? "tutor.drawn_over"_phrase : alone),
                          std::move(canvas).finish()};
  picture.scene->description = report::toUnicode(picture.caption);
  return picture;
}

} // namespace intrados::homework::tutor
