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
    {"find.influence_line", "the influence line of the {0}"},
    {"find.envelope", "the envelope of the {0}"},
    {"find.max", "the maximum {0}"},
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
    {"find.height", "the height {0}"},
    {"find.shift_x", "the horizontal displacement {0}"},
    {"find.shift_y", "the vertical displacement {0}"},

    {"find.tie_force", "the tie force"},
    {"find.angle_a", "the inclination of the reaction at A"},
    {"find.angle_b", "the inclination of the reaction at B"},
    {"find.span", "the span"},
    {"find.rise", "the rise"},
    {"find.crown", "the position of the crown"},
    {"find.radius", "the radius"},
    {"find.arc_length", "the length of the axis"},
    {"find.indeterminacy", "the degree of indeterminacy"},
    {"find.thrust_change", "the change of thrust"},

    {"find.slope", "the slope at {1}"},
    {"find.thrust_line_height", "the height of the line of thrust at {1}"},
    {"find.rotation", "the rotation at {1}"},
    {"find.tension", "the tension at {1}"},
    {"find.sag", "the sag at {1}"},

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
