#include "lang/report/wording/english/tables.hpp"

#include <array>

namespace intrados::report {
namespace {

constexpr auto figureWordingTable = std::to_array<Wording>({
    {"caption.to_scale", "{0}."},
    {"caption.typical", "{0}, in typical proportions."},
    {"caption.arch", "The arch"},
    {"caption.arch_load", "The arch and its load"},
    {"caption.arch_loads", "The arch and its loads"},
    {"caption.arch_moving", "The arch and its moving load"},
    {"caption.cable", "The cable"},
    {"caption.cable_load", "The cable and its load"},
    {"caption.cable_loads", "The cable and its loads"},
    {"caption.girder", "The cable with its stiffening girder"},
    {"caption.girder_load", "The cable with its stiffening girder, and the load"},
    {"caption.girder_loads", "The cable with its stiffening girder, and the loads"},
    {"caption.girder_moving", "The cable with its stiffening girder, and the moving load"},
    {"caption.some_drawn", "Of the {0} loads, {1} are drawn and {2} labelled."},
    {"caption.some_labelled", "Of the {0} loads, {1} are labelled."},
    {"caption.some_axles", "Of the {0} axles, {1} are labelled."},
    {"caption.load_unit", "Point loads are in {0}."},

    {"caption.left_of_cut", "Free body of the part left of the cut, with the forces on its face in "
                            "their positive senses."},
    {"caption.right_of_cut", "Free body of the part right of the cut, with the forces on its face "
                             "in their positive senses."},
    {"caption.beam", "Free body of the simply supported beam."},
    {"caption.released", "Free body of the released structure."},
    {"caption.whole_arch", "Free body of the whole arch."},
    {"caption.whole_cable", "Free body of the whole cable."},
    {"caption.unrolled",
     "{0} along the members, laid out in a line from A to B, with positive values upward."},
    {"caption.whole_girder", "Free body of the whole structure."},
    {"caption.chord", "The reactions as vertical forces and thrusts along the chord AB."},
    {"caption.part_of_arch", "Free body of part of the arch."},
    {"caption.part_of_cable", "Free body of part of the cable."},
    {"caption.part", "Free body of the part {0}."},
    {"caption.centre", "The ring marks the moment centre."},
    {"caption.named_centre", "The ring marks the moment centre {0}."},
    {"caption.one_body", "Cable and girder are one body, and the vertical force at an end is that "
                         "of tower and bearing together."},
    {"caption.frame", "The frame"},
    {"caption.whole_frame", "Free body of the whole frame."},
    {"caption.resultants", "A dashed arrow is the resultant of a distributed load."},
    {"caption.difference",
     "The hatched difference between {1} (solid) and {2} (dashed) is the influence line of {0}."},
    {"caption.circle",
     "The circle, with its centre O and the right triangle that gives its radius."},
    {"caption.circle_section", "The right triangle on the radius to the section."},
    {"caption.circle_angle", "The angle $[phi]$ at the centre O, to a general point of the axis."},
    {"caption.general_section",
     "The general section, with the forces on its face in their positive senses."},
    {"caption.member_cut",
     "A cut through the member, with the forces on its face in their positive senses."},
    {"caption.unit_load", "The unit load, at the distance $[xi]$ from A."},
    {"caption.unit_system", "The released structure under a unit value of the redundant."},
    {"caption.elastic_centre",
     "The elastic centre O, on rigid arms from A and B. The redundants are drawn as they act on "
     "the arm from A; the other arm has their opposites."},
    {"caption.moved_hinge", "The chords AC and BC before the change of temperature, and after it "
                            "(dashed, much exaggerated)."},
    {"caption.element", "An element of the rib, under the pressure and the thrusts at its ends."},
    {"caption.apart",
     "Cable and girder apart. The hangers pull the cable down and the girder up, by "
     "$[hanger_load]$."},
    {"caption.joints", "The cable, with a joint under each load."},
    {"label.warmed", "{0} warmer"},
    {"label.cooled", "{0} cooler"},

    {"caption.moment", "Bending moment {0}"},
    {"caption.shear", "Shear {0}"},
    {"caption.radial_shear", "Radial shear {0}"},
    {"caption.normal", "Normal force {0}"},
    {"caption.tension", "Tension {0}"},
    {"caption.diagram", "Diagram of {0}"},
    {"caption.envelope", "Envelope of the greatest and least {0}"},
    {"caption.on_tension_face", "{0}, plotted square to the members, on the face in tension."},
    {"caption.on_members", "{0}, plotted square to the members, positive outward."},
    {"caption.sagging_upward", "{0} along the span, with sagging plotted upward."},
    {"caption.along_span", "{0} along the span."},
    {"caption.influence", "Influence line of {0}, for a unit downward load."},
    {"caption.worst_position",
     "Influence line of {0}, with the moving load in its worst position."},
    {"caption.thrust_line", "The line of thrust (dashed) over the axis. The hatched intercept, "
                            "times the horizontal force, is the bending moment."},
    {"caption.deflection",
     "The deflected shape, much exaggerated, over the original axis (dashed)."},
    {"caption.two_triangles", "Above, the lines of action for the load on each side. Below, the "
                              "two force triangles and their sum, to scale."},
    {"caption.one_triangle", "Above, the lines of action of the load and its two reactions. Below, "
                             "their triangle of forces, to scale."},
    {"caption.cut_short", "Where the lines are cut short, they meet beyond the drawing."},

    {"label.at", "{0} at {1}"},
    {"label.influence", "Influence line of {0}"},
    {"label.envelope", "Envelope of {0}"},
    {"label.thrust_line", "line of thrust"},
    {"label.along_rib", "B, along the rib"},
    {"label.zero", "{0} = 0 everywhere"},

    {"alt.loads", "Loads: {0}."},
    {"alt.dimensions", "Dimensions: {0}."},
    {"alt.forces", "Forces that hold it: {0}."},
    {"alt.separator", "; "},
    {"alt.and_more", "{0}; and {1} more"},
    {"alt.ends", "The left end A is {0} and the right end B is {1}"},
    {"alt.towers", "It hangs between towers at A, on the left, and B"},
    {"alt.with_hinge", "{0}; there is a hinge at {1}"},
    {"alt.with_tie", "{0}; a level tie joins the two sides."},
    {"alt.untied", "{0}."},
    {"alt.pinned", "pinned"},
    {"alt.roller", "on a roller"},
    {"alt.spring", "on a roller held by a spring"},
    {"alt.fixed", "fixed"},
    {"alt.concentrated", "{0} {1} at {2}"},
    {"alt.uniform", "{0}, distributed, {2}"},
    {"alt.varying", "{0} to {1}, distributed, {2}"},
    {"alt.downward", "downward"},
    {"alt.upward", "upward"},
    {"alt.leftward", "to the left"},
    {"alt.rightward", "to the right"},
    {"alt.inclined", "inclined"},
    {"alt.radial", "radial"},
    {"alt.clockwise", "clockwise"},
    {"alt.counterclockwise", "counterclockwise"},
    {"alt.zero", "It is zero everywhere."},
    {"alt.greatest", "The greatest positive value is {0}."},
    {"alt.greatest_at", "The greatest positive value is {0}, at {1}."},
    {"alt.least", "The greatest negative value is {0}."},
    {"alt.least_at", "The greatest negative value is {0}, at {1}."},
    {"caption.kern", "The line of thrust (dashed) within the rib, with the kern shaded. The depth "
                     "of a slender rib is drawn larger than to scale."},
    {"caption.locus", "The reaction locus (dashed). Wherever a load stands, its two reactions meet "
                      "its line on this curve."},
    {"label.locus", "reaction locus"},
    {"alt.free", "free"},
    {"alt.guide", "guided"},
    {"alt.formula", "a distributed load {0} that varies along the span, {2}"},
});

} // namespace

std::span<const Wording> figureWording() { return figureWordingTable; }

} // namespace intrados::report
