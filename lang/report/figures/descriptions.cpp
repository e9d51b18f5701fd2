#include "lang/report/figures/captions.hpp"
#include "lang/report/figures/key_ordinates.hpp"

#include <fmt/core.h>

namespace intrados::report::drawing {
namespace {

constexpr std::size_t mostListed = 6;

/// " Heading: a, b, c and 7 more."
template <typename Items, typename Describe>
std::string listing(std::string_view heading, const Items& items, const Describe& describe) {
  std::string text;
  for (std::size_t i = 0; i < std::min(items.size(), mostListed); ++i) {
    text += (i == 0 ? fmt::format(" {}: ", heading) : "; ") + describe(items[i]);
  }
  if (items.size() > mostListed) {
    text += fmt::format("; and {} more", items.size() - mostListed);
  }
  return text.empty() ? text : text + ".";
}

std::string_view supportInWords(SupportKind kind) {
  switch (kind) {
  case SupportKind::Pin:
    return "pinned";
  case SupportKind::Roller:
    return "on a roller";
  case SupportKind::Spring:
    return "on a roller held by a spring";
  case SupportKind::Fixed:
    break;
  }
  return "fixed";
}

std::string_view directionInWords(Vec direction) {
  if (direction.x == 0) {
    return direction.y < 0 ? "downward" : "upward";
  }
  if (direction.y == 0) {
    return direction.x < 0 ? "to the left" : "to the right";
  }
  return "inclined";
}

std::string loadInWords(const Stage& stage, const LoadPicture& load) {
  const auto said = [&](const Quantity& quantity) { return toUnicode(stage.fullLabel(quantity)); };
  if (const auto* arrow = std::get_if<Arrow>(&load)) {
    const Vec direction = stage.vector(arrow->direction);
    const std::string_view turn = arrow->clockwise ? "clockwise" : "counterclockwise";
    return fmt::format("{} {} at {}", said(arrow->label),
                       norm(direction) == 0 ? turn : directionInWords(direction),
                       said({"x", arrow->at.x, dim::length}));
  }
  const auto& spread = std::get<DistributedPicture>(load);
  return fmt::format("{}{}, distributed, {}", said(spread.start),
                     spread.start.value == spread.end.value ? "" : " to " + said(spread.end),
                     spread.measure == DistributedPicture::Measure::Radial
                         ? "radial"
                         : directionInWords(stage.vector(spread.direction)));
}

std::string loadsInWords(const Stage& stage, const std::vector<LoadPicture>& loads) {
  return listing("Loads", loads, [&](const LoadPicture& load) { return loadInWords(stage, load); });
}

std::string problemInWords(const Stage& stage, const ProblemFigure& figure) {
  const Skeleton& skeleton = stage.skeleton();
  std::string text = skeleton.cable ? " It hangs between towers at A, on the left, and B"
                                    : fmt::format(" The left end A is {} and the right end B is {}",
                                                  supportInWords(skeleton.supportA),
                                                  supportInWords(skeleton.supportB));
  for (std::size_t i = 0; !skeleton.cable && i < skeleton.hinges.size(); ++i) {
    text += "; there is a hinge at " + toUnicode(nameLabel(skeleton.hinges[i].name));
  }
  text += skeleton.tie ? "; a level tie joins the two sides." : ".";
  return text + loadsInWords(stage, figure.loads) +
         listing("Dimensions", figure.dimensions,
                 [&](const DimensionLine& line) { return toUnicode(stage.fullLabel(line.label)); });
}

std::string graphInWords(const Stage& stage, const Graph& graph) {
  if (graph.valueScale == 0) {
    return " It is zero everywhere.";
  }
  const std::vector<KeyOrdinate> keys = keyOrdinates(stage, graph);
  std::string text;
  for (const int sense : {1, -1}) {
    const KeyOrdinate* key = extremeAmong(keys, graph, sense);
    const Math value =
        key != nullptr ? stage.shortLabel(*key->value, graph.figure->dimension) : Math();
    if (!value.empty()) {
      text += fmt::format(" The {} value is {}",
                          sense > 0 ? "greatest positive" : "greatest negative", toUnicode(value));
      text +=
          key->x
              ? ", at " + toUnicode(stage.fullLabel({graph.position(), *key->x, dim::length})) + "."
              : ".";
    }
  }
  return text;
}

} // namespace

std::string descriptionOf(const Stage& stage, const Figure& figure, const Graph* graph) {
  std::string text;
  for (const auto& part : captionOf(stage, figure)) {
    const auto* math = std::get_if<Math>(&part);
    text += math != nullptr ? toUnicode(*math) : std::get<std::string>(part);
  }
  if (graph != nullptr) {
    return text + graphInWords(stage, *graph);
  }
  if (const auto* problem = std::get_if<ProblemFigure>(&figure)) {
    return text + problemInWords(stage, *problem);
  }
  if (const auto* body = std::get_if<FreeBodyFigure>(&figure)) {
    return text + loadsInWords(stage, body->loads) +
           listing("Forces that hold it", body->forces,
                   [](const Arrow& force) { return toUnicode(nameLabel(force.label.name)); });
  }
  return text;
}

} // namespace intrados::report::drawing
