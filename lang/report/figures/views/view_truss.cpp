#include "lang/report/figures/views/view.hpp"

#include "lang/report/figures/parts/loads.hpp"
#include "lang/report/figures/parts/structure.hpp"
#include "lang/report/figures/parts/symbols.hpp"
#include "lang/report/figures/parts/truss.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace intrados::report::drawing {

namespace {

/// Of the bars whose forces are written on the figure; the table has the rest.
constexpr std::size_t mostLabelledBars = 21;

/// A cut bar, as a stub that its tension pulls on. At a lone joint the arrow is the stub.
void drawCutBar(Canvas& canvas, Vec held, Vec far, bool isLoneJoint, const Name& name) {
  const Vec along = unitVector(far - held);
  const Vec end = held + along * (isLoneJoint ? jointRadius : 0.3 * norm(far - held));
  const Vec tip = end + along * (isLoneJoint ? 32 : 20);
  if (!isLoneJoint) {
    canvas.line(held, end, Pen::Plot);
  }
  drawArrow(canvas, end, tip);
  canvas.label(
      nameLabel(name),
      {{tip, along, 2}, {tip - along * 5, turned(along), 4}, {tip - along * 5, -turned(along), 4}});
}

} // namespace

void drawTrussPart(Canvas& canvas, const FigureFrame& frame, const FreeBodyFigure& figure) {
  const Skeleton& skeleton = frame.skeleton();
  const TrussPart& part = figure.truss.value();
  const auto paperOf = [&](std::size_t joint) { return frame.paper(skeleton.joints[joint].at); };
  const bool isLoneJoint = std::ranges::count(part.holds, true) == 1;
  std::vector<bool> shown = part.holds;
  for (std::size_t joint = 0; joint < shown.size(); ++joint) {
    shown[joint] = shown[joint] || skeleton.joints[joint].at == figure.momentCentre;
  }
  Box body;
  for (std::size_t index = 0; index < skeleton.bars.size(); ++index) {
    const BarLine& bar = skeleton.bars[index];
    const auto cut =
        std::ranges::find(part.cutBars, index, &std::pair<std::size_t, Quantity>::first);
    if (cut != part.cutBars.end()) {
      const auto [held, far] =
          part.holds[bar.from] ? std::pair(bar.from, bar.to) : std::pair(bar.to, bar.from);
      if (shown[far]) {
        canvas.line(paperOf(held), paperOf(far), Pen::Dashed);
      }
      drawCutBar(canvas, paperOf(held), paperOf(far), isLoneJoint, cut->second.name);
    } else if (shown[bar.from] && shown[bar.to] && std::ranges::count(part.leftOut, index) == 0) {
      // The hinge belongs to both parts, so a part reaches it.
      const bool reaches = (part.holds[bar.from] && part.holds[bar.to]) || part.cutBars.empty();
      canvas.line(paperOf(bar.from), paperOf(bar.to), reaches ? Pen::Plot : Pen::Dashed);
    }
  }
  for (std::size_t joint = 0; joint < shown.size(); ++joint) {
    if (shown[joint]) {
      body.include(paperOf(joint));
      canvas.circle(paperOf(joint), jointRadius, Pen::Fine, Fill::Paper);
    }
  }
  if (figure.momentCentre) {
    canvas.circle(frame.paper(*figure.momentCentre), 5.5, Pen::Fine, Fill::None);
  }
  drawLoads(canvas, frame, selectLoads(figure.loads, Lettering::NameOnly), body);
  for (const Arrow& force : figure.forces) {
    drawForce(canvas, frame, force, frame.paper(force.at),
              letter(frame, force.label, Lettering::NameOnly), Grip::Push);
  }
  nameTrussJoints(canvas, frame, shown);
}

void drawView(Canvas& canvas, const FigureFrame& frame, const BarForcesFigure& figure) {
  const Skeleton& skeleton = frame.skeleton();
  for (std::size_t index = 0; index < skeleton.bars.size(); ++index) {
    const Vec from = frame.paper(skeleton.joints[skeleton.bars[index].from].at);
    const Vec to = frame.paper(skeleton.joints[skeleton.bars[index].to].at);
    const Value& tension = figure.tensions[index];
    const int sense = tension.isZero() ? 0 : frame.number(tension) > 0 ? 1 : -1;
    canvas.line(from, to, sense < 0 ? Pen::Rib : sense > 0 ? Pen::Fine : Pen::Dashed);
    if (sense != 0 && skeleton.bars.size() <= mostLabelledBars) {
      const Vec across =
          turned(to - from) *
          (dot(turned(to - from), between(from, to, 0.5) - frame.bounds().centre()) < 0 ? -1 : 1);
      std::vector<Spot> spots;
      for (const double share : {0.5, 0.35, 0.65}) {
        spots.insert(spots.end(), {{between(from, to, share), across, 2},
                                   {between(from, to, share), -across, 2}});
      }
      canvas.label(
          frame.shortLabel(tension.hasSymbols() ? tension : frame.rounded(frame.number(tension)),
                           dim::number),
          std::move(spots));
    }
  }
  for (const Landmark& joint : skeleton.bars.size() <= 2 * mostLabelledBars
                                   ? std::span(skeleton.joints)
                                   : std::span<const Landmark>()) {
    canvas.circle(frame.paper(joint.at), jointRadius, Pen::Fine, Fill::Paper);
  }
  drawSupports(canvas, frame, frame.a(), frame.b());
  nameTrussJoints(canvas, frame);
}

} // namespace intrados::report::drawing
