#include "lang/report/wording/english/tables.hpp"

#include <array>

namespace intrados::report {
namespace {

constexpr auto sectionWordingTable = std::to_array<Wording>({
    {"side.left", "left"},
    {"side.right", "right"},
    {"section.title", "The section at {0}"},
    {"section.upright", "The tangent is vertical here."},
    {"section.corner", "The axis has a corner here. Just {0} of it:"},
    {"section.sag", "The sag is the depth below A."},
    {"section.take_part", "Take the part to the {0} of the cut, with moments about the section."},
    {"section.just_beside", "Cut just {1} of the section, and take the part to the {0}."},
    {"section.beam", "In the attached beam, take the part to the {0} of the section."},
    {"net.left_vertical", "Left of the cut the net upward force is"},
    {"net.left_both", "Left of the cut the net upward and rightward forces are"},
    {"net.right_vertical",
     "Left of the cut the forces balance those on the right, so their net upward force is"},
    {"net.right_both", "Left of the cut the forces balance those on the right, so their net upward "
                       "and rightward forces are"},
    {"net.jump_left_vertical",
     "For the {0} side of the jump, left of the cut the net upward force is"},
    {"net.jump_left_both",
     "For the {0} side of the jump, left of the cut the net upward and rightward forces are"},
    {"net.jump_right_vertical", "For the {0} side of the jump, left of the cut the forces balance "
                                "those on the right, so their net upward force is"},
    {"net.jump_right_both", "For the {0} side of the jump, left of the cut the forces balance "
                            "those on the right, so their net upward and rightward forces are"},
    {"along.moment_title", "The bending moment along the axis"},
    {"along.moment", "Cut at a general section and take moments about it."},
    {"along.girder_moment",
     "Cut through girder and cable at a general section. The girder's moment is that of a simple "
     "beam, relieved by the cable's pull $H$ times its sag."},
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
     "The tension acts along the cable, and its horizontal part is $H$ everywhere."},
    {"portion.between", "{0} to {1}"},
    {"portion.with_limits", "{0} to {1} ({2} from {3} to {4})"},
    {"portion.only", "\nOne expression holds from {0}. Take the part to the {1}."},
    {"portion.next", "\nFrom {0}, take the part to the {1}."},
    {"portion.table", "Going from A, each load that is reached adds its term. The expressions for "
                      "the portions are these."},
    {"column.from_x", "From $x$"},
    {"column.to_x", "To $x$"},
    {"extreme.title", "The extremes of {0}"},
    {"extreme.method",
     "An extreme of {0} lies where its derivative vanishes, or at an end of a portion."},
    {"extreme.symmetry", "It is symmetric about midspan, so the left half is enough."},
    {"portion.heading", "\nFrom {0}:"},
    {"extreme.constant", "{0} is constant there."},
    {"extreme.uniform", "{0} is the same at every section."},
    {"extreme.no_root", "This does not vanish inside the portion."},
    {"extreme.only_middle", "This does not vanish before midspan."},
    {"extreme.unplaced", "Whether the root lies inside the portion depends on the symbols. Where "
                         "it does, its value still falls short of the extreme found below."},
    {"extreme.compare", "\nCompare the candidates."},
    {"extreme.greatest", "The greatest value is at {0}."},
    {"extreme.greatest_twice", "The greatest value is at {0}, and at its mirror image."},
    {"extreme.least_twice", "The least value is at {0}, and at its mirror image."},
    {"extreme.least", "The least value is at {0}."},
    {"column.place", "Place"},
    {"candidate.support", "support"},
    {"candidate.end", "end of a portion"},
    {"candidate.stationary", "stationary"},
    {"candidate.middle", "midspan"},
    {"candidate.just_left", "left of a jump"},
    {"candidate.just_right", "right of a jump"},
    {"newton.method", "No closed form serves, so find the root by Newton's method. Call the left "
                      "side $f$, and from each {0} subtract $f/f_prime$."},
    {"newton.scaled",
     "No closed form serves, so work with {0} as a multiple of {1}, and find that by Newton's "
     "method. Call the left side $f$, and from each guess subtract $f/f_prime$."},
    {"root.factor", "Leave out the factors that do not vanish here."},
    {"column.next_guess", "Next"},
    {"table.title", "Table of sections"},
    {"table.method", "Evaluate these expressions every {0}, and at the ends of each portion. Where "
                     "a force jumps, one row gives its value just left and the next just right."},
    {"diagrams.title", "Diagrams"},
    {"diagrams.method", "Plot the expressions found above."},
    {"thrust_line.title", "The line of thrust"},
    {"thrust_line.eddy",
     "The resultant of the forces left of a section crosses the section's vertical at the height "
     "$y_t$. Only its horizontal part has a moment about the axis there, so $M$ is that part times "
     "the intercept $y_t − y$: Eddy's theorem."},
});

} // namespace

std::span<const Wording> sectionWording() { return sectionWordingTable; }

} // namespace intrados::report
