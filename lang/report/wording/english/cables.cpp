#include "lang/report/wording/english/tables.hpp"

#include <array>

namespace intrados::report {
namespace {

constexpr auto cableWordingTable = std::to_array<Wording>({
    {"cable.one_load", "The loads act together, as one."},
    {"cable.lowest_point",
     "A uniform load makes the cable a parabola. It is level at its lowest point C, so the "
     "tension there is $[thrust]$ alone. Cut at C and take the part AC, which carries the load "
     "$[resultant]$. The tension $[tension]$ at A has no moment about A."},
    {"cable.own_side",
     "There is no vertical force at C, so each support carries the load on its own side."},
    {"cable.known_point",
     "A cable carries no moment. Its height is known at $[x]$ = {0}: call that point C."},
    {"cable.depth_of_point", "The lever arm of $[thrust]$ is the cable's depth below the support."},
    {"cable.forces_at_point",
     "The forces across the cut, $[thrust]$ and $[hinge_vertical]$, have no moment about C."},
    {"cable.length_title", "The length of the cable"},
    {"cable.length",
     "Each element of the cable is the hypotenuse on $d[x]$ and $d[y]$, so its length is $d[x]$ "
     "times the root of 1 plus the square of the slope. From the lowest point the slope grows "
     "steadily to $[end_gradient]$ at a support, which is twice the sag over the distance "
     "between them. The integral over that distance is a standard one, with this result."},
    {"cable.length_sides", "The two sides together make the length."},
    {"cable.resultant",
     "The reaction at each support is the tension there. Combine its two components."},
    {"cable.take_part", "Cut the cable there, and take the part to the {0}."},
    {"cable.along_itself",
     "The tension acts along the cable, and has that vertical part and the horizontal part "
     "$[thrust]$."},
    {"cable.no_moment",
     "The cable has no moment there, so $[thrust]$ times the sag $[below_chord]$ balances the "
     "moment of the vertical forces."},
    {"cable.steepest_at_both",
     "$[thrust]$ is the same all along the cable, so the tension is greatest where the cable is "
     "steepest: at the two supports."},
    {"cable.steepest_at_higher",
     "$[thrust]$ is the same all along the cable, so the tension is greatest where the cable is "
     "steepest: at the higher support, {0}."},
    {"cable.steepest",
     "$[thrust]$ is the same all along the cable, and the loads all act downward. So the tension "
     "is greatest next to the support with the greater vertical reaction, {0}."},
    {"cable.both_supports", "A and at B"},
    {"cable.flattest",
     "The tension is least at the lowest point, where the cable is level and $[thrust]$ acts "
     "alone."},
    {"cable.shape_title", "The shape of the cable"},
    {"cable.shape",
     "The cable has no moment at any section. So $[thrust]$ times its depth below A balances the "
     "moment of the vertical forces on the left."},
    {"joints.lift_title", "The vertical force in each length"},
    {"joints.at", "{0} at $[x]$ = {1}"},
    {"joints.lift",
     "The cable is straight between its joints: {0}. Going from A, the vertical part $[net_up]$ "
     "of its tension drops by the load at each joint."},
    {"joints.sag_title", "The sag, joint by joint"},
    {"joints.sag",
     "Each length lies along its tension, and so falls by $[net_up]/[thrust]$ times its run. The "
     "sag $[below_chord]$ is the depth below A."},
    {"joints.tension_title", "The tension in each length"},
    {"joints.tension", "Combine each vertical force with $[thrust]$."},
    {"girder.take_part", "Cut through girder and cable there, and take the part to the {0}."},
    {"girder.relieved",
     "The girder's moment is that of a simple beam, $[moment released]$, less the cable's pull "
     "$[thrust]$ times its sag."},
    {"hangers.title", "The load in the hangers"},
    {"hangers.below_chord", "At midspan the cable is $[from_chord]$ below the chord AB."},
    {"hangers.uniform",
     "The cable stays parabolic, so the hangers load it uniformly, with $[hanger_load]$, and "
     "pull the girder up by as much."},
    {"hangers.shares", "The towers carry that load through the cable, as $[vertical A cable]$ and "
                       "$[vertical B cable]$."},

    {"bearings.rest", "The girder's own bearings take the rest of each reaction."},
    {"hangers.answer",
     "The hangers carry {0}. Counted positive upward, the girder's own bearings take {1} and {2}."},
    {"shape.funicular_with", "A {1} arch with {0} is shaped to carry its load with no bending."},
    {"catenary.title", "The catenary"},
    {"catenary.cable",
     "The load {0} is per length of the cable, so the cable hangs in a catenary. At the distance "
     "$[from_vertex]$ from its lowest point it is "
     "$[catenary_length]·(cosh([from_vertex]/[catenary_length]) − 1)$ above that point, where "
     "$[catenary_length] = [thrust]/[intensity]$."},
    {"catenary.arch",
     "The load {0} is per length of the rib, so the axis is a catenary turned over. At the "
     "distance $[from_vertex]$ from the crown it is "
     "$[catenary_length]·(cosh([from_vertex]/[catenary_length]) − 1)$ below the crown, where "
     "$[catenary_length] = [thrust]/[intensity]$."},
    {"catenary.level", "At a support $[from_vertex]$ is half the span. Call the left side of this "
                       "equation $[miss]$."},
    {"catenary.levels",
     "The distances $[from_vertex]$ to the two supports add up to the span. Call the left side "
     "of this equation $[miss]$."},
    {"catenary.parabola",
     "\nFor comparison, the same load per horizontal length would give a parabola, with:"},
    {"catenary.depth", "At a support $[from_vertex]$ is half the span."},
    {"catenary.from_chord",
     "At midspan the curve is $[from_chord]$ from the chord that joins the supports."},
    {"catenary.length", "From its vertex, the length of a catenary is "
                        "$[catenary_length]·sinh([from_vertex]/[catenary_length])$."},
    {"fill.title", "The shape for this load"},
    {"fill.grows",
     "The load grows by {0} for each unit of height $[from_vertex_level]$ between the axis and "
     "{1}. With no bending, $[thrust]$ times the curvature $d²[from_vertex_level]/d[x]²$ equals "
     "the load, so $[from_vertex_level] = [fill_length]·(cosh([fill_rate]·[from_vertex]) − 1)$ "
     "at the distance $[from_vertex]$ from there. Here $[fill_rate]² = [fill_growth]/[thrust]$, "
     "and $[fill_length]·[fill_growth]$ is the load at {1}."},
    {"fill.lessens",
     "The load lessens by {0} for each unit of height $[from_vertex_level]$ between the axis and "
     "{1}. With no bending, $[thrust]$ times the curvature $d²[from_vertex_level]/d[x]²$ equals "
     "the load, so $[from_vertex_level] = [fill_length]·(1 − cos([fill_rate]·[from_vertex]))$ at "
     "the distance $[from_vertex]$ from there. Here $[fill_rate]² = [fill_growth]/[thrust]$, and "
     "$[fill_length]·[fill_growth]$ is the load at {1}."},
    {"fill.supports", "The axis must reach both supports, and that gives $[fill_rate]$."},
    {"shaping.vertex", "The level of B places the vertex, $[run 1]$ from A."},
    {"shaping.equation", "\nMeasured from A, the height of the axis is:"},
    {"shaping.reactions",
     "Each reaction lies along the axis, so its vertical part is $[thrust]$ times the slope "
     "there."},
    {"shaping.resultant", "\nThe whole load is what the funicular shape's two reactions hold, and "
                          "their moments about A place it."},
    {"shaping.share",
     "The load on this part is what $[thrust]$ and the change of slope across it carry."},
    {"shaping.mixed_loads",
     "a shape is found for a weight along the axis, or for a load that names y, only where that "
     "covers the whole span and is the only kind of load",
     "leave out the other loads, or give them all per horizontal length in terms of x"},
    {"shaping.not_linear",
     "a shape is found for a uniform weight along the axis, for a load in x, or for one that is "
     "linear in y",
     "write the load in one of those forms"},
    {"shaping.through", "this shape is not fixed by three points directly",
     "give `span` and `level`, and a line such as `given y(10 m) = -3 m`"},
    {"check.shaping",
     "Put the constants back into the equation of the axis: it must reach the point that was "
     "given. Integrating the load along it numerically also balances the reactions."},
    {"state.two_hinged_girder", "It holds up a two-hinged stiffening girder."},
    {"state.hangers",
     "The girder hangs from {0} evenly spaced hangers, whose tops lie on that parabola."},
    {"state.pulleys",
     "At each tower it runs over a pulley, and on as a back-stay at {0} below the horizontal."},
    {"state.saddles", "At each tower it is clamped to a saddle on rollers, with a back-stay at {0} "
                      "below the horizontal."},
    {"state.towers", "The towers are {0} high."},
    {"assume.rigid_girder", "By the classroom theory the girder is rigid, and spreads the whole "
                            "load evenly over the hangers."},
    {"girder.spreads", "The rigid girder spreads the whole load, which is the sum of those "
                       "reactions, evenly over the hangers."},
    {"girder.pull_from_load", "The cable carries that as a uniform load."},
    {"girder.strained",
     "the classroom theory of a two-hinged girder says nothing of temperature or settlement",
     "remove this line"},
    {"hangers.polygon_title", "The cable between the hangers"},
    {"hangers.polygon",
     "The hangers are $[panel]$ apart. The cable is straight between them, and has the sag "
     "$[below_chord]$ of the parabola at each."},
    {"hangers.separate",
     "The corners of the cable lie on a parabola, so every hanger has the same force "
     "$[hanger_force]$: the uniform load $[hanger_load]$ of that parabola, over one spacing."},
    {"hangers.answer_each", "Each hanger carries {0}. Counted positive upward, the girder's own "
                            "bearings take {1} and {2}."},
    {"ask.no_hangers", "only a cable with a girder has hangers", "add `girder three-hinged`"},
    {"ask.hangers_not_counted", "the force in one hanger depends on how many there are",
     "add a line such as `hangers 7`, or ask for `hanger_load`"},
    {"ask.only_of_cable", "this is a result of a cable, not of an arch",
     "for an arch, ask for `reactions`, `dy(crown)` or `N`"},
    {"ask.no_backstay", "this cable has no back-stays",
     "add a line such as `backstay 40 deg pulley`"},
    {"ask.no_tower_height", "the moment at the foot of a tower needs its height",
     "add a line such as `tower 18 m`"},
    {"tower.where", "the towers are at A and B", "write `(A)` or `(B)`"},
    {"backstay.angle",
     "a back-stay runs down from its tower at more than 0° and, from a saddle, at less than 90°",
     "give its angle below the horizontal, such as `40 deg`"},
    {"what.tower_height", "the height of a tower"},
    {"idle.towers",
     "No force on a tower is asked for, and the towers and back-stays do not affect the span."},
    {"tower.title", "The tower at {0}"},
    {"tower.pulley", "A pulley leaves the tension as it is, so the back-stay has the cable's "
                     "tension at the tower."},
    {"tower.saddle",
     "A saddle on rollers takes no horizontal force, so the back-stay has the cable's $[thrust]$."},
    {"tower.unstayed", "With no back-stay, the tower takes the whole pull of the cable."},
    {"tower.resolve",
     "Add up what acts on the top of the tower: downward, and then toward the span."},
    {"tower.moment", "The horizontal pull bends the tower about its foot."},
    {"tower.unit_title", "The tower at {0}, for a unit $[thrust]$"},
    {"tower.unit_pull",
     "The girder keeps the cable's shape, so every force on the tower is a fixed multiple of "
     "$[thrust]$. Find them for $[thrust]$ = 1, with the subscript 1. The cable then pulls down "
     "by its slope at the tower."},
    {"tower.unit_polygon", "That is the slope of its straight length to the first hanger."},
    {"tower.line",
     "{0} is that force at {1}. Each ordinate is {2} times the ordinate $[thrust_ordinate]$ of "
     "$[thrust]$."},
    {"tower.ordinate_title", "The ordinate of {0}"},
    {"tower.ordinate", "It is {1} times the ordinate of $[thrust]$, which is {0}."},
    {"tower.worst_with", "{0} is {1} times $[thrust]$, so the same position of the load serves."},
    {"tower.worst_against",
     "{0} is {1} times $[thrust]$, and {1} is negative, so it is greatest where $[thrust]$ is "
     "least, and least where $[thrust]$ is greatest."},
    {"tower.worst_none", "{1} is zero, so {0} is zero wherever the load stands."},
    {"caption.tower",
     "The tower, with the pulls on its top and the forces that hold its foot. Not to scale."},
    {"check.along_stay", "\nResolve the forces on the top of the tower along the back-stay."},
    {"stretch.title", "The stretch of the cable"},
    {"stretch.method",
     "Each length $d[arc]$ stretches by $[tension]·d[arc]/(EA)$. Since $[tension] = [thrust]·sec "
     "[slope]$ and $d[arc] = sec [slope]·d[x]$, the whole is $[thrust]/(EA)$ times the integral "
     "$[stretch_integral]$ of $1 + tan² [slope]$ over the span."},
    {"stretch.small", "The stretch is worked in the shape that is stated."},
    {"stretch.needs_stiffness", "the stretch depends on E and on the area of the cable",
     "add lines such as `E 160 GPa` and `area 20 cm^2`"},
    {"strained.title", "The cable after the change"},
    {"strained.length", "The change of temperature changes the length."},
    {"strained.same_length", "The cable keeps its length."},
    {"strained.span", "The supports are now this far apart:"},
    {"strained.level", "B is now this far above A:"},
    {"strained.parabola",
     "\nThe whole load stays {0}. With the pull $[thrust]$, the slope at a support is "
     "$[end_gradient] = [resultant]/(2[thrust])$, and the length of the parabola is half the new "
     "span times $√(1 + [end_gradient]²) + ln([end_gradient] + √(1 + "
     "[end_gradient]²))/[end_gradient]$."},
    {"strained.any_shape",
     "\nThe loads keep their size and their fractions of the span, and so the attached beam "
     "keeps its shear $[shear released]$. With the pull $[thrust]$, the cable's slope is that of "
     "its chord less $[shear released]/[thrust]$, and its length is the integral of $√(1 + tan² "
     "[slope])$ over the new span."},
    {"strained.catenary",
     "\nThe cable keeps its weight, which is now {0}. With the pull $[thrust]$ and "
     "$[catenary_length] = [thrust]/[intensity]$, the square of its length is "
     "$(2[catenary_length]·sinh([span]/(2[catenary_length])))²$, for the new span, plus that of "
     "the height of B."},
    {"strained.miss", "It must come to {0}, so let $[miss]$ be what it has over that."},
    {"strained.classroom",
     "\nThe classroom approximation takes the length as $[span] + 8[sag]²/(3[span])$ and keeps "
     "only the first order. It makes the sag grow by:"},
    {"strained.from_here", "\nThe rest is worked for the cable after the change, with this pull."},
    {"strained.after",
     "The shape that is stated is the one before the change, and the results are those after it."},
    {"strained.moved_origin", "Their positions and sags are measured from where A has moved to."},
    {"strained.too_short", "after this change the cable is too short to reach between its supports",
     "make the change smaller, or the sag greater"},
    {"strained.fill",
     "a change of shape is not worked for a load that depends on the shape by way of y",
     "give the load in terms of x"},
    {"sag_change.title", "The change of sag"},
    {"sag_change.method", "Before the change, the sag at midspan was {0}."},
    {"sag_change.from_moved_support",
     "That is relative to A. With A's own movement, the level of the cable at midspan drops by:"},
    {"sag_change.needs_cause", "nothing changes the sag of this cable",
     "add a line such as `temperature rise 20 degC` or `settle B 50 mm left`"},
    {"sag_change.girder", "the change of sag is worked for a cable with no girder",
     "remove `girder`, and give the cable `load uniform`"},
    {"check.new_length", "\nTracing the new shape numerically gives back its length, {0}."},
    {"cable.sag_title", "The reactions and the sag"},
    {"cable.sag_from_pull",
     "A uniform load makes the cable a parabola, which is level at midspan. So each support "
     "carries half the load, and moments about A on the left half give the sag $[sag]$ in terms "
     "of the pull."},
    {"load.uniform_on_cable", "a uniform load {0}, per length of cable, {1}"},
});

} // namespace

std::span<const Wording> cableWording() { return cableWordingTable; }

} // namespace intrados::report
