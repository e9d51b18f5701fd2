#include "lang/report/figures/parts/dimensions.hpp"

#include "solver/math/lists.hpp"
#include "solver/math/math_error.hpp"

namespace intrados::report::drawing {
namespace {

using Dimensions = std::vector<DimensionLine>;

/// With more loads, their positions are left to the text.
constexpr std::size_t mostPlacedLoads = 12;
constexpr std::size_t mostPlacedSections = 4;
constexpr std::size_t mostLoadsOnFreeBody = 4;

Dimensions chainThrough(const FigureFrame& frame, std::span<const Point> points) {
  std::vector<std::pair<double, const Point*>> sorted;
  sorted.reserve(points.size());
  for (const Point& point : points) {
    sorted.emplace_back(frame.paper(point).x, &point);
  }
  std::ranges::stable_sort(sorted, {}, [](const auto& entry) { return entry.first; });
  Dimensions chain;
  for (std::size_t i = 1; i < sorted.size(); ++i) {
    if (sorted[i].first - sorted[i - 1].first > 1e-6) {
      const Point& from = *sorted[i - 1].second;
      const Point& to = *sorted[i].second;
      chain.push_back(
          {DimensionLine::Kind::Horizontal, from, to, {{}, to.x - from.x, dim::length}});
    }
  }
  return chain;
}

DimensionLine heightBetween(const FigureFrame& frame, const Point& from, const Point& to) {
  const Value rise = to.y - from.y;
  return {DimensionLine::Kind::Vertical,
          from,
          to,
          {{}, frame.number(rise) < 0 ? -rise : rise, dim::length}};
}

void addEndOf(const Curve& curve, const Value& limit, std::vector<Point>& points) {
  try {
    points.push_back(
        {substitute(curve.x, curve.variable, limit), substitute(curve.y, curve.variable, limit)});
  } catch (const MathError&) {
    return; // The point has no exact form without the problem's assumptions.
  }
}

bool isSideways(const LoadPicture& load) {
  const auto* spread = std::get_if<DistributedPicture>(&load);
  return spread != nullptr && spread->measure == DistributedPicture::Measure::Projected &&
         spread->direction.y.isZero();
}

/// Where the loads act, or begin and end.
std::vector<Point> placesOf(std::span<const LoadPicture> loads) {
  std::vector<Point> points;
  for (const LoadPicture& load : loads) {
    if (const auto* arrow = std::get_if<Arrow>(&load)) {
      points.push_back(arrow->at);
    } else if (const auto& stretch = std::get<DistributedPicture>(load).stretch; !stretch.empty()) {
      addEndOf(stretch.front(), stretch.front().from, points);
      addEndOf(stretch.back(), stretch.back().to, points);
    }
  }
  return points;
}

/// A problem's figure goes on the students' sheet, so it shows no length that takes working out:
/// one that is not a round number, or the place of the crown between supports at different levels.
bool isStated(const FigureFrame& frame, const Point& point) {
  const bool level = frame.skeleton().a.y == frame.skeleton().b.y;
  const auto isHere = [&](const Landmark& hinge) { return hinge.at.x == point.x; };
  return ((point.x * 3000).toInteger() || point.x.hasSymbols()) &&
         (level || std::ranges::none_of(frame.skeleton().hinges, isHere));
}

bool repeats(const FigureFrame& frame, const DimensionLine& line, const DimensionLine& other) {
  const Vec along = line.kind == DimensionLine::Kind::Horizontal ? rightward : upward;
  const auto apart = [&](const Point& first, const Point& second) {
    return std::abs(dot(frame.paper(first) - frame.paper(second), along));
  };
  return line.kind == other.kind && apart(line.from, other.from) + apart(line.to, other.to) < 1e-6;
}

/// The runs from the supports to the crown, where the working names them.
std::vector<Quantity> namedRuns(const FigureFrame& frame) {
  std::vector<Quantity> runs;
  for (const Step& step : frame.steps()) {
    for (const Entry& entry : step.entries) {
      const auto* line = std::get_if<Line>(&entry);
      if (line != nullptr && !line->subject && "run"_role.isOf(line->result.name)) {
        runs.push_back(line->result);
      }
    }
  }
  return runs;
}

/// Adds the runs that lie within a body. In symbols a run is labelled by its name alone, and
/// an arm with roots in it is left to the text.
void nameRuns(const FigureFrame& frame, const FreeBodyFigure& figure, Dimensions& arms) {
  const Skeleton& skeleton = frame.skeleton();
  const std::vector<Quantity> runs = namedRuns(frame);
  if (runs.empty() || skeleton.hinges.size() != 1) {
    return;
  }
  const Point& crown = skeleton.hinges.front().at;
  const auto holds = [&](const Point& point) {
    return std::ranges::count(figure.landmarks, point, &Landmark::at) > 0;
  };
  std::erase_if(arms, [&](const DimensionLine& arm) {
    const Math text = frame.fullLabel(arm.label);
    return std::ranges::count(text, Math::Kind::RootBegin, &Math::Token::kind) > 0;
  });
  for (const Quantity& run : runs) {
    for (const auto& [from, to] : {std::pair{skeleton.a, crown}, std::pair{crown, skeleton.b}}) {
      if (holds(from) && holds(to) && to.x - from.x == run.value) {
        const Value length = run.value.hasSymbols() ? Value::variable("x") : run.value;
        arms.insert(arms.begin(),
                    {DimensionLine::Kind::Horizontal, from, to, {run.name, length, dim::length}});
      }
    }
  }
}

} // namespace

Dimensions problemDimensions(const FigureFrame& frame, const ProblemFigure& figure) {
  const Skeleton& skeleton = frame.skeleton();
  std::vector<Point> points;
  if (figure.loads.size() <= mostPlacedLoads) {
    points = placesOf(figure.loads);
  }
  Dimensions added;
  for (const Point& point : points) {
    const bool onColumn = nearestPose(frame.axis(), frame.paper(point)).tangent.x == 0;
    if (onColumn) {
      added.push_back(heightBetween(frame, skeleton.a, point));
    }
  }
  if (skeleton.tie) {
    added.push_back(heightBetween(frame, skeleton.a, skeleton.tie->first));
  }
  for (std::size_t i = 0;
       figure.sections.size() <= mostPlacedSections && i < figure.sections.size(); ++i) {
    points.push_back(figure.sections[i].at);
  }
  for (const Landmark& hinge : skeleton.hinges) {
    // On an arch, a hinge at midspan is plain to see: it is at the crown.
    if (hinge.at.x * 2 != skeleton.b.x || !skeleton.corners.empty()) {
      points.push_back(hinge.at);
    }
  }
  std::erase_if(points, [&](const Point& point) { return !isStated(frame, point); });
  points.push_back(skeleton.a);
  if (std::ranges::any_of(figure.dimensions, [&](const DimensionLine& line) {
        return line.kind == DimensionLine::Kind::Horizontal && line.to.x == skeleton.b.x;
      })) {
    points.push_back(skeleton.b);
  } else {
    std::erase_if(points, [&](const Point& point) { return point.x == skeleton.b.x; });
  }
  std::ranges::move(chainThrough(frame, points), std::back_inserter(added));

  Dimensions all = figure.dimensions;
  for (DimensionLine& line : added) {
    if (std::ranges::none_of(all, [&](const auto& other) { return repeats(frame, line, other); })) {
      all.push_back(std::move(line));
    }
  }
  return all;
}

Dimensions leverArms(const FigureFrame& frame, const FreeBodyFigure& figure) {
  std::vector<Point> points = mapped(figure.landmarks, &Landmark::at);
  if (figure.cut) {
    points.push_back(figure.cut->at);
  }
  if (points.size() < 2) {
    return {};
  }
  const auto [left, right] =
      std::ranges::minmax(points, {}, [&](const Point& point) { return frame.number(point.x); });
  for (std::size_t i = 0; figure.loads.size() <= mostLoadsOnFreeBody && i < figure.loads.size();
       ++i) {
    if (!isSideways(figure.loads[i])) {
      std::ranges::move(placesOf({&figure.loads[i], 1}), std::back_inserter(points));
    }
  }
  const Point& centre = figure.cut ? figure.cut->at : figure.momentCentre.value_or(left);
  Dimensions arms;
  for (const Arrow& resultant : figure.resultants) {
    if (resultant.direction.y.isZero()) {
      arms.push_back(heightBetween(frame, centre, resultant.at));
    } else {
      points.push_back(resultant.at);
    }
  }
  std::ranges::move(chainThrough(frame, points), std::back_inserter(arms));
  for (const LoadPicture& load :
       std::span(figure.loads).first(std::min(figure.loads.size(), mostLoadsOnFreeBody))) {
    const auto* force = std::get_if<Arrow>(&load);
    if (force != nullptr && !force->direction.x.isZero()) {
      arms.push_back(heightBetween(frame, centre, force->at));
    }
  }
  for (const Arrow& force : figure.forces) {
    if (force.pulls && force.at.y != left.y && force.at.y != right.y) {
      arms.push_back(heightBetween(frame, left, force.at));
    }
  }
  arms.push_back(heightBetween(frame, left, right));
  nameRuns(frame, figure, arms);
  Dimensions distinct;
  for (DimensionLine& arm : arms) {
    if (std::ranges::none_of(distinct, [&](const auto& other) {
          return repeats(frame, arm, other) || repeats(frame, {arm.kind, arm.to, arm.from}, other);
        })) {
      distinct.push_back(std::move(arm));
    }
  }
  return distinct;
}

} // namespace intrados::report::drawing
