#include "lang/report/wording/english/tables.hpp"

#include <array>

namespace intrados::report {
namespace {

constexpr auto supportWordingTable = std::to_array<Wording>({
    {"support.too_steep", "a roller's reaction must lean less than 90° from the vertical",
     "for a roller against a wall, write `guide vertical`, or `free` with a `spring`"},
    {"support.spring_on_slope",
     "an inclined roller cannot also have a sideways or a vertical spring",
     "remove one of the two"},
    {"mechanism.sinks",
     "neither end is held vertically, so this is a mechanism: it sinks as a whole",
     "hold one end with `pin`, `fixed` or `roller`"},
    {"mechanism.slides",
     "neither end is held sideways, so this is a mechanism: it slides as a whole",
     "hold one end with `pin` or `fixed`, or add a `spring`"},
    {"mechanism.too_few",
     "this is a mechanism: it has {0} unknown reactions against {1} equations of equilibrium",
     "hold an end more firmly: a pin gives two reactions, and a fixed end three"},
    {"mechanism.ill_placed",
     "this is a mechanism: there are reactions enough, but they are so placed that the structure, "
     "or a part of it, can still turn or slide",
     "fix an end, or change a support so that the reactions no longer pass through one point"},
    {"tie.no_run", "the two ends of the tie are at the same distance from A",
     "anchor it at two places along the span"},
    {"tie.between_pins",
     "a rigid tie between two supports that cannot spread takes no share of the thrust that could "
     "be found",
     "give it `EA`, or let one end slide"},
    {"tie.anchor", "\nThe tie meets the rib at {0}."},
    {"tie.slopes",
     "\nThe tie has the length $[tie_length]$, and rises at the angle $[tie_angle]$."},
    {"load.part_off_hinge",
     "this load is not at the inner hinge, so it has no two parts to choose between",
     "write `at hinge`, or remove `on ... part`"},
    {"load.normal_at_corner", "the axis turns a corner here, so it has no one normal",
     "move the load off the corner, or give its direction with `inclined`"},
    {"load.formula_sideways", "a load that is a formula acts vertically",
     "write a sideways one as `load uniform` or `load linear`"},
    {"formula.has_pole", "this formula divides by zero within the span",
     "change it, or keep its range away from that place"},
    {"formula.negative_root", "this formula takes the root of a negative number within the span",
     "change it, or keep its range away from that place"},
    {"chain.parabola_is_straight",
     "a parabola that is level at one end must run across and change its height",
     "move its end, or write `segment line`"},
    {"crowned.no_crown", "with these dimensions the crown would not lie between A and B",
     "check which support is the higher, or give the axis `through` three points"},
    {"crowned.no_lowest_point",
     "with these dimensions the lowest point would not lie between A and B",
     "check which support is the higher, or give the cable `through` three points"},
    {"crowned.level_tells_nothing",
     "the crown's place and the level of B do not fix a curve: it is at midspan just when the "
     "supports are level, whatever its height",
     "give the `rise` in place of one of them"},
    {"crowned.needs_parabola",
     "the place of the lowest point fixes only a cable under one uniform load",
     "give its depth with `sag ... from A` and `sag ... from B`"},
    {"outline.wall_too_thick", "the wall is thicker than half the diameter",
     "write `rib tube DIAMETER by THICKNESS`"},
    {"outline.depth_alone", "a depth needs the area and the second moment beside it",
     "add `area` and `I`"},
    {"what.section_size", "each size of the section"},
    {"what.crown_place", "the distance to the crown"},
    {"kind.plane", "plane"},
    {"kind.cantilever", "cantilevered"},
    {"end.pinned", "{0} is pinned."},
    {"end.fixed", "{0} is fixed."},
    {"end.free", "{0} is free."},
    {"end.roller", "{0} rests on rollers."},
    {"end.wall_roller", "{0} is pinned against moving sideways."},
    {"end.inclined_roller",
     "{0} is on inclined rollers, whose reaction leans inward by {1} from the vertical."},
    {"end.inclined_guide", "{0} cannot turn, and slides on an incline: its reaction leans inward "
                           "by {1} from the vertical."},
    {"end.horizontal_guide", "{0} slides horizontally, but cannot turn."},
    {"end.vertical_guide", "{0} slides vertically, but cannot turn."},
    {"end.only_clamped", "{0} cannot turn."},
    {"end.only_springs", "Only springs hold {0}."},
    {"end.sideways_spring", "{0} yields horizontally against a spring of stiffness {1}."},
    {"end.vertical_spring", "{0} yields vertically against a spring of stiffness {1}."},
    {"end.turning_spring", "{0} turns against a spring of stiffness {1} per radian."},
    {"state.tie_between", "A rigid tie joins the rib at {0} and at {1}."},
    {"state.elastic_tie_between", "A tie with {2} joins the rib at {0} and at {1}."},
    {"state.deck_panels", "A deck of {0} equal panels stands on columns, with one at each end."},
    {"state.deck_at", "A deck stands on columns at $[x]$ = {1}."},
    {"idle.springs", "The springs take whatever forces statics calls for; their stiffness only "
                     "sets how far the supports move."},
    {"idle.sinking_seat",
     "Nothing holds {0} vertically, so the vertical movement of that support has no effect."},
    {"no_force.determinate", "The structure is statically determinate: its supports let it move as "
                             "it must, and nothing resists it."},
    {"equilibrium.whole",
     "\nThe unknowns are {0}. Equilibrium of the whole structure gives three equations for them."},
    {"equilibrium.with_hinge", "\nThe unknowns are {0}. Equilibrium of the whole structure gives "
                               "three equations for them, and the hinge a fourth."},
    {"equilibrium.together", "\nNo equation has one unknown alone, so take these together."},
    {"equilibrium.leans", "The reaction at {0} leans at {1} from the vertical."},
    {"reaction.level_part", "{0} is the horizontal part of the force in the tie."},
    {"ask.shared_thrust", "the tie and the supports share the thrust, so there is no one H",
     "ask for `tie_force`, `H_A` or `H_B`"},
    {"release.to_beam",
     "The structure is indeterminate to degree {0}. Release {2}: what remains is a simply "
     "supported {1}, and the redundants must undo the movements that this allows."},
    {"release.to_hinges",
     "The structure is indeterminate to degree {0}. Release {2}: what remains is a three-hinged "
     "arch, and the redundants must undo the movements that this allows."},
    {"release.any",
     "The structure is indeterminate to degree {0}. Release {2}: what remains is stable and "
     "determinate, and the redundants must undo the movements that this allows."},
    {"unit.sloping_tie", "Put a unit tension in the tie. It bends the rib between the tie's ends, "
                         "with the distance square to the tie as its lever arm."},
    {"unit.held_by", "\nBy the same equations of equilibrium, a unit {0} is held by {1}."},
    {"unit.reaction", "{0} = {1}"},
    {"flexibility.yield", "\nWhat yields adds to {0}: for each spring or tie, the product of its "
                          "two unit forces and its flexibility, times $EI$."},
    {"cause.yield_by_loads", "the yield under the loads"},
    {"deck.rib_first", "First let the load stand on the rib itself."},
    {"deck.straight_between",
     "\nThe deck passes the load to the rib only at the columns, and shares it between two of them "
     "in proportion. So the line keeps its ordinates there, and runs straight between them."},
    {"locus.title", "The reaction locus"},
    {"locus.pinned",
     "The load and the two reactions meet in one point. The reaction at A starts from A with the "
     "slope $[vertical A]/[thrust]$, and reaches the load's line at the height $[locus]$."},
    {"locus.fixed",
     "The load and the two reactions meet in one point. The reaction at A passes "
     "$[moment A]/[thrust]$ above A with the slope $[vertical A]/[thrust]$, and reaches the "
     "load's line at the height $[locus]$."},
    {"locus.needs_thrust",
     "the reactions meet above a load only where both supports take its thrust",
     "hold both ends, with no tie"},
});

} // namespace

std::span<const Wording> supportWording() { return supportWordingTable; }

} // namespace intrados::report
