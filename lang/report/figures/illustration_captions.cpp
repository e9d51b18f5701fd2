#include "lang/report/figures/illustration.hpp"

#include "lang/report/figures/parts/loads.hpp"
#include "lang/report/figures/views/view.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include "lang/report/wording/wording.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/order.hpp"

namespace intrados::report::drawing {
namespace {

Text counted(std::size_t count) { return {std::to_string(count)}; }

Text omissionNote(const LoadSelection& shown, const LoadSelection& more = {}) {
  const std::size_t total = shown.total + more.total;
  const std::size_t drawn = shown.drawn() + more.drawn();
  const std::size_t labelled = shown.labelled + more.labelled;
  if (drawn < total) {
    return worded("caption.some_drawn"_phrase, {counted(total), counted(drawn), counted(labelled)});
  }
  return labelled < total
             ? worded("caption.some_labelled"_phrase, {counted(total), counted(labelled)})
             : Text();
}

bool isFrame(const Skeleton& skeleton) {
  return !skeleton.corners.empty() && std::ranges::all_of(skeleton.axis, [](const Curve& curve) {
    return !derivative(curve.x + curve.y, curve.variable).hasVariables();
  });
}

Phrase subjectOf(const Skeleton& skeleton, const ProblemFigure& figure) {
  if (isFrame(skeleton)) {
    return "caption.frame"_phrase;
  }
  const auto ofStructure = [&](Phrase arch, Phrase cable, Phrase girder) {
    return skeleton.girder ? girder : skeleton.cable ? cable : arch;
  };
  const std::size_t count = figure.loads.size() + (figure.moving ? 1 : 0);
  if (count == 0) {
    return ofStructure("caption.arch"_phrase, "caption.cable"_phrase, "caption.girder"_phrase);
  }
  if (count > 1) {
    return ofStructure("caption.arch_loads"_phrase, "caption.cable_loads"_phrase,
                       "caption.girder_loads"_phrase);
  }
  if (figure.moving) {
    return skeleton.girder ? "caption.girder_moving"_phrase : "caption.arch_moving"_phrase;
  }
  return ofStructure("caption.arch_load"_phrase, "caption.cable_load"_phrase,
                     "caption.girder_load"_phrase);
}

Text captionFor(const FigureFrame& frame, const ProblemFigure& figure) {
  const bool inSymbols = std::ranges::any_of(frame.skeleton().axis,
                                             [](const Curve& curve) {
                                               return curve.x.hasSymbols() ||
                                                      curve.y.hasSymbols() || curve.to.hasSymbols();
                                             }) ||
                         std::ranges::any_of(frame.skeleton().joints, [](const Landmark& joint) {
                           return joint.at.x.hasSymbols() || joint.at.y.hasSymbols();
                         });
  Text caption = worded(frame.skeleton().isSketch ? "caption.sketched"_phrase
                        : inSymbols               ? "caption.typical"_phrase
                                                  : "caption.to_scale"_phrase,
                        {worded(subjectOf(frame.skeleton(), figure))});
  if (figure.moving && figure.moving->axles.size() > mostLabelledAxles) {
    addSentence(caption, worded("caption.some_axles"_phrase, {counted(figure.moving->axles.size()),
                                                              counted(mostLabelledAxles)}));
  }
  std::vector<Name> stated;
  for (const auto& inertia : figure.secondMoments) {
    if (inertia && std::ranges::count(stated, inertia->name) == 0 && !inertia->value.hasSymbols()) {
      stated.push_back(inertia->name);
      addSentence(caption, worded("caption.to_scale"_phrase, {{frame.fullLabel(*inertia)}}));
    }
  }
  const ProblemLoads loads = selectLoads(figure);
  if (loads.onRib.bareNumbers || loads.onDeck.bareNumbers) {
    addSentence(caption, worded("caption.load_unit"_phrase,
                                {{toUnicode(unitLabel(dim::force, frame.notation()))}}));
  }
  addSentence(caption, omissionNote(loads.onRib, loads.onDeck));
  return caption;
}

/// The name of the landmark at a point, if it has one.
const Name* landmarkAt(const FigureFrame& frame, const FreeBodyFigure& figure, Vec at) {
  const auto found = std::ranges::find_if(figure.landmarks, [&](const Landmark& landmark) {
    return !landmark.name.empty() && norm(frame.paper(landmark.at) - at) < 1e-4;
  });
  return found == figure.landmarks.end() ? nullptr : &found->name;
}

Text trussBodyName(const FreeBodyFigure& figure) {
  const TrussPart& part = figure.truss.value();
  if (figure.landmarks.size() == 1 && !part.cutBars.empty()) {
    return worded("caption.joint"_phrase, {{nameLabel(figure.landmarks.front().name)}});
  }
  if (figure.landmarks.size() == part.holds.size()) {
    return worded(figure.released ? "caption.released"_phrase : "caption.whole_arch"_phrase);
  }
  return worded(part.cutBars.empty() ? "caption.up_to_hinge"_phrase : "caption.cut_truss"_phrase);
}

Text bodyName(const FigureFrame& frame, const FreeBodyFigure& figure) {
  if (figure.truss) {
    return trussBodyName(figure);
  }
  if (figure.cut) {
    return worded(figure.cut->bodyIsLeft ? "caption.left_of_cut"_phrase
                                         : "caption.right_of_cut"_phrase);
  }
  const Skeleton& skeleton = frame.skeleton();
  const bool isDeterminate =
      !skeleton.hinges.empty() && skeleton.supportA != SupportKind::Fixed &&
      std::ranges::count(figure.landmarks, skeleton.hinges.front().at, &Landmark::at) == 0;
  if (isBeam(frame, figure) || (figure.released && isDeterminate)) {
    return worded("caption.beam"_phrase);
  }
  if (figure.released) {
    return worded("caption.released"_phrase);
  }
  const Phrase somePart =
      skeleton.cable ? "caption.part_of_cable"_phrase : "caption.part_of_arch"_phrase;
  if (figure.body.empty()) {
    return worded(somePart);
  }
  const Vec start = frame.paper(figure.body.front())(0);
  const Vec end = frame.paper(figure.body.back())(1);
  if (norm(start - frame.a()) + norm(end - frame.b()) < 1e-4) {
    return worded(skeleton.girder     ? "caption.whole_girder"_phrase
                  : skeleton.cable    ? "caption.whole_cable"_phrase
                  : isFrame(skeleton) ? "caption.whole_frame"_phrase
                                      : "caption.whole_arch"_phrase);
  }
  const Name* first = landmarkAt(frame, figure, start);
  const Name* last = landmarkAt(frame, figure, end);
  if (first == nullptr || last == nullptr) {
    return worded(somePart);
  }
  // A girder's part is named for its hinge, not for the point of the cable above.
  const auto letterOf = [&](const Name& name, Vec at) {
    const Name* below = frame.girderHingeBelow(at);
    return nameLabel(below != nullptr ? *below : name);
  };
  return worded("caption.part"_phrase,
                {{letterOf(*first, start).add(Math::Kind::Adjacent).add(letterOf(*last, end))}});
}

Text captionFor(const FigureFrame& frame, const FreeBodyFigure& figure) {
  if (figure.construction) {
    return worded(figure.construction->caption);
  }
  Text caption = bodyName(frame, figure);
  addSentence(caption, omissionNote(selectLoads(figure.loads, Lettering::NameOnly)));
  return caption;
}

Phrase forceNoun(const Name& name) {
  if (name == "moment"_role) {
    return "caption.moment"_phrase;
  }
  if (name == "shear"_role) {
    return "caption.shear"_phrase;
  }
  if (name == "normal"_role) {
    return "caption.normal"_phrase;
  }
  return name == "tension"_role ? "caption.tension"_phrase : "caption.diagram"_phrase;
}

Text captionFor(const FigureFrame& frame, const DiagramFigure& figure) {
  Text name{nameLabel(figure.name)};
  if (!figure.terms.empty()) {
    return worded("caption.difference"_phrase, {name,
                                                {frame.formulaLabel(figure.terms.front())},
                                                {frame.formulaLabel(figure.terms.back())}});
  }
  if (figure.kind == DiagramFigure::Kind::Influence) {
    if (figure.section) {
      name = worded("label.at"_phrase,
                    {name, {frame.fullLabel({"x"_role, *figure.section, dim::length})}});
    }
    if (figure.secondPosition) {
      return worded("caption.worst_positions"_phrase, {name});
    }
    return worded(figure.axles.empty() && figure.loaded.empty() ? "caption.influence"_phrase
                                                                : "caption.worst_position"_phrase,
                  {name});
  }
  const Text subject =
      worded(figure.kind == DiagramFigure::Kind::Envelope ? "caption.envelope"_phrase
                                                          : forceNoun(figure.name),
             {name});
  const bool isMoment = figure.dimension.matches(dim::moment);
  if (hasVerticalMembers(figure)) {
    return worded(isMoment ? "caption.on_tension_face"_phrase : "caption.on_members"_phrase,
                  {subject});
  }
  return worded(isOnTensionSide(figure) ? "caption.sagging_downward"_phrase
                : isMoment              ? "caption.sagging_upward"_phrase
                                        : "caption.along_span"_phrase,
                {subject});
}

Text captionFor(const FigureFrame& /*frame*/, const ThrustLineFigure& figure) {
  return worded(figure.ribDepth             ? "caption.kern"_phrase
                : figure.concurrent.empty() ? "caption.thrust_line"_phrase
                                            : "caption.locus"_phrase);
}

Text captionFor(const FigureFrame& /*frame*/, const DeflectionFigure& /*figure*/) {
  return worded("caption.deflection"_phrase);
}

Text captionFor(const FigureFrame& frame, const MembersFigure& figure) {
  Text caption = worded("caption.members"_phrase);
  if (std::ranges::none_of(figure.members.front().forces,
                           [](const Arrow& force) { return force.label.value.hasSymbols(); })) {
    addSentence(caption, worded("caption.member_units"_phrase,
                                {{toUnicode(unitLabel(dim::force, frame.notation()))},
                                 {toUnicode(unitLabel(dim::moment, frame.notation()))}}));
  }
  return caption;
}

Text captionFor(const FigureFrame& frame, const BarForcesFigure& figure) {
  Text caption = worded("caption.bar_forces"_phrase);
  if (std::ranges::none_of(figure.tensions, &Value::hasSymbols)) {
    addSentence(caption, worded("caption.bar_units"_phrase,
                                {{toUnicode(unitLabel(dim::force, frame.notation()))}}));
  } else if (!std::ranges::all_of(figure.tensions,
                                  [](const Value& each) { return knownSign(each).has_value(); })) {
    addSentence(caption, worded("caption.typical_senses"_phrase));
  }
  return caption;
}

Text captionFor(const FigureFrame& frame, const GraphicalFigure& figure) {
  Text caption = worded(figure.sides.size() == 2 ? "caption.two_triangles"_phrase
                                                 : "caption.one_triangle"_phrase);
  if (std::ranges::any_of(figure.sides, [&](const ConcurrentForces& side) {
        return side.meeting && !windowAround(frame).contains(frame.paper(*side.meeting));
      })) {
    addSentence(caption, worded("caption.cut_short"_phrase));
  }
  return caption;
}

} // namespace

std::vector<Phrase> legendOf(const FigureFrame& frame, const Figure& figure) {
  const auto* body = std::get_if<FreeBodyFigure>(&figure);
  std::vector<Phrase> legend;
  if (body == nullptr) {
    return legend;
  }
  const Skeleton& skeleton = frame.skeleton();
  if (body->cut && (skeleton.girder || !skeleton.cable)) {
    legend.push_back(skeleton.girder ? "caption.girder_face"_phrase : "caption.rib_face"_phrase);
  }
  if (!body->construction && !body->resultants.empty()) {
    legend.push_back("caption.resultants"_phrase);
  }
  if (!body->construction && skeleton.girder && !isBeam(frame, *body)) {
    legend.push_back("caption.one_body"_phrase);
  }
  return legend;
}

Text sketchCaptionOf(const FigureFrame& frame, const Figure& figure) {
  const auto* diagram = std::get_if<DiagramFigure>(&figure);
  return diagram != nullptr && hasVerticalMembers(*diagram)
             ? worded("caption.unrolled"_phrase, {{nameLabel(diagram->name)}})
             : captionOf(frame, figure);
}

Text captionOf(const FigureFrame& frame, const Figure& figure) {
  return std::visit([&](const auto& sort) { return captionFor(frame, sort); }, figure);
}

} // namespace intrados::report::drawing
