#include "lang/report/wording/english/tables.hpp"

#include <array>

namespace intrados::report {
namespace {

constexpr auto elasticWordingTable = std::to_array<Wording>({
    {"release.title", "The released structure"},
    {"release.thrust", "There are four reactions and three equations of equilibrium, so one is "
                       "redundant. Let B slide: what remains is a simply supported curved beam, "
                       "and the thrust must close the gap that opens at B."},
    {"release.spring",
     "There are four reactions and three equations of equilibrium, so one is redundant. Take the "
     "spring away: what remains is a simply supported curved beam, and the thrust must close the "
     "gap that opens between B and the spring."},
    {"release.fixed_sliding",
     "The arch is indeterminate to degree {0}. Pin both ends: what remains is a simply supported "
     "curved beam, and the end moments must undo the rotations that this allows."},
    {"release.tie",
     "Equilibrium cannot give the force in the tie. Cut the tie: what remains is a simply "
     "supported curved beam, and the tie force must close the gap at the cut."},
    {"release.fixed",
     "The arch is indeterminate to degree {0}. Pin both ends and let B slide: what remains is a "
     "simply supported curved beam, and the redundants must undo the movements that this allows."},
    {"release.fixed_tied",
     "The arch is indeterminate to degree {0}. Pin both ends and cut the tie: what remains is a "
     "simply supported curved beam, and the redundants must undo the movements that this allows."},
    {"release.one_hinged",
     "The arch is indeterminate to degree {0}. Pin both ends: what remains is a three-hinged arch, "
     "and the end moments must undo the rotations that this allows."},
    {"released_moment.title", "The moment in the released structure"},
    {"released_moment.why", "Cut at a general section of each portion and take moments about it."},
    {"virtual.normal", "For the axial strain, resolve the same forces along the tangent."},
    {"unit.title", "A unit value of the redundant"},
    {"units.title", "Unit values of the redundants"},
    {"unit.thrust", "Put a unit thrust on the released structure."},
    {"unit.thrust_tilted",
     "Put a unit thrust on the released structure. The supports are not level, so it needs the "
     "vertical reaction {0} at A, and its opposite at B."},
    {"unit.tie", "A unit tension in the tie bends only the rib between the tie's ends, by minus "
                 "its height above the tie."},
    {"unit.plain_moment", "It causes the moment {0} = {1}."},
    {"unit.end_moment", "A unit {0} needs the vertical reaction {1} at A, and its opposite at B."},
    {"unit.end_moment_hinged", "A unit {0} must leave no moment at C or at the far end. It needs "
                               "the vertical reaction {1} at A and the thrust {2}."},
    {"unit.end_moment_tied", "A unit {0} must leave no moment at C or at the far end. It needs the "
                             "vertical reaction {1} at A and the tie force {2}."},
    {"centre.why",
     "The arch is symmetric, so let the redundants act at its elastic centre, on rigid arms from "
     "the supports: each then has an equation of its own. That centre is the centroid of the "
     "elastic weights, at midspan and $y_e$ above the supports."},
    {"centre.thrust",
     "The first redundant is the thrust $H$ through the centre. For a unit value:"},
    {"centre.moment", "\nThe second is a moment $M_e$; take a unit value."},
    {"centre.shear", "\nThe third is a vertical force $V_e$ at the centre. For a unit value:"},
    {"flexibility.title", "The gap that a unit redundant closes"},
    {"flexibilities.title", "Flexibility coefficients"},
    {"flexibility.one", "By virtual work, it is the integral of $m²$ over the rib. This and every "
                        "other displacement here is multiplied by $EI$."},
    {"flexibility.uncoupled",
     "By virtual work, each is the integral of the square of its $m$ over the rib; the cross terms "
     "vanish at the elastic centre. Every displacement here is multiplied by $EI$."},
    {"flexibility.several", "By virtual work, each is the integral of the product of two unit "
                            "moments over the rib. Every displacement here is multiplied by $EI$."},
    {"flexibility.shortening", "\nThe axial strain of the rib adds to this."},
    {"flexibility.classroom", "\nThe shortening of the rib adds the span over $EA$, times $EI$."},
    {"flexibility.tie", "\nThe stretch of the tie adds to this."},
    {"flexibility.spring", "\nThe yield of the spring adds to this."},
    {"load_gap.title", "The movement under the loads"},
    {"load_gap.one", "By virtual work, the loads open the gap by minus the integral of $M_0·m$, "
                     "taken portion by portion."},
    {"load_gap.several", "By virtual work, the loads open each gap by minus the integral of $M_0$ "
                         "times that redundant's $m$, taken portion by portion."},
    {"load_gap.shortening", "\nThe axial strain under the loads changes that."},
    {"load_gap.yield", "The thrust of the released arch also makes its restraint yield."},
    {"temperature.title", "The movement from temperature"},
    {"temperature.gap",
     "Every length of the released rib changes in the same proportion, with no force. The gap is "
     "that strain times the integral of the unit system's normal thrust: its horizontal force "
     "times the run, plus any vertical force times the climb."},
    {"settlement.title", "The movement of the supports"},
    {"settlement.gap",
     "The gap is the work that the unit system's reactions do as the supports move."},
    {"imposed.no_gap",
     "Here that comes to nothing: the arch follows the movement freely, with no force."},
    {"compatibility.title", "Compatibility"},
    {"compatibility.one", "The redundant must close the gap."},
    {"compatibility.several", "The redundants together must close each gap."},
    {"compatibility.funicular",
     "With these reactions nothing bends, and the rib is taken not to shorten. So it still fits "
     "its supports, and the redundants need add nothing."},
    {"equations.eliminate", "Use equation {1} to eliminate {0} from those after it."},
    {"equations.substitute", "Solve the last equation, and substitute back."},
    {"shares.direct", "The causes share {0} in proportion to their gaps."},
    {"shares.solved_again",
     "Solve the same equations with each cause's gaps alone, to find its share of {0}."},
    {"shares.of", "\nFrom {0}:"},
    {"shares.shortening", "\nFor comparison, a rib that did not shorten would have:"},
    {"cause.loads", "the loads"},
    {"cause.temperature", "the change of temperature"},
    {"cause.settlement", "the movement of the supports"},
    {"cause.shortening", "the shortening of the rib"},
    {"cause.spring", "the spring"},
    {"cause.tie", "the stretch of the tie"},
    {"superposition.title", "The reactions"},
    {"superposition.why",
     "Add what the redundants cause, if anything, to the reactions of the released structure."},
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
    {"shift.unit_moment", "Call its bending moment $m$."},
    {"shift.bending",
     "\nBending moves the point by the integral of $M·m$ over the rib, divided by $EI$."},
    {"shift.axial", "\nAxial strain adds the integral of $N·n$, divided by $EA$."},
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
    {"thrust_change.rise", "The moment at the hinge stays zero. So as the hinge moves, the thrust "
                           "changes in inverse proportion to its lever arm; to first order:"},
    {"thrust_change.rise_and_drift",
     "The moment at the hinge stays zero as the hinge moves both vertically and sideways. To first "
     "order, the change of thrust makes up for what that does to the lever arms of the forces on "
     "its left."},
});

} // namespace

std::span<const Wording> elasticWording() { return elasticWordingTable; }

} // namespace intrados::report
