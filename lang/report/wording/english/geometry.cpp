#include "lang/report/wording/english/tables.hpp"

#include <array>

namespace intrados::report {
namespace {

constexpr auto geometryWordingTable = std::to_array<Wording>({
    {"axis.title", "The shape of the axis"},
    {"parabola.vertex",
     "The crown is the vertex of the parabola, $[run 1]$ from A and $[run 2]$ from B. Depths "
     "below a vertex go as the squares of the distances from it, and the two distances add up to "
     "the span. So the depth at any $[x]$ is $[rise 1]·([run 1] − [x])²/[run 1]²$, and the "
     "height $[y]$ is $[rise 1]$ less that."},
    {"parabola.lowest",
     "The lowest point is the vertex of the cable's parabola, $[run 1]$ from A and $[run 2]$ "
     "from B. Heights above it go as the squares of the distances from it, and the two distances "
     "add up to the span."},
    {"parabola.through", "A parabola through A has the form $[y] = [linear_coefficient]·[x] − "
                         "[square_coefficient]·[x]²$. The other two points give two equations for "
                         "$[square_coefficient]$ and $[linear_coefficient]$."},
    {"circle.title", "The circle"},
    {"circle.semicircle", "The span of a semicircle is its diameter, and its rise is its radius."},
    {"circle.from_angle",
     "The radii to a support and to the crown enclose half the angle at the centre."},
    {"circle.chords",
     "The centre O lies below the chord AB by the radius less the rise. With half the chord, that "
     "depth makes a right triangle whose hypotenuse is the radius to A."},
    {"circle.chords_gathered", "Multiply out, and the squares of $[radius]$ cancel."},
    {"circle.triangle",
     "The radius {2} from the centre O to the section is the hypotenuse of a right triangle with "
     "the sides {0} and {1}. It leans from the vertical by $[slope]$, as the tangent does from "
     "the horizontal."},
    {"member.level", "The member is level, so its normal force is the horizontal force at the cut "
                     "and its shear the vertical one."},
    {"member.upright", "The member is vertical, so its normal force is the vertical force at the "
                       "cut and its shear the horizontal one."},
    {"member.sloping",
     "The member's length $[chord]$, with its run and its climb, gives its slope $[slope]$."},
    {"circle.levels",
     "The crown lies $[run 1]$ from A. The level chord through each support crosses the vertical "
     "diameter, so the products of their parts are equal."},
    {"circle.levels_solved",
     "Eliminating $[radius]$ leaves a quadratic in $[run 1]$, with one root inside the span."},
    {"circle.through", "The centre O is as far from each of the other two points as it is from A."},
    {"chain.arc_centre",
     "Segment {0} is an arc of radius {1} on the chord $[chord]$. Its centre lies "
     "$[centre_offset]$ from the middle of the chord, square to it and below."},
    {"crown.title", "The crown"},
    {"lowest.title", "The lowest point"},
    {"crown.where_level", "The tangent is level there."},
    {"hinge.title", "The hinge"},
    {"hinge.height", "The hinge C lies on the axis at {0}."},
    {"hinge.under_cable",
     "The girder's hinge C is at {0}, where the cable has the height $[y C]$."},
    {"heights.title", "The heights of the loads"},
    {"heights.first",
     "A horizontal force's lever arm depends on the height of the axis where it acts. At $[x]$ = "
     "{0}:"},
    {"heights.next", "At $[x]$ = {0}:"},
    {"tie.title", "The ends of the tie"},
    {"tie.ends",
     "The tie meets the rib where the axis is at its height, {0}: at $[x]$ = {1} and at $[x]$ = "
     "{2}."},
    {"axis.equation_title", "The equation of the axis"},
    {"axis.equation", "Take a general point of the axis."},
    {"axis.by_angle_title", "The axis in terms of an angle"},
    {"axis.by_angle", "An angle places a general point of the axis with no square roots, which "
                      "makes the calculus easier."},
    {"axis.members_title", "A variable for each member"},
    {"axis.members", "A point of a member is placed by its $[x]$."},
    {"axis.members_with_columns",
     "Going from A to B, a point of a beam or a rafter is placed by its $[x]$, and a point of a "
     "column by its distance along it: on the way up, that is its height $[y]$."},
    {"axis.segment", "\nFrom {0} to {1}:"},
    {"axis.in_x_title", "The axis in terms of x"},
    {"axis.in_x", "Eliminate the angle between $[x]$ and $[y]$."},
    {"variable.central_angle",
     "The variable is the angle $[phi]$ at the centre, up from the horizontal on A's side."},
    {"variable.eccentric_angle",
     "The variable is the ellipse's eccentric angle $[phi]$, which runs from 0 at A to 180° at B."},
    {"variable.height", "The member is vertical, so the variable is the height $[y]$."},
    {"variable.depth",
     "This column runs downward, so a point of it is placed by its depth $[s]$ below the top."},
    {"slope.title", "The slope of the axis"},
    {"slope.running",
     "The tangent makes the angle $[slope]$ with the horizontal, positive where the axis rises."},
    {"length.title", "The length of the axis"},
    {"length.method", "Add up the elements $d[arc]$, each the hypotenuse on $d[x]$ and $d[y]$."},
    {"length.straight", "Each straight length is the hypotenuse on its run and its climb."},
    {"length.shallow", "For a shallow cable, the usual approximation comes close to that."},
    {"length.shallow_levels",
     "For a shallow cable, the usual approximation is applied to each side of the lowest point."},
    {"funicular.idea",
     "The moment in an arch is that of a simply supported beam under the same loads, "
     "$[moment released]$, less $[thrust]$ times the height above the chord AB. There is no "
     "bending if that height is $[moment released]/[thrust]$ everywhere. So start with the beam."},
    {"funicular.cable_idea",
     "A cable carries no moment, so it hangs $[moment released]/[thrust]$ below the chord AB, "
     "where $[moment released]$ is the moment in a simply supported beam under the same loads. "
     "So start with the beam."},
    {"funicular.moment_title", "The moment in the beam"},
    {"funicular.given_middle",
     "The axis is fixed at midspan, where the moment must vanish as it does everywhere."},
    {"funicular.given_point",
     "The axis passes through the given point, $[from_chord]$ from the chord AB, and the moment "
     "must vanish there as it does everywhere."},
    {"turning.method",
     "Cut at the point where the axis turns, $[run 1]$ from A. Only $[thrust]$ acts there. "
     "Moments about A on the left part give $[thrust]$·{0} = $[load_moment A]$, the moment of "
     "that part's loads; on the right, $[thrust]$·{1} = $[load_moment B]$. Both must give the "
     "same $[thrust]$."},
    {"turning.portion", "\nThey do so from {0}, where the beam's shear and those moments are:"},
    {"turning.at_load", "They pass each other at the point load below, which the two parts share: "
                        "the axis turns there."},
    {"turning.thrust",
     "There the axis is $[from_chord]$ from the chord AB, and the moment vanishes."},
    {"funicular.same_verticals",
     "The supports are level, so the vertical reactions are those of the beam."},
    {"funicular.tilted_verticals",
     "The two forces $[thrust]$ are at different levels, and their couple changes the beam's "
     "vertical reactions."},
    {"funicular.shape_title", "The funicular shape"},
    {"funicular.shape", "The axis stands $[moment released]/[thrust]$ above the chord."},
    {"funicular.cable_shape", "The cable hangs $[moment released]/[thrust]$ below the chord."},
    {"element.title", "An element of the rib"},
    {"element.sum", "The pressures act together, as one."},
    {"element.along",
     "Take a short element that subtends the small angle $[arc_angle]$ at its centre of "
     "curvature, so that its length is $[radius]·[arc_angle]$. Suppose that there is no bending. "
     "Then there is no shear, and only the thrusts $[normal]$ at its ends and the pressure {0} "
     "act on it. The pressure has no part along the tangent, so the two thrusts are equal."},
    {"element.across",
     "Along the radius, each thrust gives $[normal]$ times the sine of half of $[arc_angle]$. "
     "For a small angle the two make $[normal]·[arc_angle]$ outward, and they balance the "
     "pressure on the element."},
    {"element.cancel", "The angle cancels."},
    {"element.fits",
     "On a circle $[radius]$ is constant, so one thrust balances every element. That leaves no "
     "moment at any hinge, so it is the solution."},
    {"element.fits_redundant",
     "On a circle $[radius]$ is constant, so one thrust balances every element. Nothing bends "
     "and the rib is taken not to shorten, so it still fits its supports: this is the solution."},
    {"element.circle",
     "$[normal]$ and the pressure are constant, so $[radius]$ is too: the axis is a circle."},
    {"element.thrust", "With the radius known, that gives the thrust at every section. There is no "
                       "bending moment and no shear."},
    {"ring.thrust_title", "The thrust in the rib"},
    {"ring.reactions", "Each reaction is the thrust, along the tangent at its support. Resolve it "
                       "by the right triangle on the radius to that support."},
    {"ring.any_section", "The forces are the same at every section."},
    {"crowned.names",
     "The crown is $[run 1]$ from A and $[run 2]$ from B, and $[rise 1]$ and $[rise 2]$ above "
     "them."},
    {"crowned.cable_names",
     "The lowest point is $[run 1]$ from A and $[run 2]$ from B, and $[sag 1]$ and $[sag 2]$ "
     "below them."},
    {"crowned.parabola",
     "A parabola falls from its crown as the square of the distance, so $[rise 1]/[rise 2] = "
     "[run 1]²/[run 2]²$."},
    {"crowned.cable_parabola",
     "A parabola rises from its lowest point as the square of the distance, so $[sag 1]/[sag 2] "
     "= [run 1]²/[run 2]²$."},
    {"crowned.difference", "The level of B gives ${0} − {1} = {2}$."},
    {"crowned.circle",
     "On each side of the crown, the intersecting chords of the circle give $(2[radius] − "
     "[rise])·[rise] = [run]²$."},
    {"crowned.chord_from_angle",
     "The chord AB is $2[radius]$ times the sine of half the angle at the centre."},
    {"crowned.centre_from_chord",
     "The centre lies $[centre_offset]$ from the middle of the chord $[support_chord]$ = AB, "
     "square to it; the crown is straight above the centre."},
    {"crowned.centre_from_runs",
     "The centre lies $[centre_offset]$ below A, and is as far from A as from B: $[run 1]² + "
     "[centre_offset]² = [run 2]² + ([centre_offset] + ({0}))²$."},
});

} // namespace

std::span<const Wording> geometryWording() { return geometryWordingTable; }

} // namespace intrados::report
