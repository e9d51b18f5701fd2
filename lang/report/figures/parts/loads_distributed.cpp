#include "lang/report/figures/parts/loads.hpp"

#include "lang/report/figures/parts/structure.hpp"
#include "lang/report/figures/parts/symbols.hpp"
#include "lang/report/figures/scene/tiers.hpp"

namespace intrados::report::drawing {
namespace {

constexpr double arrowPitch = 11;

int gapsOver(double length) {
  return std::max(1, static_cast<int>(std::lround(length / arrowPitch)));
}

/// A distributed load on paper. Its depths are the lengths of the arrows at its two ends.
struct Spread {
  Shown<DistributedPicture> load;
  Polyline stretch;
  Vec direction;
  double startDepth = 0;
  double endDepth = 0;
  /// For a load that is a formula: evenly spaced along its curve, each x on paper with its depth.
  Polyline profile;
};

bool isSidewaysSpread(const Spread& spread) {
  return std::abs(spread.direction.x) > std::abs(spread.direction.y);
}

/// A load per horizontal length puts nothing on a column, nor one per height on a level beam.
bool presentsWidth(const Spread& spread) {
  const Box extent = Box::of(spread.stretch);
  return !extent.empty() && (isSidewaysSpread(spread) ? extent.height() : extent.width()) > 1e-9;
}

/// Each point is an x on paper, and the intensity there.
Polyline profileOf(const FigureFrame& frame, const DistributedPicture& load) {
  constexpr int steps = 48;
  Polyline profile;
  for (std::size_t index = 0; index < load.profile.size(); ++index) {
    const Curve& curve = load.stretch[index];
    const AlongCurve x(curve.x, curve, frame.sample());
    const AlongCurve intensity(load.profile[index], curve, frame.sample());
    for (int step = 0; step <= steps; ++step) {
      const double share = static_cast<double>(step) / steps;
      profile.push_back({x(share) * frame.scale(), intensity(share)});
    }
  }
  return profile;
}

double peakOf(const FigureFrame& frame, const DistributedPicture& load) {
  double peak = load.profile.empty() ? std::max(std::abs(frame.number(load.start.value)),
                                                std::abs(frame.number(load.end.value)))
                                     : 0;
  for (const Vec point : profileOf(frame, load)) {
    peak = std::max(peak, std::abs(point.y));
  }
  return peak;
}

double depthOfProfile(const Polyline& profile, double x) {
  const auto next =
      std::ranges::lower_bound(profile.begin() + 1, profile.end() - 1, x, {}, &Vec::x);
  const Vec before = *std::prev(next);
  return next->x > before.x ? between(before, *next, (x - before.x) / (next->x - before.x)).y
                            : before.y;
}

class SpreadPainter {
public:
  SpreadPainter(Canvas& canvas, const FigureFrame& frame, const Box& body, std::size_t count)
      : canvas_(canvas), frame_(frame), body_(body), depth_(count > 4 ? 11 : 15),
        pitch_(depth_ + (count > 4 ? 3 : 17)) {}

  [[nodiscard]] Spread onPaper(const Shown<DistributedPicture>& load, double greatest) const {
    const DistributedPicture& picture = *load.picture;
    Spread spread{
        load,   frame_.paper(picture.stretch), unitVector(frame_.vector(picture.direction)), depth_,
        depth_, profileOf(frame_, picture)};
    for (Vec& point : spread.profile) {
      point.y *= greatest > 0 ? 1.4 * depth_ / greatest : 0;
    }
    if (const double peak = spread.profile.empty() ? peakOf(frame_, picture) : 0; peak > 0) {
      const double start = frame_.number(picture.start.value);
      const double end = frame_.number(picture.end.value);
      // A heavier load is deeper, but the lightest still has room for its arrows.
      const double depth = depth_ * std::lerp(0.6, 1.0, peak / greatest);
      const double sense = start <= 0 && end <= 0 ? -1 : 1;
      spread.startDepth = sense * depth * start / peak;
      spread.endDepth = sense * depth * end / peak;
    }
    return spread;
  }

  void drawAlongRib(const Spread& spread) {
    const bool radial = spread.load.picture->measure == DistributedPicture::Measure::Radial;
    const std::vector<Pose> poses = posesAlong(spread.stretch, gapsOver(lengthOf(spread.stretch)));
    if (poses.size() < 2) {
      return;
    }
    const auto along = [&](const Pose& pose) { return nearestPose(frame_.axis(), pose.at).along; };
    const int tier = onRib_.claim(along(poses.front()) + 0.1, along(poses.back()) - 0.1);
    const double lift = 2.5 + ((depth_ + 3) * tier);
    Polyline rim;
    std::vector<Spot> spots;
    for (const Pose& pose : poses) {
      const double share = static_cast<double>(rim.size()) / static_cast<double>(poses.size() - 1);
      const Vec outward = turned(pose.tangent);
      const Vec direction = radial ? -outward : spread.direction;
      // Where the arrows run along the rib, they stand off from it so as to be seen.
      const Vec foot = pose.at + outward * (lift + (3 * std::abs(dot(direction, pose.tangent))));
      const bool presses =
          radial || direction.y < -0.5 || (direction.y < 0.5 && dot(direction, outward) <= 0);
      const double depth = spread.profile.empty()
                               ? std::lerp(spread.startDepth, spread.endDepth, share)
                               : depthOfProfile(spread.profile, pose.at.x);
      rim.push_back(foot + direction * (presses ? -depth : depth));
      spots.push_back({dot(rim.back() - foot, outward) > 0 ? rim.back() : foot, outward});
      drawArrow(canvas_, presses ? rim.back() : foot, presses ? foot : rim.back(), Pen::Fine);
    }
    label(spread, spots);
    body_.include(Box::of(rim));
    canvas_.line(std::move(rim), Pen::Fine);
  }

  void drawBeside(const Spread& spread) {
    const Box extent = Box::of(spread.stretch);
    const double offCentre = extent.centre().x - frame_.bounds().centre().x;
    const bool onLeft = std::abs(offCentre) > 1 ? offCentre < 0 : spread.direction.x > 0;
    const Vec outward = onLeft ? -rightward : rightward;
    const int tier = (onLeft ? left_ : right_).claim(extent.low.y, extent.high.y);
    const double x =
        (onLeft ? body_.low.x : body_.high.x) + (outward.x * (17 + (tier * (depth_ + 4))));
    const bool rising = spread.stretch.front().y <= spread.stretch.back().y + 1e-6;
    const Vec from{x, rising ? extent.low.y : extent.high.y};
    const Vec to{x, rising ? extent.high.y : extent.low.y};
    drawBlock(spread, from, to, outward);
    const Vec highest = std::ranges::max(spread.stretch, {}, &Vec::y);
    const Vec lowest = std::ranges::min(spread.stretch, {}, &Vec::y);
    for (const Vec end : {lowest, highest}) {
      canvas_.line({x, end.y}, end, Pen::Hatch);
    }
  }

  Box drawAbove(const Spread& spread) {
    const Vec first = spread.stretch.front();
    const Vec last = spread.stretch.back();
    const bool onGirder = frame_.skeleton().girder;
    const double base = onGirder ? frame_.girderLevel() + (girderDepth / 2) + 1 : body_.high.y + 8;
    const double y = base + (above_.claim(first.x, last.x) * (onGirder ? depth_ + 2 : pitch_));
    if (spread.profile.empty()) {
      drawBlock(spread, {first.x, y}, {last.x, y}, upward);
    } else {
      drawProfile(spread, y);
    }
    if (!onGirder) {
      for (const Vec end : {first, last}) {
        canvas_.line({end.x, y}, end, Pen::Hatch);
      }
    }
    return {{std::min(first.x, last.x), y}, {std::max(first.x, last.x), y + depth_}};
  }

private:
  /// `rim` holds evenly spaced spots outside the arrows' tails, from the start to the end.
  void label(const Spread& spread, std::span<const Spot> rim) {
    const DistributedPicture& load = *spread.load.picture;
    const auto text = [&](const Quantity& end) {
      return letter(frame_, end, spread.load.lettering);
    };
    const Spot& first = rim.front();
    const Spot& last = rim.back();
    const Spot before{first.anchor - first.toward * (spread.startDepth / 2),
                      first.anchor - rim[1].anchor};
    const Spot after{last.anchor - last.toward * (spread.endDepth / 2),
                     last.anchor - rim[rim.size() - 2].anchor};
    if (spread.load.withOrdinates && !load.profile.empty() &&
        std::ranges::none_of(load.profile, &Value::hasSymbols) &&
        !load.stretch.back().to.hasSymbols()) {
      return labelProfile(load, rim);
    }
    if (load.start.value == load.end.value) {
      const std::size_t quarter = rim.size() / 4;
      canvas_.label(
          text(load.total.value_or(load.start)),
          {rim[rim.size() / 2], rim[quarter], rim[rim.size() - 1 - quarter], before, after});
      return;
    }
    if (!load.start.value.isZero()) {
      canvas_.label(text(load.start), {first, before});
    }
    if (!load.end.value.isZero()) {
      canvas_.label(text(load.end), {last, after});
    }
  }

  /// The intensity at each end, and in the middle if it is greater or less there than at both.
  void labelProfile(const DistributedPicture& load, std::span<const Spot> rim) {
    const Polyline profile = profileOf(frame_, load);
    const auto write = [&](double intensity, const Spot& spot, const Name& name) {
      if (std::abs(intensity) > 1e-9 * peakOf(frame_, load)) {
        canvas_.label(frame_.fullLabel({name, frame_.rounded(intensity), load.start.dimension}),
                      {spot});
      }
    };
    const double first = profile.front().y;
    const double last = profile.back().y;
    const Vec middle = profile[profile.size() / 2];
    const bool turns = (middle.y - first) * (middle.y - last) > 0;
    const Spot& above = *std::ranges::min_element(
        rim, {}, [&](const Spot& spot) { return std::abs(spot.anchor.x - middle.x); });
    write(first, rim.front(), {});
    write(last, rim.back(), {});
    if (turns) {
      write(middle.y, above, load.start.name);
    } else {
      canvas_.label(nameLabel(load.start.name), {above});
    }
  }

  void drawBlock(const Spread& spread, Vec from, Vec to, Vec outward) {
    // A load that changes sign crosses its base line, so that line is raised to keep it in its
    // tier.
    const Vec lift = outward * -std::min({spread.startDepth, spread.endDepth, 0.0});
    const double fit = lift.x == 0 && lift.y == 0 ? 1 : 0.6;
    const Vec start = from + lift * fit;
    const Vec end = to + lift * fit;
    const Vec rise = outward * (spread.startDepth * fit);
    const Vec endRise = outward * (spread.endDepth * fit);
    drawLoadBlock(canvas_, start, end, rise, endRise, dot(spread.direction, outward) < 0);
    std::vector<Spot> spots;
    for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
      spots.push_back({between(start + rise, end + endRise, share), outward});
    }
    label(spread, spots);
  }

  void drawProfile(const Spread& spread, double base) {
    base -= std::min(0.0, std::ranges::min(spread.profile, {}, &Vec::y).y);
    const double left = spread.profile.front().x;
    const double right = spread.profile.back().x;
    Polyline outline{{left, base}};
    for (const Vec point : spread.profile) {
      outline.push_back({point.x, base + point.y});
    }
    outline.insert(outline.end(), {{right, base}, {left, base}});
    canvas_.curve(outline, Pen::Fine);
    const int gaps = gapsOver(right - left);
    std::vector<Spot> rim;
    for (int i = 0; i <= gaps; ++i) {
      const Vec foot{std::lerp(left, right, static_cast<double>(i) / gaps), base};
      const Vec top = foot + upward * depthOfProfile(spread.profile, foot.x);
      drawArrow(canvas_, spread.direction.y < 0 ? top : foot, spread.direction.y < 0 ? foot : top,
                Pen::Fine);
      rim.push_back({{foot.x, std::max(top.y, base)}, upward});
    }
    label(spread, rim);
  }

  Canvas& canvas_;
  const FigureFrame& frame_;
  /// Grows by the loads that follow the rib, so that the blocks clear them.
  Box body_;
  double depth_;
  double pitch_;
  Tiers onRib_;
  Tiers above_;
  Tiers left_;
  Tiers right_;
};

} // namespace

void drawLoadBlock(Canvas& canvas, Vec from, Vec to, Vec rise, Vec endRise, bool pressing) {
  canvas.line({from, from + rise, to + endRise, to, from}, Pen::Fine);
  const int gaps = gapsOver(norm(to - from));
  for (int i = 0; i <= gaps; ++i) {
    const double share = static_cast<double>(i) / gaps;
    const Vec foot = between(from, to, share);
    const Vec top = foot + between(rise, endRise, share);
    drawArrow(canvas, pressing ? top : foot, pressing ? foot : top, Pen::Fine);
  }
}

std::vector<Box> drawDistributedLoads(Canvas& canvas, const FigureFrame& frame,
                                      std::span<const Shown<DistributedPicture>> loads,
                                      const Box& body) {
  double greatest = 0;
  for (const auto& load : loads) {
    greatest = std::max(greatest, peakOf(frame, *load.picture));
  }
  SpreadPainter painter(canvas, frame, body, loads.size());
  std::vector<Spread> projected;
  for (const auto& load : loads) {
    Spread spread = painter.onPaper(load, greatest);
    if (load.picture->measure != DistributedPicture::Measure::Projected) {
      painter.drawAlongRib(spread);
    } else if (presentsWidth(spread)) {
      projected.push_back(std::move(spread));
    }
  }
  // The longest go at the bottom of a stack, as they would lie on a real deck.
  std::ranges::stable_sort(projected, {},
                           [](const Spread& spread) { return -Box::of(spread.stretch).width(); });
  std::vector<Box> blocks;
  for (const Spread& spread : projected) {
    if (isSidewaysSpread(spread)) {
      painter.drawBeside(spread);
    } else {
      blocks.push_back(painter.drawAbove(spread));
    }
  }
  return blocks;
}

} // namespace intrados::report::drawing
