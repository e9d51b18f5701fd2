#include "lang/service/dragging/handles.hpp"

#include <fmt/format.h>
#include <numbers>

namespace intrados::service {

std::optional<HandleFinder::Placed> HandleFinder::placed(const check::PositionTerm& position) {
  using enum Position::Kind;
  const Skeleton& skeleton = frame_.skeleton();
  const std::vector<check::Term>& values = position.values;
  const std::optional<double> value = values.empty() ? 0.0 : maker_.numberOf(values.front());
  const auto along = [&](double x, const std::optional<Slider>& slider) {
    return slider ? std::optional(Placed{onAxis(x), *slider}) : std::nullopt;
  };
  // A point that has only a name is given a distance from A in its place.
  const auto renamed = [&](double x) {
    return problem_.variables.empty() ? along(x, maker_.writing(position.span, x, alongSpan()))
                                      : std::nullopt;
  };
  if (!value) {
    return std::nullopt;
  }
  switch (position.kind) {
  case Joint:
    return std::nullopt;
  case FromA:
    return values.empty() ? renamed(0) : along(*value, maker_.of(values.front(), alongSpan()));
  case FromB:
    return values.empty()
               ? renamed(span_)
               : along(span_ - *value,
                       maker_.of(values.front(), {.rate = -1, .least = 0, .most = span_}));
  case FromCrown: {
    const std::optional<double> crown = maker_.crown();
    const bool isOwnText = position.span.text().find(' ') != std::string_view::npos;
    if (!crown || values.empty()) {
      return crown ? renamed(*crown) : std::nullopt;
    }
    // The letter of such a section moves with the section's own statement.
    return isOwnText ? along(*crown + *value,
                             maker_.writing(
                                 position.span, *value, {.least = -*crown, .most = span_ - *crown},
                                 {.after = " right of crown", .afterNegative = " left of crown"}))
                     : std::nullopt;
  }
  case Hinge:
    return skeleton.hinges.empty() ? std::nullopt
                                   : renamed(frame_.number(skeleton.hinges.front().at.x));
  case OnAxis: {
    const std::optional<double> height = maker_.numberOf(values.back());
    return height ? placedAt(position, {*value, *height}) : std::nullopt;
  }
  case Angle:
    return placedByAngle(values.front());
  case Corner:
    break;
  }
  const auto corner =
      std::ranges::find(skeleton.corners, Name(std::string(position.span.text())), &Landmark::name);
  return corner == skeleton.corners.end() || !problem_.variables.empty()
             ? std::nullopt
             : placedAt(position, frame_.vector(corner->at));
}

std::optional<HandleFinder::Placed> HandleFinder::placedAt(const check::PositionTerm& position,
                                                           Vec point) {
  const Vec at = point * frame_.scale();
  const report::Polyline& axis = frame_.axis();
  std::optional<Slider> slider;
  const auto column = std::ranges::adjacent_find(axis, [&](Vec first, Vec second) {
    return std::abs(first.x - at.x) + std::abs(second.x - at.x) < 1e-3;
  });
  const bool hasCoordinates = position.kind == Position::Kind::OnAxis;
  if (column != axis.end()) {
    const auto [low, high] = std::minmax(column->y, (column + 1)->y);
    const Travel travel{
        .isVertical = true, .least = low / frame_.scale(), .most = high / frame_.scale()};
    slider = hasCoordinates
                 ? maker_.of(position.values.back(), travel)
                 : maker_.writing(position.span, point.y, travel,
                                  {.before = point.x == 0 ? "(0, "
                                                          : fmt::format("({:.9g} {}, ", point.x,
                                                                        maker_.lengthUnit()),
                                   .after = ")"});
  } else if (norm(report::drawing::nearestPose(axis, at).at - at) > 0.5) {
    slider = maker_.of(position.values.front(), {}); // The end of a bracket.
  } else if (!hasCoordinates || position.span.text().starts_with('(')) {
    slider = maker_.writing(position.span, point.x, alongSpan());
  }
  return slider ? std::optional(Placed{at, *slider}) : std::nullopt;
}

std::optional<HandleFinder::Placed> HandleFinder::placedByAngle(const check::Term& angle) {
  const report::Polyline& axis = frame_.axis();
  const Vec middle = axis.at(axis.size() / 2);
  const Vec end = axis.back();
  // The centre of the circle through A, that point and B.
  const Vec centre =
      turned((middle * dot(end, end)) - (end * dot(middle, middle))) * (0.5 / cross(middle, end));
  const auto angleTo = [&](Vec point) {
    return (std::numbers::pi / 2) + angleBetween(point - centre, report::upward);
  };
  const double atA = angleTo({});
  const double atB = angleTo(end);
  const double now = maker_.numberOf(angle).value_or(0);
  const auto slider = maker_.of(angle, {.rate = (atB - atA) / span_, .least = atA, .most = atB});
  return slider ? std::optional(
                      Placed{centre + (Vec{-std::cos(now), std::sin(now)} * norm(centre)), *slider})
                : std::nullopt;
}

report::Vec HandleFinder::onAxis(double x) const {
  const report::Polyline& axis = frame_.axis();
  Vec at{x * frame_.scale(), frame_.bounds().low.y};
  for (std::size_t i = 1; i < axis.size(); ++i) {
    const double run = axis[i].x - axis[i - 1].x;
    const double share = run > 0 ? (at.x - axis[i - 1].x) / run : -1;
    if (share > -1e-6 && share < 1 + 1e-6) {
      at.y = std::max(at.y, between(axis[i - 1], axis[i], share).y);
    }
  }
  return at;
}

} // namespace intrados::service
