#include "lang/report/figures/chains.hpp"
#include "lang/report/figures/dimensions.hpp"
#include "lang/report/figures/loads.hpp"
#include "lang/report/figures/structure.hpp"
#include "lang/report/figures/views.hpp"

namespace intrados::report::drawing {
namespace {

constexpr std::size_t mostSections = 8;

void drawSections(Canvas& canvas, const Stage& stage, std::span<const Landmark> sections) {
  for (const std::size_t i : evenPick(sections.size(), mostSections)) {
    Pose pose = nearestPose(stage.axis(), stage.paper(sections[i].at));
    if (stage.skeleton().girder) {
      pose = {{stage.number(sections[i].at.x) * stage.scale(), stage.girderLevel()}, rightward};
    }
    const Vec across = turned(pose.tangent) * 6;
    canvas.line(pose.at - across, pose.at + across, Pen::Fine);
    namePoint(canvas, stage, sections[i].name, pose.at, 8);
  }
}

} // namespace

void drawView(Canvas& canvas, const Stage& stage, const ProblemFigure& figure) {
  drawStructure(canvas, stage);
  const double ground = canvas.bounds().low.y;
  drawLoads(canvas, stage, selectLoads(figure.loads, Lettering::ValueOnly), stage.bounds());
  if (figure.moving) {
    drawMovingLoad(canvas, stage, *figure.moving);
  }
  nameJoints(canvas, stage);
  drawSections(canvas, stage, figure.sections);
  const bool loadsHangBelow = canvas.bounds().low.y < ground;
  drawDimensions(canvas, stage, problemDimensions(stage, figure),
                 {.below = loadsHangBelow ? 31.0 : 18.0});
}

} // namespace intrados::report::drawing
