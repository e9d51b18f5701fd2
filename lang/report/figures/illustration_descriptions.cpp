#include "lang/report/figures/illustration.hpp"

#include "lang/report/figures/diagrams/key_ordinates.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include "lang/report/wording/wording.hpp"
#include "solver/math/lists.hpp"

#include <array>

namespace intrados::report::drawing {
namespace {

constexpr std::size_t mostListed = 6;

/// A sentence that follows another.
std::string then(Phrase phrase, const std::vector<std::string>& details = {}) {
  return ' ' + wordedPlainly(phrase, details);
}

/// " Loads: a; b; and 7 more."
template <typename Items, typename Describe>
std::string listing(Phrase heading, const Items& items, const Describe& describe) {
  std::string text;
  for (std::size_t i = 0; i < std::min(items.size(), mostListed); ++i) {
    text.append(i == 0 ? "" : wordingOf("alt.separator"_phrase)).append(describe(items[i]));
  }
  if (items.size() > mostListed) {
    text = wordedPlainly("alt.and_more"_phrase, {text, std::to_string(items.size() - mostListed)});
  }
  return items.empty() ? "" : then(heading, {text});
}

std::string supportInWords(SupportKind kind) {
  // In the order of SupportKind.
  constexpr std::array phrases{"alt.pinned"_phrase, "alt.roller"_phrase, "alt.spring"_phrase,
                               "alt.fixed"_phrase,  "alt.free"_phrase,   "alt.guide"_phrase};
  return wordedPlainly(phrases.at(static_cast<std::size_t>(kind)));
}

Phrase directionPhrase(Vec direction) {
  if (direction.x == 0) {
    return direction.y < 0 ? "sense.downward"_phrase : "sense.upward"_phrase;
  }
  if (direction.y == 0) {
    return direction.x < 0 ? "sense.leftward"_phrase : "sense.rightward"_phrase;
  }
  return "alt.inclined"_phrase;
}

std::string loadInWords(const FigureFrame& frame, const LoadPicture& load) {
  const auto said = [&](const Quantity& quantity) { return toUnicode(frame.fullLabel(quantity)); };
  if (const auto* arrow = std::get_if<Arrow>(&load)) {
    const Vec direction = frame.vector(arrow->direction);
    const Phrase turn =
        arrow->clockwise ? "sense.clockwise"_phrase : "sense.counterclockwise"_phrase;
    return wordedPlainly("alt.concentrated"_phrase,
                         {said(arrow->label),
                          wordedPlainly(norm(direction) == 0 ? turn : directionPhrase(direction)),
                          said({"x"_role, arrow->at.x, dim::length})});
  }
  const auto& spread = std::get<DistributedPicture>(load);
  const Phrase way = spread.measure == DistributedPicture::Measure::Radial
                         ? "alt.radial"_phrase
                         : directionPhrase(frame.vector(spread.direction));
  return wordedPlainly(!spread.profile.empty()                  ? "alt.formula"_phrase
                       : spread.start.value == spread.end.value ? "alt.uniform"_phrase
                                                                : "alt.varying"_phrase,
                       {said(spread.start), said(spread.end), wordedPlainly(way)});
}

std::string loadsInWords(const FigureFrame& frame, const std::vector<LoadPicture>& loads) {
  return listing("alt.loads"_phrase, loads,
                 [&](const LoadPicture& load) { return loadInWords(frame, load); });
}

std::string problemInWords(const FigureFrame& frame, const ProblemFigure& figure) {
  const Skeleton& skeleton = frame.skeleton();
  std::string text = skeleton.cable
                         ? wordedPlainly("alt.towers"_phrase)
                         : wordedPlainly("alt.ends"_phrase, {supportInWords(skeleton.supportA),
                                                             supportInWords(skeleton.supportB)});
  for (std::size_t i = 0; !skeleton.cable && i < skeleton.hinges.size(); ++i) {
    text = wordedPlainly("alt.with_hinge"_phrase,
                         {text, toUnicode(nameLabel(skeleton.hinges[i].name))});
  }
  return then(skeleton.tie ? "alt.with_tie"_phrase : "alt.untied"_phrase, {text}) +
         loadsInWords(frame, figure.loads) +
         listing("alt.dimensions"_phrase, figure.dimensions,
                 [&](const DimensionLine& line) { return toUnicode(frame.fullLabel(line.label)); });
}

std::string graphInWords(const FigureFrame& frame, const Graph& graph) {
  if (graph.valueScale == 0) {
    return then("alt.zero"_phrase);
  }
  const std::vector<KeyOrdinate> keys = keyOrdinates(frame, graph);
  std::string text;
  for (const int sense : {1, -1}) {
    const KeyOrdinate* key = extremeAmong(keys, graph, sense);
    const Math value =
        key != nullptr ? frame.shortLabel(*key->value, graph.figure->dimension) : Math();
    if (value.empty()) {
      continue;
    }
    text += key->x
                ? then(sense > 0 ? "alt.greatest_at"_phrase : "alt.least_at"_phrase,
                       {toUnicode(value),
                        toUnicode(frame.fullLabel({graph.position(), *key->x, dim::length}))})
                : then(sense > 0 ? "alt.greatest"_phrase : "alt.least"_phrase, {toUnicode(value)});
  }
  return text;
}

} // namespace

std::string descriptionOf(const FigureFrame& frame, const Figure& figure, const Graph* graph) {
  std::string text = toUnicode(captionOf(frame, figure));
  if (const auto* diagram = std::get_if<DiagramFigure>(&figure);
      diagram && diagram->terms.empty()) {
    return text + (graph != nullptr ? graphInWords(frame, *graph)
                                    : graphInWords(frame, Graph(frame, *diagram)));
  }
  if (const auto* problem = std::get_if<ProblemFigure>(&figure)) {
    return text + problemInWords(frame, *problem);
  }
  if (const auto* body = std::get_if<FreeBodyFigure>(&figure)) {
    std::vector<Quantity> forces = mapped(body->forces, &Arrow::label);
    if (body->truss) {
      for (const auto& [bar, tension] : body->truss->cutBars) {
        forces.push_back(tension);
      }
    }
    return text + loadsInWords(frame, body->loads) +
           listing("alt.forces"_phrase, forces,
                   [](const Quantity& force) { return toUnicode(nameLabel(force.name)); });
  }
  return text;
}

} // namespace intrados::report::drawing
