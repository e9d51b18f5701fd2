#include "lang/report/figures/parts/loads.hpp"

#include "lang/report/figures/parts/symbols.hpp"

namespace intrados::report::drawing {
namespace {

constexpr double wheelRadius = 2.6;

/// Where each axle stands from the first: to scale, unless that is too close or too long to read.
std::vector<double> axleOffsets(const FigureFrame& frame, const MovingPicture& train) {
  constexpr double closest = 44;
  constexpr double longest = 0.8 * FigureFrame::room.x;
  std::vector<double> offsets{0};
  for (const Quantity& spacing : train.spacings) {
    offsets.push_back(offsets.back() +
                      std::max(closest, frame.number(spacing.value) * frame.scale()));
  }
  const double shrink = longest / std::max(longest, offsets.back());
  for (double& offset : offsets) {
    offset *= shrink;
  }
  return offsets;
}

/// Returns the length of the train, which is centred on `middle`.
double drawTrain(Canvas& canvas, const FigureFrame& frame, const MovingPicture& train, Vec middle) {
  const std::vector<double> offsets = axleOffsets(frame, train);
  const std::size_t count = std::min(offsets.size(), train.axles.size());
  const auto above = [&](std::size_t axle, double height) {
    return middle + Vec{offsets[axle] - (offsets.back() / 2), height};
  };
  constexpr double height = 36;
  for (const std::size_t i : evenPick(count, mostDrawnAxles)) {
    canvas.circle(above(i, wheelRadius), wheelRadius, Pen::Fine, Fill::Paper);
    drawArrow(canvas, above(i, height), above(i, 2 * wheelRadius));
  }
  const Lettering lettering = count == 1 ? Lettering::Full : Lettering::ValueOnly;
  for (const std::size_t i : evenPick(count, mostLabelledAxles)) {
    canvas.label(letter(frame, train.axles[i], lettering), {{above(i, height), upward, 2}});
  }
  for (std::size_t i = 1; i < count && count <= mostLabelledAxles; ++i) {
    drawMeasure(canvas, above(i - 1, 17), above(i, 17),
                letter(frame, train.spacings[i - 1], Lettering::ValueOnly), upward);
  }
  return offsets.back();
}

double drawMovingBlock(Canvas& canvas, const FigureFrame& frame, const MovingPicture& load,
                       Vec middle) {
  const double length = load.length ? std::clamp(frame.number(load.length->value) * frame.scale(),
                                                 12.0, FigureFrame::room.x)
                                    : 0.4 * FigureFrame::room.x;
  const Vec from = middle - rightward * (length / 2);
  const Vec to = middle + rightward * (length / 2);
  const Vec rise = upward * 14;
  drawLoadBlock(canvas, from, to, rise, rise);
  if (load.length) {
    const Vec lift = rise + upward * 6;
    drawMeasure(canvas, from + lift, to + lift, frame.fullLabel(*load.length), upward);
    canvas.label(frame.fullLabel(*load.intensity), {{to + rise * 0.9, rightward}});
  } else {
    canvas.label(frame.fullLabel(*load.intensity), {{middle + rise, upward}});
  }
  return length;
}

} // namespace

void drawMovingLoad(Canvas& canvas, const FigureFrame& frame, const MovingPicture& load) {
  const bool overOtherLoads = canvas.bounds().high.y > frame.bounds().high.y + 15;
  Vec middle{frame.bounds().centre().x, canvas.bounds().high.y + (overOtherLoads ? 22 : 9)};
  if (frame.skeleton().girder) {
    // On the deck, above any fixed load there, and toward the end where the cable is high.
    const bool isShort = load.axles.size() <= 1;
    middle = {frame.bounds().width() * (isShort ? 0.27 : 0.5),
              frame.girderLevel() + (frame.problem().loads.empty() ? 4 : 22)};
  }
  const double length = load.intensity ? drawMovingBlock(canvas, frame, load, middle)
                                       : drawTrain(canvas, frame, load, middle);
  canvas.line({frame.a().x, middle.y}, {frame.b().x, middle.y}, Pen::Dashed);
  for (const double side : {-1.0, 1.0}) {
    const Vec start = middle + Vec{side * ((length / 2) + 7), 4};
    drawArrow(canvas, start, start + rightward * (side * 16), Pen::Fine);
  }
}

} // namespace intrados::report::drawing
