#include "lang/report/wording/english/tables.hpp"

#include <array>

namespace intrados::report {
namespace {

constexpr auto questionWordingTable = std::to_array<Wording>({
    {"find.sentence", "Find {0}."},
    {"find.reactions", "the reactions"},
    {"find.diagrams", "the diagrams of the internal forces"},
    {"find.thrust_line", "the line of thrust"},
    {"find.graphical", "the reactions by the graphical method"},
    {"find.classification", "the class of the structure"},
    {"find.usual", "the reactions and the internal forces"},
    {"find.table", "the section forces every {0}"},
    {"find.section", "the forces at {0}"},
    {"find.at_any_section", "{0} at any section"},
    {"find.ordinate", "the {0} under a unit load at {1}"},
    {"find.diagram", "the diagram of the {0}"},
    {"find.hinge_force", "the force in the hinge"},
    {"find.chord_components", "the components of the reactions along the chord AB"},
    {"find.beam_shear", "the beam shear {0}"},
    {"find.hinge_horizontal", "the horizontal force {0} in the hinge"},
    {"find.hinge_vertical", "the vertical force {0} in the hinge"},
    {"find.hinge_resultant", "the resultant force {0} in the hinge"},
    {"force.beam_shear", "beam shear"},
    {"force.hinge_horizontal", "horizontal force in the hinge"},
    {"force.hinge_vertical", "vertical force in the hinge"},
    {"force.hinge_resultant", "resultant force in the hinge"},
    {"find.influence_line", "the influence line of the {0}"},
    {"find.envelope", "the envelope of the {0}"},
    {"find.max", "the maximum {0}"},
    {"find.most_sagging", "the maximum sagging moment"},
    {"find.most_hogging", "the maximum hogging moment"},
    {"find.min", "the minimum {0}"},
    {"find.max_and_min", "the maximum and minimum {0}"},
    {"find.argmax", "the position of the maximum {0}"},
    {"find.argmin", "the position of the minimum {0}"},

    {"find.vertical", "the vertical reaction {0}"},
    {"find.horizontal", "the horizontal reaction {0}"},
    {"find.thrust", "the horizontal thrust {0}"},
    {"find.pull", "the horizontal tension {0}"},
    {"find.resultant", "the resultant reaction {0}"},
    {"find.support_moment", "the support moment {0}"},
    {"find.moment", "the bending moment {0}"},
    {"find.beam_moment", "the beam moment {0}"},
    {"find.normal", "the normal force {0}"},
    {"find.shear", "the shear force {0}"},
    {"find.height", "the height of the axis"},
    {"find.shift_x", "the horizontal displacement"},
    {"find.shift_y", "the vertical displacement"},

    {"find.tie_force", "the tie force"},
    {"find.angle_a", "the inclination of the reaction at A"},
    {"find.angle_b", "the inclination of the reaction at B"},
    {"find.span", "the span"},
    {"find.rise", "the rise"},
    {"find.crown", "the position of the crown"},
    {"find.radius", "the radius"},
    {"find.arc_length", "the length of the axis"},
    {"find.cable_length", "the length of the cable"},
    {"find.indeterminacy", "the degree of indeterminacy"},
    {"find.thrust_change", "the change of thrust"},

    {"find.slope", "the slope"},
    {"find.thrust_line_height", "the height of the line of thrust"},
    {"find.rotation", "the rotation"},
    {"find.tension", "the tension"},
    {"find.sag", "the sag"},

    {"force.vertical_a", "vertical reaction at A"},
    {"force.vertical_b", "vertical reaction at B"},
    {"force.horizontal_a", "horizontal reaction at A"},
    {"force.horizontal_b", "horizontal reaction at B"},
    {"force.resultant_a", "resultant reaction at A"},
    {"force.resultant_b", "resultant reaction at B"},
    {"force.moment_a", "support moment at A"},
    {"force.moment_b", "support moment at B"},
    {"force.thrust", "horizontal thrust"},
    {"force.pull", "horizontal tension"},
    {"force.tie", "tie force"},
    {"force.moment", "bending moment"},
    {"force.beam_moment", "beam moment"},
    {"force.normal", "normal force"},
    {"force.shear", "shear force"},
    {"force.tension", "tension"},
    {"force.at", "{0} at {1}"},

    {"place.just_left", "{0}, just to its left"},
    {"place.just_right", "{0}, just to its right"},
    {"place.hinge", "the hinge"},
});

} // namespace

std::span<const Wording> questionWording() { return questionWordingTable; }

} // namespace intrados::report
