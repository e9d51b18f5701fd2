#include "lang/report/figures/captions.hpp"

#include "lang/report/figures/loads.hpp"
#include "lang/report/figures/views.hpp"

#include <fmt/core.h>

namespace intrados::report::drawing {
namespace {

std::string structureNoun(const Stage& stage) { return stage.skeleton().cable ? "cable" : "arch"; }

std::string omissionNote(std::span<const LoadPicture> loads) {
  const LoadSelection shown = selectLoads(loads, Lettering::Full);
  if (shown.drawn() < shown.total) {
    return fmt::format(" Of the {} loads, {} are drawn and {} labelled.", shown.total,
                       shown.drawn(), shown.labelled);
  }
  return shown.labelled < shown.total
             ? fmt::format(" Of the {} loads, {} are labelled.", shown.total, shown.labelled)
             : "";
}

Caption captionFor(const Stage& stage, const ProblemFigure& figure) {
  std::string text = "The " + structureNoun(stage);
  if (stage.skeleton().girder) {
    text += " with its stiffening girder";
  }
  const std::size_t count = figure.loads.size() + (figure.moving ? 1 : 0);
  if (count > 0) {
    text += stage.skeleton().girder ? ", and the " : " and its ";
    text += figure.moving && count == 1 ? "moving load" : count == 1 ? "load" : "loads";
  }
  const bool inSymbols = std::ranges::any_of(stage.skeleton().axis, [](const Curve& curve) {
    return curve.x.hasSymbols() || curve.y.hasSymbols() || curve.to.hasSymbols();
  });
  text += inSymbols ? ", in typical proportions." : ".";
  if (figure.moving && figure.moving->axles.size() > mostLabelledAxles) {
    text += fmt::format(" Of the {} axles, {} are labelled.", figure.moving->axles.size(),
                        mostLabelledAxles);
  }
  if (selectLoads(figure.loads, Lettering::ValueOnly).bareNumbers) {
    text += " Point loads are in " + toUnicode(unitLabel(dim::force, stage.notation())) + ".";
  }
  return {text + omissionNote(figure.loads)};
}

/// The name of the landmark at a point, if it has one.
const Name* landmarkAt(const Stage& stage, const FreeBodyFigure& figure, Vec at) {
  const auto found = std::ranges::find_if(figure.landmarks, [&](const Landmark& landmark) {
    return !landmark.name.identifier.empty() && norm(stage.paper(landmark.at) - at) < 1e-4;
  });
  return found == figure.landmarks.end() ? nullptr : &found->name;
}

Caption bodyName(const Stage& stage, const FreeBodyFigure& figure) {
  if (figure.cut) {
    return {fmt::format("the part {} of the cut, with the forces on its face in their positive "
                        "senses.",
                        figure.cut->bodyIsLeft ? "left" : "right")};
  }
  if (isBeam(stage, figure)) {
    return {"the simply supported beam."};
  }
  if (figure.released) {
    return {"the released structure."};
  }
  if (figure.body.empty()) {
    return {"the " + structureNoun(stage) + "."};
  }
  const Vec start = stage.paper(std::span(figure.body).first(1)).front();
  const Vec end = stage.paper(std::span(figure.body).last(1)).back();
  if (norm(start - stage.a()) + norm(end - stage.b()) < 1e-4) {
    return {"the whole " + structureNoun(stage) + "."};
  }
  const Name* first = landmarkAt(stage, figure, start);
  const Name* last = landmarkAt(stage, figure, end);
  if (first == nullptr || last == nullptr) {
    return {"part of the " + structureNoun(stage) + "."};
  }
  return {"the part ", nameLabel(*first).add(Math::Kind::Adjacent).add(nameLabel(*last)), "."};
}

Caption captionFor(const Stage& stage, const FreeBodyFigure& figure) {
  Caption caption = bodyName(stage, figure);
  caption.insert(caption.begin(), "Free body of ");
  if (figure.momentCentre && !figure.cut) {
    if (const Name* centre = landmarkAt(stage, figure, stage.paper(*figure.momentCentre))) {
      caption.insert(caption.end(),
                     {" The ring marks the moment centre ", nameLabel(*centre), "."});
    } else {
      caption.emplace_back(" The ring marks the moment centre.");
    }
  }
  if (stage.skeleton().girder && !isBeam(stage, figure)) {
    caption.emplace_back(" Cable and girder are one body, and the vertical force at an end is that "
                         "of tower and bearing together.");
  }
  if (std::string note = omissionNote(figure.loads); !note.empty()) {
    caption.emplace_back(std::move(note));
  }
  return caption;
}

std::string forceNoun(const Stage& stage, const Name& name) {
  if (name == "M") {
    return "Bending moment ";
  }
  if (name == "Q") {
    return stage.skeleton().girder ? "Shear " : "Radial shear ";
  }
  if (name == "N") {
    return "Normal force ";
  }
  return name == "T" ? "Tension " : "Diagram of ";
}

Caption captionFor(const Stage& stage, const DiagramFigure& figure) {
  const Math name = nameLabel(figure.name);
  if (figure.kind == DiagramFigure::Kind::Influence) {
    Caption caption{"Influence line of ", name};
    if (figure.section) {
      caption.insert(caption.end(), {" at ", stage.fullLabel({"x", *figure.section, dim::length})});
    }
    caption.emplace_back(figure.axles.empty() && figure.loaded.empty()
                             ? ", for a unit downward load."
                             : ", with the moving load in its worst position.");
    return caption;
  }
  Caption caption = figure.kind == DiagramFigure::Kind::Envelope
                        ? Caption{"Envelope of the greatest and least ", name}
                        : Caption{forceNoun(stage, figure.name), name};
  const bool isMoment = figure.dimension.matches(dim::moment);
  if (hasVerticalMembers(figure)) {
    caption.emplace_back(isMoment ? ", plotted square to the members, on the face in tension."
                                  : ", plotted square to the members, positive outward.");
  } else {
    caption.emplace_back(isMoment ? " along the span, with sagging plotted upward."
                                  : " along the span.");
  }
  return caption;
}

Caption captionFor(const Stage& /*stage*/, const ThrustLineFigure& /*figure*/) {
  return {"The line of thrust (dashed) over the axis. The hatched intercept, times the horizontal "
          "force, is the bending moment."};
}

Caption captionFor(const Stage& /*stage*/, const DeflectionFigure& /*figure*/) {
  return {"The deflected shape, much exaggerated, over the original axis (dashed)."};
}

Caption captionFor(const Stage& stage, const GraphicalFigure& figure) {
  std::string text = figure.sides.size() == 2
                         ? "Above, the lines of action for the load on each side. Below, the two "
                           "force triangles and their sum, to scale."
                         : "Above, the lines of action of the load and its two reactions. Below, "
                           "their triangle of forces, to scale.";
  if (std::ranges::any_of(figure.sides, [&](const ConcurrentForces& side) {
        return side.meeting && !windowAround(stage).contains(stage.paper(*side.meeting));
      })) {
    text += " Where the lines are cut short, they meet beyond the drawing.";
  }
  return {text};
}

} // namespace

Caption captionOf(const Stage& stage, const Figure& figure) {
  return std::visit([&](const auto& sort) { return captionFor(stage, sort); }, figure);
}

} // namespace intrados::report::drawing
