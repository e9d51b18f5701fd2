#include "lang/report/wording/english/tables.hpp"

#include <array>

namespace intrados::report {
namespace {

constexpr auto ribWordingTable = std::to_array<Wording>({
    {"outline.title", "The section of the rib"},
    {"outline.properties", "Its area and its second moment of area:"},
    {"outline.bore", "The inner diameter:"},
    {"outline.modulus", "The section modulus is $[second_moment]$ over half the depth."},
    {"outline.secant_modulus",
     "The depth is the same throughout, so where $[second_moment]$ grows as $sec [slope]$ the "
     "modulus does too, and the bending stress is $[moment]·cos [slope]/[section_modulus]$."},
    {"outline.secant_area",
     "The area grows as $sec [slope]$, so the mean stress is $[normal]·cos [slope]/[area]$."},
    {"outline.rectangle", "The rib is a rectangle of breadth {0} and depth {1}."},
    {"outline.masonry",
     "The rib is a rectangle of breadth {0} and depth {1}, whose joints take no tension."},
    {"outline.circle", "The rib is a solid circle of diameter {0}."},
    {"outline.tube", "The rib is a tube of diameter {0}, with a wall {1} thick."},
    {"outline.depth", "The section has the depth {0}, and its centroid is at half that depth."},
    {"law.formula",
     "$[local_second_moment]$ is the second moment of area at a section, and is compared with "
     "{0}."},
    {"idle.section", "The section affects the forces only through its stiffness, if at all."},
    {"idle.summing", "There are no integrals to sum."},
    {"idle.summing_for_lines", "The influence lines are integrated exactly."},
    {"summed.assume_simpson", "The integrals of bending are summed by Simpson's rule, with {0} "
                              "equal strips in each segment of the axis."},
    {"summed.assume_midpoints", "The integrals of bending are summed over the middles of {0} equal "
                                "parts of each segment of the axis."},
    {"summed.simpson", "The weights of Simpson's rule are a third of the strip times 1, 4, 2, …, "
                       "4, 1, with the strip measured as the integral measures it."},
    {"summed.midpoints", "Each part counts with its value at its middle, and its weight is its "
                         "length as it counts in the integral."},
    {"summed.meaning", "{0} is {1}."},
    {"summed.product", "$∫[moment]·[unit_moment]·{0}$"},
    {"summed.term_of", "term of {0}"},
    {"summed.beside_exact", "\nThe table gives {0}; the exact integral is {1:value}."},
    {"summed.gives", "\nThe table gives {0}."},
    {"summed.exact_title", "Beside the exact result"},
    {"summed.exact_redundants",
     "The tables give {0}, and the answers follow them. Exact integration gives {1}."},
    {"centre.weight", "$∫{0}$"},
    {"centre.first_moment", "$∫[y]·{0}$"},
    {"check.summed",
     "\nTurning the rib at each point of the table by its $[moment]/EI$ times its weight, and "
     "adding up the movements from A to B, shows that the rib fits its supports."},
    {"stress.along_title", "The stress along the rib"},
    {"stress.linear",
     "The stress is the mean $[normal]/[area]$, with the bending stress "
     "$[moment]/[section_modulus]$ added on the face that the moment compresses, and taken off "
     "on the other."},
    {"stress.extrados", "On the extrados, which a sagging moment compresses:"},
    {"stress.intrados", "On the intrados, which a sagging moment stretches:"},
    {"stress.eccentricity",
     "The thrust acts at the distance $[eccentricity]$ from the axis, counted toward the "
     "extrados."},
    {"stress.within_third",
     "That is within the middle third, whose edge is {0} from the axis, so the whole joint bears."},
    {"stress.joint_opens", "The thrust is outside the middle third, whose edge is {0} from the "
                           "axis, so the joint opens on the far face and has no stress there."},
    {"stress.triangle",
     "The thrust is outside the middle third, whose edge is {0} from the axis. The joint bears "
     "only over the depth $[bearing_depth]$, with a triangle of stress whose centroid is under "
     "the thrust."},
    {"stress.influence",
     "The stress is $[normal]/[area] ± [moment]/[section_modulus]$: the moment about a kern "
     "point, over $[section_modulus]$. So it has an influence line of its own."},
    {"stress.search_title", "Where {0} is {1}"},
    {"stress.search_extrados",
     "Work out $[normal]$, $[moment]$ and the stress on the extrados at sections along the rib, "
     "closing in on where it is {0}. For each portion between loads, that section is:"},
    {"stress.search_intrados",
     "Work out $[normal]$, $[moment]$ and the stress on the intrados at sections along the rib, "
     "closing in on where it is {0}. For each portion between loads, that section is:"},
    {"stress.worst_at", "So it is {0} at {1}."},
    {"stress.faces_title", "The {0} stress on either face"},
    {"stress.extrados_governs", "On the intrados the {0} stress, found in the same way, is "
                                "{1:value}, at {2}. So the extrados governs, with {3}."},
    {"stress.intrados_governs", "On the extrados the {0} stress, found in the same way, is "
                                "{1:value}, at {2}. So the intrados governs, with {3}."},
    {"stress.on_extrados", "{0}, on the extrados"},
    {"stress.on_intrados", "{0}, on the intrados"},
    {"curvature.neglected", "\nThe stresses here neglect the curvature of the rib, though its "
                            "radius, {0}, is less than ten depths."},
    {"curvature.shift",
     "By Winkler's theory of curved bars, bending alone puts the neutral axis $[neutral_shift]$ "
     "from the centroid, toward the centre of curvature."},
    {"curvature.shift_roughly",
     "By Winkler's theory of curved bars, bending alone puts the neutral axis $[neutral_shift]$ "
     "from the centroid, toward the centre of curvature. The section's outline is not given, so "
     "this is to first order."},
    {"curvature.concave", "On this face, the concave one, the theory of curved bars multiplies the "
                          "bending stress by {0}."},
    {"curvature.convex", "On this face, the convex one, the theory of curved bars multiplies the "
                         "bending stress by {0}."},
    {"curvature.too_sharp",
     "\nThe stresses here neglect the curvature of the rib, whose radius, {0}, is no more than "
     "half its depth. No theory of bars holds at so sharp a bend."},
    {"kern.title", "The kern"},
    {"kern.third_title", "The middle third"},
    {"kern.limit",
     "Both faces have stresses of one sign while the thrust is no farther than $[kern]$ from the "
     "axis."},
    {"kern.varies",
     "The section varies, so $[kern]$ is worked at each one, as its modulus over its area."},
    {"kern.table",
     "Resolve the forces at each section along the axis for $[normal]$. The eccentricity "
     "$[eccentricity]$ is $[moment]$ over the compression, counted toward the extrados."},
    {"kern.crossings",
     "The limits are where $[eccentricity]$ equals $[kern]$ in size, found by closing in between "
     "the rows."},
    {"kern.middle_third", "the middle third"},
    {"kern.kern", "the kern"},
    {"kern.never_left", "The thrust stays within {0} everywhere."},
    {"kern.left", "The thrust leaves {0} {1}."},
    {"kern.toward_extrados", "toward the extrados from {0} to {1}"},
    {"kern.toward_intrados", "toward the intrados from {0} to {1}"},
    {"stress.no_thrust",
     "there is no normal force here, so there is no thrust to have an eccentricity", "ask for `M`"},
    {"stress.joint_pulled", "at {0} the joint is not in compression, and masonry cannot carry that",
     "change the shape or the loads, or remove `no-tension`"},
    {"stress.leaves_rib",
     "at {0} the thrust falls outside the rib, so a joint that takes no tension cannot carry it",
     "deepen the rib, or remove `no-tension`; `find middle-third` shows the line"},
    {"stress.needs_section", "a stress needs the section of the rib",
     "add a line such as `rib rectangle 0.4 m by 0.9 m`, or `depth` beside `area` and `I`"},
    {"stress.needs_face", "a stress is on one face of the rib",
     "write `stress(4 m, intrados)` or `stress(4 m, extrados)`"},
    {"stress.not_linear",
     "where joints open, the stress is not proportional to the load, so it has no influence line "
     "or worst case",
     "remove `no-tension`, or place the load with `load point`"},
    {"ask.cable_stress", "a cable has no stresses on faces, and no eccentricity",
     "ask for `tension`, and divide by the area"},
});

} // namespace

std::span<const Wording> ribWording() { return ribWordingTable; }

} // namespace intrados::report
