#include "lang/report/wording/english/tables.hpp"

#include <array>

namespace intrados::report {
namespace {

constexpr auto cableWordingTable = std::to_array<Wording>({
    {"cable.one_load", "The loads act together, as one."},
    {"cable.lowest_point",
     "A uniform load makes the cable a parabola. It is level at its lowest point C, so the tension "
     "there is $H$ alone. Cut at C and take the part AC, which carries the load $W$. The tension "
     "$T$ at A has no moment about A."},
    {"cable.own_side",
     "There is no vertical force at C, so each support carries the load on its own side."},
    {"cable.known_point",
     "A cable carries no moment. Its height is known at $x$ = {0}: call that point C."},
    {"cable.depth_of_point", "The lever arm of $H$ is the cable's depth below the support."},
    {"cable.forces_at_point", "The forces across the cut, $H$ and $V_C$, have no moment about C."},
    {"cable.length_title", "The length of the cable"},
    {"cable.length",
     "Each element of the cable is the hypotenuse on $dx$ and $dy$, so its length is $dx$ times "
     "the root of 1 plus the square of the slope. From the lowest point the slope grows steadily "
     "to $k$ at a support, which is twice the sag over the distance between them. The integral "
     "over that distance is a standard one, with this result."},
    {"cable.length_sides", "The two sides together make the length."},
    {"cable.resultant",
     "The reaction at each support is the tension there. Combine its two components."},
    {"cable.take_part", "Cut the cable there, and take the part to the {0}."},
    {"cable.along_itself",
     "The tension acts along the cable, and has that vertical part and the horizontal part $H$."},
    {"cable.no_moment", "The cable has no moment there, so $H$ times the sag $z$ balances the "
                        "moment of the vertical forces."},
    {"cable.steepest_at_both", "$H$ is the same all along the cable, so the tension is greatest "
                               "where the cable is steepest: at the two supports."},
    {"cable.steepest_at_higher", "$H$ is the same all along the cable, so the tension is greatest "
                                 "where the cable is steepest: at the higher support, {0}."},
    {"cable.steepest",
     "$H$ is the same all along the cable, and the loads all act downward. So the tension is "
     "greatest next to the support with the greater vertical reaction, {0}."},
    {"cable.both_supports", "A and at B"},
    {"cable.flattest",
     "The tension is least at the lowest point, where the cable is level and $H$ acts alone."},
    {"cable.shape_title", "The shape of the cable"},
    {"cable.shape", "The cable has no moment at any section. So $H$ times its depth below A "
                    "balances the moment of the vertical forces on the left."},
    {"joints.lift_title", "The vertical force in each length"},
    {"joints.at", "{0} at $x$ = {1}"},
    {"joints.lift", "The cable is straight between its joints: {0}. Going from A, the vertical "
                    "part $V$ of its tension drops by the load at each joint."},
    {"joints.sag_title", "The sag, joint by joint"},
    {"joints.sag", "Each length lies along its tension, and so falls by $V/H$ times its run. The "
                   "sag $z$ is the depth below A."},
    {"joints.tension_title", "The tension in each length"},
    {"joints.tension", "Combine each vertical force with $H$."},
    {"girder.take_part", "Cut through girder and cable there, and take the part to the {0}."},
    {"girder.relieved", "The girder's moment is that of a simple beam, $M_0$, less the cable's "
                        "pull $H$ times its sag."},
    {"hangers.title", "The load in the hangers"},
    {"hangers.below_chord", "At midspan the cable is $f$ below the chord AB."},
    {"hangers.uniform", "The cable stays parabolic, so the hangers load it uniformly, with $q$, "
                        "and pull the girder up by as much."},
    {"hangers.shares", "The towers carry that load through the cable, as $V_Ac$ and $V_Bc$."},

    {"bearings.rest", "The girder's own bearings take the rest of each reaction."},
    {"hangers.answer",
     "The hangers carry {0}. Counted positive upward, the girder's own bearings take {1} and {2}."},
});

} // namespace

std::span<const Wording> cableWording() { return cableWordingTable; }

} // namespace intrados::report
