#include "lang/report/wording/english/tables.hpp"

#include <array>

namespace intrados::report {
namespace {

constexpr auto sectionWordingTable = std::to_array<Wording>({
    {"side.left", "left"},
    {"side.right", "right"},
    {"section.title", "The section at {0}"},
    {"section.upright", "The axis is vertical here."},
    {"section.level", "The axis is level here."},
    {"section.corner", "The axis has a corner here. Just {0} of it:"},
    {"section.sag", "The sag $[below_chord]$ is the depth of the cable below A."},
    {"section.at_hinge", "That is as it must be at a hinge."},
    {"section.unbent", "It is zero at every section: the axis is the line of thrust of these "
                       "loads, so the rib carries them without bending."},
    {"section.take_part", "Cut there, and take the part to the {0}."},
    {"section.just_beside", "\nCut just {1} of the section, and take the part to the {0}."},
    {"section.beam", "In the simply supported beam, take the part to the {0} of the section."},
    {"net.left_vertical", "The net upward force on that part is"},
    {"net.left_both", "The net upward and rightward forces on that part are"},
    {"net.right_vertical",
     "The forces left of the cut balance those on this part, so their net upward force is"},
    {"net.right_both", "The forces left of the cut balance those on this part, so their net upward "
                       "and rightward forces are"},
    {"section.moments", "Take moments about the section."},
    {"section.known_height", "The section is at the height"},
    {"section.resolve", "Resolve the forces at the cut in the directions of the axis there."},
    {"net.jump_vertical",
     "Just {0} of the section, the forces left of the cut have the net upward force"},
    {"net.jump_both", "Just {0} of the section, the forces left of the cut have the net upward and "
                      "rightward forces"},
    {"along.moment_title", "The bending moment along the axis"},
    {"along.by_angle_title", "{0} along the axis, in terms of {1}"},
    {"along.moment", "Cut at a general section and take moments about it."},
    {"along.why_angle",
     "To find the peaks of $[moment]$, put those coordinates into its expressions."},
    {"along.identity",
     "Where a square of the cosine arises, replace it by 1 less the square of the sine."},
    {"along.girder_moment",
     "Cut through girder and cable at a general section. The girder's moment is that of a simple "
     "beam, relieved by the cable's pull $[thrust]$ times its sag."},
    {"along.normal_title", "The normal force along the axis"},
    {"along.normal", "At a general section, resolve the net upward and rightward forces left of "
                     "the cut along the tangent."},
    {"along.shear_title", "The shear along the axis"},
    {"along.shear", "At a general section, resolve the net upward and rightward forces left of the "
                    "cut square to the tangent."},
    {"along.girder_shear", "The girder's shear is the net upward force left of the cut, less the "
                           "part that the sloping cable carries."},
    {"along.tension_title", "The tension along the cable"},
    {"along.tension",
     "The tension acts along the cable, and its horizontal part is $[thrust]$ everywhere."},
    {"portion.between", "{0} to {1}"},
    {"portion.with_limits", "{0} to {1} ({2} from {3} to {4})"},
    {"portion.only", "\nOne expression holds from {0}. Take the part to the {1}."},
    {"portion.next", "\nFrom {0}, take the part to the {1}."},
    {"portion.table", "Going from A, each load that is reached adds its term. The expressions for "
                      "the portions are these."},
    {"column.from_x", "From $[x]$"},
    {"column.to_x", "To $[x]$"},
    {"extreme.title", "The other places where {0} could peak"},
    {"extreme.greatest_title", "The greatest {0}"},
    {"extreme.least_title", "The least {0}"},
    {"extreme.sagging_title", "The greatest sagging moment"},
    {"extreme.hogging_title", "The greatest hogging moment, which is the least $[moment]$"},
    {"extreme.method",
     "An extreme of {0} lies at an end of a portion, or where its derivative vanishes. The table "
     "has all those places, and confirms what was found above."},
    {"extreme.symmetry", "It is symmetric about midspan, so the left half is enough."},
    {"portion.heading", "\nFrom {0}:"},
    {"extreme.uniform", "{0} is the same at every section."},
    {"extreme.unplaced", "Whether another root lies inside its portion depends on the symbols. "
                         "Where it does, its value still falls short."},
    {"extreme.greatest", "greatest"},
    {"extreme.least", "least"},
    {"extreme.stationary",
     "{0} is {1} inside the portion from {2}, where its derivative vanishes."},
    {"extreme.under_load", "The peak is under the load at {2}, where the slope of the {0} diagram "
                           "changes sign abruptly."},
    {"extreme.at_break", "{0} is {1} at {2}, where one portion ends and the next begins."},
    {"extreme.at_jump", "{0} jumps at {2}, and is {1} on one side of that jump."},
    {"extreme.at_support", "{0} is {1} at the support {2}."},
    {"extreme.at_middle", "{0} is symmetric about midspan, and is {1} there."},
    {"extreme.never_positive",
     "{0} is nowhere positive, so its greatest value is the zero at {1}."},
    {"extreme.never_negative", "{0} is nowhere negative, so its least value is the zero at {1}."},
    {"extreme.twice", "By symmetry, it has that value at the same distance from B too."},
    {"extreme.both_places", "$[x]$ = {0} and at $[x]$ = {1}"},
    {"extreme.square",
     "Take the fraction to the other side, multiply by its denominator, and square both sides."},
    {"extreme.true_root",
     "Squaring can add false roots, so put this one back into $d[moment]/d[x]$. The terms before "
     "the fraction give {0} and the fraction gives {1}: they cancel, as they should."},
    {"extreme.clear", "Multiply out, and divide by the coefficient of the highest power."},
    {"extreme.slope_in_x", "So differentiate its expression, and put $d[moment]/d[x] = 0$."},
    {"extreme.solved_numerically", "Solved numerically, that gives"},
    {"extreme.hogging_governs",
     "The table also shows that the hogging moment at {1}, {0}, is larger in size than the "
     "greatest sagging one. So it governs the design."},
    {"extreme.against_beam",
     "A simply supported beam under the same loads would have a peak of {0}. Thanks to the thrust, "
     "the arch's largest moment, {2}, is only {1} of that."},
    {"extreme.percent", "{0} %"},
    {"candidate.under_load", "under a load"},
    {"along.unbent",
     "\n$[moment]$ is zero everywhere: the axis is the line of thrust of these loads, so the rib "
     "carries them without bending."},
    {"along.girder_unbent",
     "\n$[moment]$ is zero everywhere: the hangers pass the whole load to the cable."},
    {"along.no_shear",
     "The shear is the rate at which $[moment]$ changes along the rib, and $[moment]$ is zero "
     "everywhere."},
    {"along.pure_thrust",
     "With no shear, the whole force on a section lies along the axis. Its horizontal part is "
     "$[thrust]$."},
    {"along.beam_title", "The shear in the beam"},
    {"along.beam_shear", "The beam's shear is the net upward force left of a general section."},
    {"column.place", "Place"},
    {"candidate.support", "support"},
    {"candidate.end", "end of a portion"},
    {"candidate.stationary", "stationary"},
    {"candidate.middle", "midspan"},
    {"candidate.just_left", "left of a jump"},
    {"candidate.just_right", "right of a jump"},
    {"newton.method",
     "No closed form serves, so find the root by Newton's method. Call the left side $[miss]$. "
     "Its derivative $[miss_slope]$ is"},
    {"newton.bracket",
     "Since {0} at {1} and {2} at {3}, the root lies between. Start from the first, and each "
     "time subtract $[miss]/[miss_slope]$."},
    {"newton.sketch",
     "A sketch of $[miss]$ crosses zero near {0}. Start there, and each time subtract "
     "$[miss]/[miss_slope]$."},
    {"newton.unwritten",
     "No closed form serves, so find the root by Newton's method. Let $[miss]$ be the part of "
     "the left side that can vanish, with its integrals worked in numbers."},
    {"newton.scaled",
     "No closed form serves, so work with {0} as a multiple of {1}, and find that by Newton's "
     "method. Call the left side $[miss]$, and from each guess subtract $[miss]/[miss_slope]$."},
    {"root.factor", "Either {0} is zero, which happens at some other place or nowhere, or else"},
    {"root.factor_never_zero", "Inside this portion {0} is not zero, so"},
    {"root.factor_zero_at", "The factor {0} is zero at {1}, but the extreme is not there, as the "
                            "comparison of places shows. The other factor gives"},
    {"root.factorise", "Factorise."},
    {"root.divide", "Divide by {0}."},
    {"newton.in_degrees", "In degrees, the root is"},
    {"root.common_factor", "a common factor"},
    {"column.next_guess", "Next"},
    {"table.title", "Table of sections"},
    {"table.for_diagrams_title", "The normal force and the shear, section by section"},
    {"table.net_vertical", "\nLet $[net_up]$ be the net upward force left of a section."},
    {"table.net_forces",
     "\nLet $[net_up]$ and $[net_inward x]$ be the net upward and rightward forces left of a "
     "section."},
    {"table.resolve", "Resolve along the axis and square to it."},
    {"formula.normal", "\t$[normal] = [net_up] sin [slope] + {0} cos [slope]$"},
    {"formula.normal_tension", "\t$[normal] = −[net_up] sin [slope] − {0} cos [slope]$"},
    {"formula.shear", "\t$[shear] = [net_up] cos [slope] − {0} sin [slope]$"},
    {"table.method", "Evaluate these expressions every {0}, and at the ends of each portion."},
    {"table.jumps",
     "Where a force jumps, one row gives its value just left and the next just right."},
    {"diagrams.title", "Diagrams"},
    {"diagrams.method",
     "Plot the values found above. Where a curve turns between them, its peak is marked too."},
    {"diagrams.most_sagging", "{0} sags most at {2}, where it is {1}."},
    {"diagrams.most_hogging", "{0} hogs most at {2}, where it is {1}."},
    {"beam.ordinates_title", "The ordinates of the beam's moment"},
    {"beam.at_peak", "At {0}, where the beam's shear is zero:"},
    {"member.title", "The member {0}"},
    {"member.part", "Take the part of the frame to the {0} of each cut."},
    {"member.from_right", "On this side $[shear]$ acts the other way, as drawn."},
    {"member.corner",
     "\nThe corner {0} is rigid, so its moment {1} carries round into this member."},

    {"member.at", "\nAt {0}:"},
    {"member.just_past", "\nJust past {0}:"},
    {"member.just_before", "\nJust before {0}:"},
    {"member.throughout", "\nFrom {0}, the normal force and the shear are constant."},
    {"member.peak",
     "\nThe shear passes through zero inside the member, and $[moment]$ peaks there."},
    {"thrust_line.title", "The line of thrust"},
    {"thrust_line.eddy",
     "The resultant of the forces left of a section crosses the section's vertical at the height "
     "$[thrust_line]$. Only its horizontal part has a moment about the axis there, so $[moment]$ "
     "is that part times the intercept $[thrust_line] − [y]$: Eddy's theorem."},
});

} // namespace

std::span<const Wording> sectionWording() { return sectionWordingTable; }

} // namespace intrados::report
