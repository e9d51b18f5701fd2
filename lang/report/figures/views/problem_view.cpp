#include "lang/report/figures/views/problem_view.hpp"

#include "lang/report/figures/parts/dimensions.hpp"
#include "lang/report/figures/parts/loads.hpp"
#include "lang/report/figures/parts/moving_load.hpp"
#include "lang/report/figures/parts/place_dimensions.hpp"
#include "lang/report/figures/parts/structure.hpp"

namespace intrados::report::drawing {
namespace {

constexpr std::size_t mostSections = 8;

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

} // namespace

void drawView(Canvas& canvas, const FigureFrame& frame, const ProblemFigure& figure) {
  drawStructure(canvas, frame);
  const double ground = canvas.bounds().low.y;
  drawLoads(canvas, frame, selectLoads(figure.loads, Lettering::ValueOnly), frame.bounds());
  if (figure.moving) {
    drawMovingLoad(canvas, frame, *figure.moving);
  }
  nameJoints(canvas, frame);
  drawSections(canvas, frame, figure.sections);
  const bool loadsHangBelow = canvas.bounds().low.y < ground;
  drawDimensions(canvas, frame, problemDimensions(frame, figure),
                 {.below = loadsHangBelow ? 31.0 : 18.0});
}

} // namespace intrados::report::drawing
