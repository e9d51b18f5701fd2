#include "lang/service/dragging/handles.hpp"

#include "solver/math/lists.hpp"

namespace intrados::service {

using check::Term;
using report::upward;

std::vector<const std::vector<Term>*> HandleFinder::statedPoints() const {
  std::vector<const std::vector<Term>*> points =
      mapped(said_.shape.through, [](const std::vector<Term>& point) { return &point; });
  for (const check::LegTerm& leg : said_.shape.legs) {
    points.push_back(&leg.to);
  }
  return points;
}

void HandleFinder::addSupport() {
  const check::ShapeTerm& shape = said_.shape;
  std::optional<Slider> across;
  if (shape.span) {
    across = maker_.of(*shape.span, {.isPositive = true});
  } else if (shape.radius) {
    const double radius = maker_.numberOf(*shape.radius).value_or(0);
    // Without a rise to hold, the whole circle grows.
    const bool grows = !shape.rise && !shape.riseFromA && !shape.crownAt;
    across =
        maker_.of(*shape.radius, {.rate = (grows ? 1 : 2) * radius / span_, .isPositive = true});
  }
  // The top of a column goes with its foot, and so do the loads on it.
  std::vector<const std::vector<Term>*> points = statedPoints();
  const auto take = [&](const check::PositionTerm& position) {
    if (position.kind == Position::Kind::OnAxis) {
      points.push_back(&position.values);
    }
  };
  for (const check::LoadTerm& load : said_.loads) {
    std::ranges::for_each(load.range.ends, take);
    if (load.at) {
      take(*load.at);
    }
  }
  for (const std::vector<Term>* point : points) {
    if (const auto x = maker_.numberOf(point->front()); x && std::abs(*x - span_) < 1e-9 * span_) {
      gang(across, maker_.of(point->front(), {.isPositive = true}));
    }
  }
  const Travel vertically{.isVertical = true};
  const std::optional<Slider> level =
      shape.levelOfB ? maker_.of(*shape.levelOfB, vertically)
      : shape.riseFromB && shape.riseFromA
          ? maker_.of(*shape.riseFromB, {.isVertical = true,
                                         .rate = frame_.skeleton().cable ? 1.0 : -1.0,
                                         .isPositive = true})
          : std::nullopt;
  add("Support B", frame_.b(), -upward, {across, level});
}

void HandleFinder::addCrown() {
  if (addHighestPoint()) {
    return;
  }
  const check::ShapeTerm& shape = said_.shape;
  const bool isCable = frame_.skeleton().cable;
  const Travel deeper{.isVertical = true, .rate = isCable ? -1.0 : 1.0, .isPositive = true};
  std::optional<Slider> height;
  for (const std::optional<Term>* rise : {&shape.rise, &shape.riseFromA, &shape.riseFromB}) {
    gang(height, *rise ? maker_.of(**rise, deeper) : std::nullopt);
  }
  Vec at = std::ranges::max(frame_.axis(), {}, [&](Vec point) { return deeper.rate * point.y; });
  const bool isAtMidspan =
      shape.rise && !shape.levelOfB && (isCable || shape.kind == ShapeKind::Funicular);
  at = onAxis(isAtMidspan ? span_ / 2
              : isCable   ? at.x / frame_.scale()
                          : maker_.crown().value_or(at.x / frame_.scale()));
  const double rise = at.y / frame_.scale();
  if (!height && shape.radius && shape.span && !shape.levelOfB && rise < 0.45 * span_) {
    // R = L²/8h + h/2.
    height = maker_.of(*shape.radius, {.isVertical = true,
                                       .rate = 0.5 - (span_ * span_ / (8 * rise * rise)),
                                       .least = span_ / 2});
  }
  add(isCable ? "The lowest point" : "The crown", at, -upward,
      {shape.crownAt ? maker_.of(*shape.crownAt, alongSpan()) : std::nullopt, height});
}

bool HandleFinder::addHighestPoint() {
  std::vector<const std::vector<Term>*> points = statedPoints();
  if (points.empty()) {
    return false;
  }
  const bool isCable = frame_.skeleton().cable;
  points.pop_back();
  points.erase(points.begin(), points.begin() + (said_.shape.through.empty() ? 0 : 1));
  const auto heightOf = [&](const std::vector<Term>* point) {
    return maker_.numberOf(point->back()).value_or(0) * (isCable ? -1 : 1);
  };
  const double top = points.empty() ? 0 : heightOf(std::ranges::max(points, {}, heightOf));
  std::erase_if(points, [&](const auto* point) { return heightOf(point) != top; });
  // Both ends of a level beam rise together.
  std::optional<Slider> height;
  double sum = 0;
  for (const std::vector<Term>* point : points) {
    gang(height, maker_.of(point->back(), {.isVertical = true}));
    sum += maker_.numberOf(point->front()).value_or(span_ / 2);
  }
  if (height) {
    add(isCable ? "The known point" : "The crown", onAxis(sum / static_cast<double>(points.size())),
        -upward,
        {points.size() == 1 ? maker_.of(points.front()->front(), alongSpan()) : std::nullopt,
         height});
  }
  return true;
}

} // namespace intrados::service
