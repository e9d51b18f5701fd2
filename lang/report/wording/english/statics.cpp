#include "lang/report/wording/english/tables.hpp"

#include <array>

namespace intrados::report {
namespace {

constexpr auto staticsWordingTable = std::to_array<Wording>({
    {"result.expression", "The quantity asked for"},
    {"resultants.title", "The resultants of the loads"},
    {"line.from_a", "{0} from A"},
    {"line.above_a", "{0} above A"},
    {"resolve.uniform", "\nReplace the distributed load {0} by its resultant, which acts {1}."},
    {"resolve.triangle", "Its resultant is its area, half the height {2} times the base. That acts "
                         "at the centroid, a third of the base from the high end: {1}."},
    {"resolve.triangle_base", "\nThe load is a triangle, whose base is the loaded length."},
    {"resolve.base_is", "Here that is {0}."},
    {"resolve.trapezoid", "\nA diagonal splits the trapezium of load into two triangles, each with "
                          "the loaded length as its base."},
    {"resolve.first_triangle",
     "The first has the height {2} at the start of the load, and its area is half that height "
     "times the base. It acts a third of the way along the load, {1}."},
    {"resolve.second_triangle",
     "The second has the height {2} at the end, and acts two thirds of the way along, {1}."},
    {"resolve.inclined", "\nResolve {0} into a vertical and a horizontal part."},
    {"resolve.radial",
     "\nThe pressure {0} has the same resultant as on the chord of the length that it covers. Its "
     "parts act through the middle of that chord, ({1}, {2})."},
    {"resolve.along_axis",
     "\nThe load {0} acts on each element $d[arc]$ of the rib. Integrate for its resultant and "
     "for its first moment about A; their ratio places the resultant."},
    {"resolve.varying", "Its intensity {0} varies with the length of rib, from {1} to {2}."},
    {"share.along_axis",
     "Integrate the load {0} on this part for its resultant and its first moment about A."},
    {"share.intensity", "By similar triangles, the intensity of the load at the cut is"},
    {"share.intensity_known", "The intensity at the cut is {0}, from above."},
    {"share.triangle", "The load on this part is a triangle on the base {0}. Its area acts a third "
                       "of that base from the cut."},
    {"share.trapezium",
     "The load on this part is a trapezium on the base {0}. Split it into two triangles as high as "
     "its two ends, the end nearer A first. Each acts a third of the base from its own tall end."},
    {"loads.table",
     "In the table, a moment is positive if it turns as a downward load on this free body does."},
    {"loads.totals", "So the loads come to {0} downward, with the moment {1}."},
    {"loads.totals_sideways",
     "So the loads come to {0} downward and {2} to the right, with the moment {1}."},
    {"column.load", "Load"},
    {"column.down", "Down"},
    {"column.right", "Right"},
    {"column.arm", "Arm"},
    {"column.moment", "Moment"},
    {"row.sum", "Sum"},
    {"part.left", "AC"},
    {"part.right", "CB"},
    {"vertical.title", "Vertical reactions"},
    {"no_loads.title", "Reactions"},
    {"no_loads.nothing", "There is no fixed load for the supports to carry."},
    {"vertical.table_centre", "\nTake all the loads, with their moments about {0}."},
    {"vertical.symmetry", "\nThe loads are symmetric about midspan, so each support takes half."},
    {"vertical.roller", "\n{0} is free to slide, so {1} takes all the horizontal load."},
    {"vertical.moments", "\nThe whole structure, moments about {0}."},
    {"vertical.moments_thrust", "\nThe whole structure, moments about {0}. The horizontal "
                                "reactions pass through {0} and drop out."},
    {"thrust.title", "Horizontal thrust"},
    {"pull.title", "Horizontal tension"},
    {"tie_force.title", "The force in the tie"},
    {"thrust.hinge", "The hinge C carries no moment."},
    {"thrust.girder_hinge", "The girder carries no moment at its hinge C, and the cable none at "
                            "the point K above it. Cut through both."},
    {"girder.forces_at_hinge",
     "The cable's pull acts at K, and the force $[hinge_vertical]$ in the hinge is vertical, so "
     "neither has a moment about K."},
    {"girder.moments",
     "Take moments about the point where the cable is cut, so that its tension drops out."},
    {"thrust.unloaded_part", "Take the part {0}, which has no load on it."},
    {"thrust.part", "Take the part {0}, with moments about {1}."},
    {"thrust.cut_tie", "The cut passes through the tie."},
    {"thrust.load_on_hinge",
     "The load at C has no moment about C, so cut just short of it and leave it out."},
    {"thrust.hinge_forces",
     "The forces $[hinge_horizontal]$ and $[hinge_vertical]$ in the hinge have no moment about "
     "it."},
    {"thrust.other_side", "The horizontal forces on the whole structure give the other one."},
    {"unequal.title", "Reactions, with the supports at different levels"},
    {"unequal.whole", "\nThe whole structure, moments about {0}. The "
                      "horizontal reaction at {1} has a lever arm too, so there are two unknowns."},
    {"unequal.moment_of_loads", "Its loads have this moment about {0}:"},
    {"unequal.eliminate",
     "Multiply the first equation by {1} and the second by {2}, and subtract to eliminate {0}."},
    {"beam.title", "The simply supported beam"},
    {"beam.attached",
     "Put the same axis and loads on a pin at A and a roller at B, with any inner hinge locked. "
     "That makes a simply supported beam, with no thrust. Its moment is $[moment released]$, and "
     "$[shear released]$ is the net upward force left of a cut."},
    {"beam.straight", "Take a straight, simply supported beam with the same span and loads. Its "
                      "forces and moments have the subscript 0."},
    {"beam.same_reactions",
     "The supports are level, so its reactions are the vertical ones found above."},
    {"no_force.title", "Temperature and settlement"},
    {"no_force.temperature_title", "Temperature"},
    {"no_force.settlement_title", "Settlement"},
    {"no_force.three_hinged",
     "A three-hinged arch is statically determinate: its two parts can turn about the hinges into "
     "a new position, and nothing resists them."},
    {"no_force.beam", "The structure is statically determinate: it can turn about A while B "
                      "slides, and nothing resists it."},
    {"no_force.girder", "Cable and girder together are statically determinate: the two parts of "
                        "the girder can turn about their hinges, and nothing resists them."},
    {"no_force.temperature", "So the change of temperature itself causes no force. It alters the "
                             "shape a little, which is neglected in finding the reactions."},
    {"no_force.settlement", "So the movement of the supports itself causes no force. It alters the "
                            "shape a little, which is neglected in finding the reactions."},
    {"reaction.title", "The reaction {0}"},
    {"reaction.none", "No support or load gives rise to {0}."},
    {"reaction.outward", "The support pulls outward, and {0} is positive inward."},
    {"resultant.title", "Resultant reactions"},
    {"resultant.method",
     "Combine the two components at a support. Any angle $[reaction_angle]$ is measured up from "
     "the inward horizontal."},
    {"chord.title", "Components along the chord AB"},
    {"chord.attached_beam",
     "The two thrusts lie on one line and balance, so the vertical forces alone hold up the loads, "
     "as the reactions of a simply supported beam would."},
    {"chord.verticals_title", "The vertical components"},
    {"chord.from_beam", "They are the reactions of that beam."},
    {"chord.verticals", "Take the vertical part of $[chord_force]$ from each vertical reaction."},
    {"chord.adds_up",
     "With the vertical part of $[chord_force]$, that makes up the reaction at A."},
    {"chord.answer", "The components are {0} along the chord, and {1} and {2} upward."},
    {"hinge_force.title", "The force in the hinge"},
    {"hinge_force.method",
     "Take the part {0}. The force $[hinge_horizontal]$ pushes the two parts apart, and "
     "$[hinge_vertical]$ acts upward on AC and so downward on CB."},
    {"hinge_force.girder",
     "Take the part {0}. The cable carries all the horizontal force, and its share of the "
     "vertical one. The rest, $[hinge_vertical]$, acts upward on the girder's part AC and "
     "downward on CB."},
    {"hinge_force.load_left", "\nJust left of the load on the hinge:"},
    {"hinge_force.load_right", "\nJust right of it:"},
    {"hinge_force.direction",
     "On the part AC it acts at $[hinge_angle]$ above the horizontal that points toward A."},
    {"hinge_force.answer", "On the part AC, the force in the hinge acts at {0} above the "
                           "horizontal that points toward A."},
    {"chord.components",
     "Resolve each reaction into a vertical force and a thrust $[chord_force]$ along the chord, "
     "whose length is $[support_chord]$. Only $[chord_force]$ has a horizontal part."},
    {"count.title", "Degree of indeterminacy"},
    {"count.unknowns", "Count the unknown forces: {0} at A and {1} at B."},
    {"count.unknowns_tied", "Count the unknown forces: {0} at A, {1} at B and one in the tie."},
    {"count.equations", "Equilibrium in the plane gives three equations."},
    {"count.equations_cable", "Equilibrium in the plane gives three equations, and zero moment at "
                              "a known point of the cable one more."},
    {"count.equations_hinged",
     "Equilibrium in the plane gives three equations, and zero moment at the hinge one more."},
    {"count.degree", "The unknowns that are left over are redundant."},
    {"proportions.title", "Rise to span"},
    {"proportions.cable_title", "Sag to span"},
    {"class.cable", "The ratio of sag to span is {0:value}."},
    {"class.determinate", "The structure is statically determinate."},
    {"class.indeterminate", "The structure is statically indeterminate to degree {0:value}."},
    {"class.flat", "The ratio of rise to span, {0:value}, is at most 1/5: the arch is flat."},
    {"class.steep", "The ratio of rise to span, {0:value}, is more than 1/5: the arch is steep."},
    {"class.either", "The arch is flat if the ratio of rise to span, {0:value}, is at most 1/5, "
                     "and steep otherwise."},
    {"graphical.side_title", "The construction for the load on {0}"},
    {"graphical.one_load",
     "\nDraw the arch to scale, with the line of action of {2}, the one load on {0}."},
    {"graphical.resultant", "Draw the arch to scale, and combine the loads on {0} into one "
                            "resultant. Their moment about {1} is {3}."},
    {"graphical.resultant_place",
     "Its line of action crosses the level of {0} at this distance from it:"},
    {"graphical.strut",
     "\nUnder this load alone, the part {0} is unloaded and has a pin at each end. So the reaction "
     "at {1} lies along the line from {1} through C: draw that line."},
    {"graphical.strut_angle", "It rises at $[strut_angle]$."},
    {"graphical.meeting",
     "\nThree forces in equilibrium meet in a point. Extend that line to meet the load's line of "
     "action at O, and join O to {1}: this is the line of the reaction at {1}."},
    {"graphical.meeting_place", "O is $[meeting_share]$ times as far from {0} as C is."},
    {"graphical.parallel",
     "That line never meets the load's, so the reaction at the other support is parallel to it."},
    {"graphical.triangle", "\nDraw {0} to a scale of forces. Through its ends draw parallels to "
                           "the two lines: they close the triangle with {1} and {2}."},
    {"graphical.in_symbols",
     "In symbols the sides cannot be scaled, so calculate them. The line from {1} passes "
     "$[strut_arm]$ from {0}."},
    {"graphical.sum_title", "The reactions from the drawing"},
    {"graphical.sum",
     "Draw the two loads end to end, to one scale, each with its triangle of reactions. Complete "
     "the parallelogram on $[reaction Bl]$ and $[reaction Ar]$, with the dashed lines: that adds "
     "the two reactions at each support head to tail. Join its new corner to the two ends of the "
     "line of loads. These lines are $[reaction A]$ and $[reaction B]$."},
    {"graphical.superposition",
     "Both parts carry load, so take each part's load alone, and add the results afterward. A "
     "reaction to the load on the left part is marked l, as in $[reaction Al]$, and one to the "
     "load on the right part r."},
    {"graphical.answer", "Scaled, the resultant reactions are {0} and {1}."},
    {"graphical.scaled", "To the three digits that a scale can read, {0} and {1}. Their upward and "
                         "inward components are {2} and {3} at A, and {4} and {5} at B."},
    {"graphical.check", "The equations of equilibrium check the drawing."},
    {"check.title", "Check"},
    {"check.hinge",
     "Take moments about the hinge on the other part, {0}, which was not used above."},
    {"check.ring",
     "Take moments about the hinge on the part {0}. The pressure on it adds up to $[pressure]$ "
     "times its chord, acting half the chord from C; the square of the chord is that of its run "
     "plus that of its rise."},
    {"check.girder", "Take moments about K on the other part, {0}, which was not used above."},
    {"check.cable", "Take moments about the point C of the cable at $[x]$ = {1}, on the part {0}."},
    {"check.no_moments",
     "Neither the reactions nor the loads have a moment about {0}, so they balance about it."},
    {"check.whole",
     "Take moments about {0} on the whole structure; that equation was not used above."},
    {"check.axis", "The axis must reach B."},
    {"check.unit_load", "Stand the unit load at $[xi]$ = {0}."},
    {"check.compatibility", "\nAdding up the strains from A to B by numerical integration shows "
                            "that the rib fits its supports."},
    {"check.compatibility_sample",
     "\nAdding up the strains from A to B by numerical integration, with sample values for the "
     "symbols, shows that the rib fits its supports."},
    {"check.other_side",
     "\nFind {0} at {1} again, from the part to the {2} of the cut, and subtract."},
    {"check.beam_line", "Standing the unit load in each stretch, and summing the free body in "
                        "numbers, gives the same ordinates."},
    {"check.traced", "Tracing the axis numerically from A to B gives the same values."},
    {"check.no_force", "With no force on it, every part is in equilibrium."},

    {"check.standard_results",
     "\nBooks give the result for this kind of arch under a point load at the fraction "
     "$[span_fraction]$ of the span. Work it out, marked with a prime, and compare."},
    {"check.standard_integrals", "\nFor a parabola the integrals have standard values, marked here "
                                 "with a prime. Put them into the formula for {0}, and compare."},
    {"check.standard_thrust",
     "\nFor a uniform load on the whole span, the thrust has a formula that is worth knowing."},
    {"check.exact_rise", "\nPythagoras on the changed chord gives the hinge's rise with no "
                         "approximation. It must come close to {0}."},
    {"check.same_moment",
     "\nThe loads and the vertical reactions have the same moment about the hinge as before, so "
     "the thrust times its lever arm must be all but unchanged."},
    {"check.moved_hinge", "\nThe hinge lies where the two changed chords AC and BC meet. About "
                          "that point, the part AC balances with the changed thrust."},
    {"closure.gap", "\nFor compatibility, the final moments {1} must leave no gap, so "
                    "$∫[moment]·[unit_moment]·{0} = 0$."},
    {"closure.each", "That holds for the $[unit_moment]$ of each redundant."},
    {"closure.column", "\nAdd up the column for {0}."},
    {"column.product_with", "For {0}"},
    {"closure.gap_with_rest",
     "\nFor compatibility, the bending under the final moments {1} must make up for the terms "
     "that are not bending, so $∫[moment]·[unit_moment]·{0} = {2}$."},
    {"closure.gaps_with_rests",
     "\nFor compatibility, with the final moments {1}, the integral "
     "$∫[moment]·[unit_moment]·{0}$ must make up for the terms that are not bending."},
    {"closure.agrees", "Subtract that from the sum of the table."},

    {"closure.halved", "By symmetry the left half is enough."},
    {"closure.product", "Each product is $[moment]·[unit_moment]$ times the weight."},

    {"closure.boole_twice", "Sum it by Boole's rule, used twice: eight equal steps in a portion, "
                            "with weights that share its length as 7:32:12:32:14:32:12:32:7."},
    {"check.line_gives", "\nWith the load there, the expression that was found gives"},

    {"closure.simpson", "Sum it by Simpson's rule: three points in a portion, with weights that "
                        "share its length as 1:4:1."},
    {"closure.boole",
     "Sum it by Boole's rule, which works as Simpson's does but with five equally spaced points in "
     "a portion: their weights share its length as 7:32:12:32:7."},
    {"closure.sum", "The positive terms and the negative ones cancel."},
    {"closure.rest", "The other side of the equation is"},
    {"closure.near", "The positive terms add up to {0} and the negative ones to {1}. They balance "
                     "to within {2} %, the error of the rule."},
    {"check.displacements", "\nAdding up the strains along the rib by numerical integration gives "
                            "the same displacements."},
    {"check.worst_case",
     "\nA numerical search over the load's positions finds the same worst cases, and none worse."},
    {"check.standing",
     "\nStand the moving load alone in its worst position, with {0}, and solve by plain statics."},
    {"check.covering", "{0} from {1} to {2}"},
    {"resolve.normal",
     "\nThe load {0} is square to the axis at $[x]$ = {1}, so it leans from the vertical by the "
     "slope $[slope]$ there."},
    {"resolve.bracket",
     "\nMove {0} to the root of its bracket, and add the couple that it makes about that point."},
    {"resolve.bracket_in_line",
     "\nThe line of {0} passes through the root of its bracket, so it may be taken to act there."},
    {"resolve.formula",
     "\nThe load {0} acts on each length $d[x]$. Integrate for its resultant and for its first "
     "moment about A; their ratio places the resultant."},
    {"resolve.formula_between", "From {1} to {2}, {0}."},
    {"resolve.formula_along", "Along the axis, {0}."},
    {"deck.title", "The loads on the columns"},
    {"deck.lever_rule", "The deck is simply supported between the columns, so each panel shares "
                        "its load between its two ends by the lever rule."},
    {"deck.panel", "The panels have the length $[panel]$."},
    {"deck.on_panel", "\nTake the load from $[x]$ = {0} to {1}."},
    {"deck.columns", "\nEach column brings its shares of the panels beside it down to the rib."},
    {"deck.column_at", "\nAt $[x]$ = {0}:"},
});

} // namespace

std::span<const Wording> staticsWording() { return staticsWordingTable; }

} // namespace intrados::report
