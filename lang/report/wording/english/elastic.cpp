#include "lang/report/wording/english/tables.hpp"

#include <array>

namespace intrados::report {
namespace {

constexpr auto elasticWordingTable = std::to_array<Wording>({
    {"release.title", "The released structure"},
    {"release.unloaded", "With no load, the released structure has no reactions and no moment."},
    {"release.frame", "frame"},
    {"release.curved_beam", "curved beam"},
    {"release.same_verticals", "The redundant is horizontal and the supports are level, so it "
                               "leaves the vertical reactions as they are here."},
    {"release.thrust", "There are four reactions and three equations of equilibrium, so one is "
                       "redundant. Let B slide: what remains is a simply supported {1}, and the "
                       "thrust must close the gap that opens at B."},
    {"release.spring", "There are four reactions and three equations of equilibrium, so one is "
                       "redundant. Take the spring away: what remains is a simply supported {1}, "
                       "and the thrust must close the gap that opens between B and the spring."},
    {"release.fixed_sliding",
     "The structure is indeterminate to degree {0}. Pin both ends: what remains is a simply "
     "supported {1}, and the end moments must undo the rotations that this allows."},
    {"release.tie",
     "Equilibrium cannot give the force $[tie_force]$ in the tie. Cut the tie: what remains is a "
     "simply supported {1}, and the tie force must close the gap at the cut."},
    {"release.fixed",
     "The structure is indeterminate to degree {0}. Pin both ends and let B slide: what remains is "
     "a simply supported {1}, and the redundants must undo the movements that this allows."},
    {"release.fixed_tied",
     "The structure is indeterminate to degree {0}. Pin both ends and cut the tie: what remains is "
     "a simply supported {1}, and the redundants must undo the movements that this allows."},
    {"release.one_hinged",
     "The structure is indeterminate to degree {0}. Pin both ends: what remains is a three-hinged "
     "arch, and the end moments must undo the rotations that this allows."},
    {"released_moment.title", "The moment in the released structure"},
    {"released_moment.why", "Cut at a general section of each portion and take moments about it."},
    {"virtual.normal", "For the axial strain, resolve the same forces along the tangent."},
    {"unit.title", "A unit value of the redundant"},
    {"formula.title", "The formula for {0}"},
    {"formula.why",
     "By virtual work, the numerator is the gap that opens in the released structure, and the "
     "denominator is the gap that a unit {0} closes. Both are multiplied by $EI$."},
    {"formula.quotient", "\t${0} = ⟦{1}∣{2}⟧$"},
    {"formula.m0_y", "$∫[moment released]·[y]·{0}$"},
    {"formula.m0_m", "$−∫[moment released]·[unit_moment]·{0}$"},
    {"formula.y_squared", "$∫[y]²·{0}$"},
    {"formula.m_squared", "$∫[unit_moment]²·{0}$"},
    {"formula.plus", "${0} + {1}$"},

    {"formula.term_in_full", "$EI·{0}$"},
    {"formula.bracketed_term", "$EI·({0})$"},
    {"formula.ds", "$d[arc]$"},
    {"formula.dx", "$d[x]$"},
    {"formula.weighted_ds", "$([second_moment]/[local_second_moment]) d[arc]$"},
    {"formula.term", "{0} is the term for {1}"},
    {"formula.terms", "Here {0}."},
    {"formula.on_circle", "On the circle, $d[arc] = [radius]·d[phi]$."},
    {"formula.semicircle_crown",
     "This is the well-known ${0} = {1}/pi$. For a load at the crown the numerator is "
     "${1}·[radius]³/2$ and the denominator $pi·[radius]³/2$, so the radius cancels."},
    {"formula.semicircle",
     "On any such semicircle, whatever its radius, the thrust is ${1}/pi$ times the square of "
     "the sine of the load's angle $[phi]$."},

    {"cause.shortening_by_loads", "the axial strain under the loads"},
    {"units.title", "Unit values of the redundants"},
    {"unit.thrust", "Put a unit thrust on the released structure."},
    {"unit.thrust_tilted",
     "Put a unit thrust on the released structure. The supports are not level, so it needs the "
     "vertical reaction {0} at A, and its opposite at B."},
    {"unit.tie", "Put a unit tension in the tie. It bends the rib between the tie's ends, with the "
                 "height above the tie as its lever arm."},
    {"unit.plain_moment", "It causes the moment {0} = {1}."},
    {"unit.end_moment", "A unit {0} needs the vertical reaction {1} at A, and its opposite at B."},
    {"unit.end_moment_hinged", "A unit {0} must leave no moment at C or at the far end. It needs "
                               "the vertical reaction {1} at A and the thrust {2}."},
    {"unit.end_moment_tied", "A unit {0} must leave no moment at C or at the far end. It needs the "
                             "vertical reaction {1} at A and the tie force {2}."},
    {"centre.why",
     "The structure is symmetric, so let the redundants act at its elastic centre O, on rigid "
     "arms from the supports: each then has an equation of its own. Give each element of the "
     "axis the elastic weight {0}. O is the centroid of those weights, at midspan and "
     "$[centre_height]$ above the supports. Their sum is $[elastic_weight]$, and their first "
     "moment about AB is $[elastic_moment]$."},
    {"centre.members", "A straight member's weight is its length, divided by its relative "
                       "stiffness where the members differ, and acts at its middle."},
    {"integral.named", "${0} = {1}$"},
    {"integral.square", "$∫{0}²·{2}$"},
    {"integral.product", "$∫{0}·{1}·{2}$"},
    {"integral.load", "$−∫[moment released]·{0}·{1}$"},
    {"integral.range", "${0} ≤ {1} ≤ {2}$"},
    {"integral.doubled", "2 × {0}"},
    {"integral.substituted", "{0:value}"},
    {"integral.multiplied_out", "$= {0}$"},
    {"integral.doubled_bracket", "2 × ({0})"},
    {"integral.both_halves", "both halves"},
    {"integral.on_member", "{0}, {1}"},
    {"integral.some_mirrored",
     "Where an integrand is symmetric about midspan, the left half is taken twice."},
    {"column.value", "Value"},
    {"centre.thrust",
     "The first redundant is the thrust $[thrust]$ through the centre. A unit value of it causes "
     "a moment $[unit_moment 1]$ at a section, equal to its lever arm: the depth of the section "
     "below O."},
    {"centre.moment", "\nThe second is a moment $[centre_moment]$; take a unit value."},
    {"centre.shear",
     "\nThe third is a vertical force $[centre_shear]$ at the centre. The moment "
     "$[unit_moment 3]$ of its unit value is its lever arm: the distance of the section to the "
     "right of O."},
    {"centre.no_shear",
     "\nThe third is a vertical force $[centre_shear]$ at the centre. It is antisymmetric, while "
     "the structure and all that acts on it are symmetric, so $[centre_shear]$ is zero."},
    {"flexibility.title", "The denominator"},
    {"flexibilities.title", "Flexibility coefficients"},
    {"flexibility.one",
     "This is the gap that a unit value of the redundant closes by bending, times $EI$."},
    {"flexibility.weight", "Since $[unit_moment 2]$ is 1, its integral is the elastic weight."},
    {"load_gap.numerator_title", "The numerator"},
    {"flexibility.uncoupled",
     "By virtual work, each is the integral of the square of its $[unit_moment]$ from A to B; "
     "the cross terms vanish at the elastic centre. Every displacement here is multiplied by "
     "$EI$."},
    {"flexibility.several", "By virtual work, each is the integral of the product of two unit "
                            "moments from A to B. Every displacement here is multiplied by $EI$."},
    {"flexibility.shortening", "\nThe axial strain of the rib adds to this."},
    {"flexibility.classroom", "\nThe shortening of the rib adds the span over $EA$, times $EI$."},
    {"flexibility.tie", "\nA unit tension also stretches the tie, by its length over its "
                        "stiffness. That too is multiplied by $EI$, and added."},
    {"flexibility.spring", "\nThe yield of the spring adds to this."},
    {"load_gap.title", "The movement under the loads"},
    {"load_gap.one", "The numerator $[gap loads]$ is $EI$ times the gap that the loads open."},
    {"integral.constant_factor",
     "The integrand {0} is {1} times {2}. The first factor is constant here, so take it outside, "
     "and call the integral of the second {3}."},
    {"integral.from_b", "It is easier with the distance $[u]$ = {0} from B as the variable."},
    {"integral.common_factor", "To add the parts, take out their common factor."},
    {"load_gap.several",
     "The released structure moves under the loads, and so opens a gap at each redundant: a "
     "slide or a turn that the real supports prevent. By virtual work, each gap is minus the "
     "integral of $[moment released]$ times that redundant's $[unit_moment]$. Every displacement "
     "is multiplied by $EI$."},
    {"temperature.spread",
     "Free to slide, the released rib changes its span by $[expansion]$ times the change of "
     "temperature times the span, with no force."},
    {"load_gap.shortening", "\nThe axial strain under the loads changes that."},
    {"load_gap.yield",
     "Under the loads the springs or the tie of the released structure yield too."},
    {"temperature.title", "The movement from temperature"},
    {"temperature.gap",
     "Every length of the released rib changes in the same proportion, with no force. The gap is "
     "that strain times the integral of the unit system's normal thrust: its horizontal force "
     "times the run, plus any vertical force times the climb."},
    {"settlement.title", "The movement of the supports"},
    {"settlement.gap",
     "A support's movement counts times its reaction to a unit value of the redundant. One that "
     "gives way, moving against that reaction, takes up part of the gap, so its term is negative."},
    {"settlement.spread", "A support that moves outward takes up that much of the gap, so its "
                          "movement is subtracted; one that moves inward adds to the gap."},
    {"settlement.tilts", "A small vertical movement only tilts the arch."},
    {"imposed.no_gap",
     "Here that comes to nothing: the arch follows the movement freely, with no force."},
    {"imposed.times_rigidity", "Its term in the formula is $EI$ times that."},
    {"compatibility.title", "Compatibility"},
    {"compatibility.one", "Divide the numerator by the denominator."},
    {"compatibility.several", "The redundants together must close each gap."},
    {"compatibility.funicular",
     "With these reactions nothing bends, and the rib is taken not to shorten. So it still fits "
     "its supports, and the redundants need add nothing."},
    {"equations.eliminate", "Use equation {1} to eliminate {0} from those after it."},
    {"equations.substitute", "Solve the last equation, and substitute back."},
    {"shares.direct", "Each cause gives its own part of {0}, and the parts add up to it."},
    {"shares.solved_again",
     "Solve the same equations with each cause's gaps alone, to find its share of {0}."},
    {"shares.of", "\nFrom {0}:"},
    {"shares.shortening", "\nFor comparison, a rib that did not shorten would have:"},
    {"shares.rigid_tie", "\nFor comparison, a tie that did not stretch would carry:"},
    {"cause.loads", "the loads"},
    {"cause.temperature_and_settlement", "the change of temperature and the movement of the "
                                         "supports; its two parts are worked in turn"},
    {"cause.temperature", "the change of temperature"},
    {"cause.settlement", "the movement of the supports"},
    {"cause.shortening", "the shortening of the rib"},
    {"cause.spring", "the spring"},
    {"cause.tie", "the stretch of the tie"},
    {"superposition.title", "The reactions"},
    {"superposition.why", "Each reaction is that of the released structure, plus each redundant "
                          "times the reaction to its unit value."},
    {"superposition.term", "${0}·{1}$"},
    {"superposition.moment", "$[moment] = {0}$"},
    {"superposition.end_moments",
     "The moments add up in the same way: {0}. At A and at B, where the released structure has no "
     "moment, this gives the end moments."},
    {"integral.symmetry", "The integrand is symmetric about midspan, so take the left half twice."},
    {"integral.numerical",
     "With no simple antiderivative, the value comes from adaptive quadrature, to ten digits."},
    {"integral.simpson", "There is no simple antiderivative, so this is evaluated numerically. By "
                         "hand, use Simpson's rule with {0} strips in each portion: the weights "
                         "are a third of the strip times 1, 4, 2, …, 4, 1."},
    {"integral.converged", "Simpson's rule gives {0:value}. Adaptive quadrature converges to "
                           "{1:value}, which is the value used."},
    {"integral.table", "Integrate {0} over each portion in turn."},
    {"column.from", "From"},
    {"column.to", "To"},
    {"column.portion", "Portion"},
    {"column.integral", "Integral"},
    {"column.integrand", "Integrand"},
    {"column.weight", "Weight"},
    {"column.member", "Member"},
    {"column.product", "Product"},
    {"shift.x_title", "The horizontal displacement at {0}"},
    {"shift.y_title", "The vertical displacement at {0}"},
    {"shift.turn_title", "The rotation at {0}"},
    {"shift.beside_hinge", "the hinge, of the part {0}"},
    {"shift.held", "The support holds the rib here, so it moves only as the support does."},
    {"shift.x_load", "By the unit-load method, put a unit force there, acting to the right."},
    {"shift.y_load", "By the unit-load method, put a unit force there, acting upward."},
    {"shift.turn_load", "By the unit-load method, put a unit counterclockwise couple there."},
    {"shift.on_released",
     "Any forces that balance it will serve, so let the released structure carry it."},
    {"shift.on_structure", "Find the reactions that it alone causes."},
    {"shift.unit_moment", "Call its bending moment $[unit_moment]$."},
    {"shift.bending",
     "\nBending moves the point by the integral of $[moment]·[unit_moment]$ from A to B, divided "
     "by $EI$."},
    {"shift.axial",
     "\nAxial strain adds the integral of $[normal]·[unit_normal]$, divided by $EA$."},
    {"shift.classroom", "The shortening of the rib, as a strain along the chord, adds:"},
    {"shift.yield", "\nThe yield of the tie or the spring adds:"},
    {"shift.temperature",
     "\nTemperature moves the point by minus the thermal strain times the integral of the unit "
     "load's normal thrust. On each stretch that integral is the net upward force times the climb, "
     "plus the net horizontal force times the run."},
    {"shift.settlement",
     "\nAs the supports move, the unit load's work balances that of its reactions."},
    {"shift.total", "\nIn all:"},
    {"thrust_change.title", "The change of thrust"},
    {"moved_hinge.title", "The movement of the hinge"},
    {"moved_hinge.chord",
     "The change of temperature keeps the shape of each half, and changes every length in it in "
     "the same proportion. One such length is the chord $[hinge_chord]$ from A to C."},
    {"moved_hinge.rises",
     "By symmetry the hinge stays at midspan. The square of the chord is that of the half span "
     "plus that of the rise {0}, and the half span does not change. So for small changes, "
     "$[hinge_chord]·[chord_change] = {0}·{1}$."},
    {"moved_hinge.chords",
     "The change of temperature keeps the shape of each part, and changes every length in it in "
     "the same proportion. So it does that to the chords $[hinge_chord 1]$ from A to C and "
     "$[hinge_chord 2]$ from B to C."},
    {"moved_hinge.equations", "The movement of the hinge along each chord must equal that chord's "
                              "change of length. Multiplied by the chord, that reads:"},
    {"moved_hinge.unbent",
     "The axis is the line of thrust of the loads, so they cause no bending moment and do not move "
     "the hinge. Its whole movement is that from the temperature, {0}."},
    {"moved_hinge.loads_title", "Whether the loads move the hinge too"},
    {"thrust_change.why", "The loads stay as they were, but the shape has changed a little."},
    {"thrust_change.grows", "So the thrust grows."},
    {"thrust_change.falls", "So the thrust falls."},
    {"thrust_change.rise", "The moment at the hinge must stay zero, so the thrust changes in "
                           "inverse proportion to its lever arm. To first order:"},
    {"thrust_change.rise_and_drift",
     "The moment at the hinge stays zero as the hinge moves both vertically and sideways. To first "
     "order, the change of thrust makes up for what that does to the lever arms of the forces on "
     "its left."},
});

} // namespace

std::span<const Wording> elasticWording() { return elasticWordingTable; }

} // namespace intrados::report
