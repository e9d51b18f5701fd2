#include "lang/report/wording/english/tables.hpp"

#include <array>

namespace intrados::report {
namespace {

constexpr auto movingWordingTable = std::to_array<Wording>({
    {"unit_load.title", "A unit load between $[x]$ = {0} and $[x]$ = {1}"},
    {"unit_load.beam_title", "A unit load on the simply supported beam"},
    {"unit_load.at_x",
     "Stand a unit downward load at the distance $[xi]$ from A, and find the reactions in terms "
     "of $[xi]$."},
    {"unit_load.placed_title", "The unit load"},
    {"unit_load.placed",
     "Stand a unit downward load at the distance $[xi]$ from A. The next steps find the "
     "reactions to it, in terms of $[xi]$."},
    {"unit_load.anywhere_title", "The reactions to a unit load"},
    {"unit_load.verticals",
     "Wherever it stands, moments about each support give the vertical reaction at the other."},
    {"unit_load.beam_verticals",
     "Start with the reactions of a simply supported beam of the same span."},
    {"unit_load.from_chord", "The hinge is $[from_chord]$ from the chord AB."},
    {"unit_load.thrust",
     "There is no moment at the hinge, so {0} times {1} equals the moment $[moment released C]$ "
     "that a simple beam would have there."},
    {"unit_load.left_of_hinge", "\nWith the load left of C, take the part CB:"},
    {"unit_load.right_of_hinge", "\nWith the load right of C, take the part AC:"},
    {"influence.from_beam",
     "$[moment]$ is the moment $[moment released]$ of a simple beam, less the moment of the "
     "horizontal force."},
    {"unit_load.at_angle",
     "Stand a unit downward load where the axis's angle is $[omega]$, and find the reactions in "
     "terms of $[omega]$."},
    {"influence.title", "The influence line of {0}"},
    {"influence.section_title", "The influence line of {0} at {1}"},
    {"influence.reaction",
     "The ordinate $[ordinate]$ is the value of {0} with the unit load at $[xi]$."},
    {"influence.section",
     "The ordinate $[ordinate]$ is the value of {0} at the section with the unit load at $[xi]$. "
     "Each time, take the side of the section that the load is not on."},
    {"influence.part", "\nWith the load between {0} and {1}:"},
    {"influence.ordinates", "The key ordinates are these."},
    {"influence.neutral",
     "The line crosses zero between {0} and {1}: a load at this neutral point adds nothing."},
    {"influence.neutral_unknown",
     "Whether the line crosses zero between {0} and {1} depends on the values of the symbols."},
    {"ordinate.title", "The ordinate at $[xi]$ = {0}"},
    {"ordinate.method", "Put $[xi]$ = {0} into the expression for that part of the line."},
    {"ordinate.two_sides",
     "It differs for sections just left and just right; they follow in that order."},
    {"worst.greatest_title", "The greatest {0}"},
    {"worst.greatest_at_title", "The greatest {0} at {1}"},
    {"worst.least_at_title", "The least {0} at {1}"},
    {"worst.least_title", "The least {0}"},

    {"worst.by_area", "Multiply the intensity by the area."},
    {"worst.by_ordinate", "Multiply each load by its ordinate."},

    {"worst.with_fixed", "Add the effect of the fixed loads."},
    {"moving.stays_off",
     "No position of the moving load makes it worse, so the load stays off the span."},
    {"cover.positive", "Load every part of the span where the ordinate is positive, and no other."},
    {"cover.negative", "Load every part of the span where the ordinate is negative, and no other."},
    {"cover.straight", "\nFrom {0} to {1} the line is straight, with the ordinates {2} and {3}. "
                       "The area under it is"},
    {"cover.curved", "\nFrom {0} to {1} the area under the line is"},
    {"axle.at", "\n{0} stands at {1}."},
    {"axle.off_span", "\n{0} is off the span."},
    {"trials.point", "The load does its worst at the peak of the line."},
    {"trials.train",
     "Let $[xi_0]$ be the position of the first axle. The effect changes its formula only when "
     "an axle passes a break in the line, so the worst case has an axle at a break, or lies "
     "where the effect is stationary in between."},
    {"trials.patch",
     "Let $[xi_0]$ be the position of the load's left end. A small move adds area at one end and "
     "takes it from the other, so the worst case has equal ordinates under the two ends, or an "
     "end at a break in the line."},
    {"trials.equal_ordinates",
     "\nThe load must cover the peak. Its left end is on the part where $[ordinate]$ = {1}, and "
     "its right end on the part where $[ordinate]$ = {2}. Take the first at $[xi_0]$ and the "
     "second at $[xi_0] + {0}$, and make the two equal."},
    {"trials.stationary", "\nHere it is stationary."},
    {"trials.at_break", "\nHere it has {0}."},
    {"trials.searched",
     "\nNo closed form gives that place; Brent's method finds it at $[xi_0]$ = {1}."},
    {"trials.others", "\nThe other positions that could be the worst all do less."},
    {"column.position", "Position"},
    {"trial.at", "{0} at {1}"},
    {"trial.just_before", "just before {0}"},
    {"trial.just_past", "just past {0}"},
    {"trial.left_end", "left end"},
    {"trial.right_end", "right end"},
    {"trial.equal_ordinates", "equal ordinates"},
    {"trial.stationary", "stationary"},
    {"trial.off_span", "off the span"},
    {"absolute.greatest_title", "The greatest {0} at any section"},
    {"absolute.least_title", "The least {0} at any section"},
    {"absolute.steepest",
     "The cable keeps its shape, and its tension is $[thrust]$ over cos $[slope]$. So that is "
     "greatest where the cable is steepest, at {0}, when $[thrust]$ is greatest."},
    {"absolute.flattest",
     "The cable keeps its shape, and its tension is $[thrust]$ over cos $[slope]$. So that is "
     "least where the cable is flattest, at {0}, when $[thrust]$ is least."},
    {"absolute.axles",
     "For any section the influence line of {0} is straight between A, the section, the hinge "
     "and B, so its worst case has an axle at one of those. Each such arrangement makes {0} a "
     "function of the section's place $[x]$."},
    {"absolute.others", "\nThe other arrangements, worked in the same way, all do less."},
    {"absolute.cover",
     "For any section the influence line of {0} is straight between A, the section, the hinge and "
     "B. Its areas are triangles and trapezoids, and so functions of the section's place."},
    {"absolute.winner", "\nThe worst case has {0}, and the section in the portion from {1}."},
    {"absolute.fixed", "{0} is the effect of the fixed loads there."},
    {"arrange.at_section", "{0} at the section"},
    {"arrange.left_of_section", "{0} just left of the section"},
    {"arrange.right_of_section", "{0} just right of the section"},
    {"arrange.positive_parts", "the load on the positive parts of the line"},
    {"arrange.negative_parts", "the load on the negative parts of the line"},
    {"arrange.ordinate", "\nWith the unit load at {0}:"},
    {"arrange.area", "The loaded area, by similar triangles where the line crosses zero, is"},
    {"locate.title", "The critical section for {0}"},
    {"locate.greatest", "Each section has its own worst position of the load. No closed form gives "
                        "the section where that makes {0} greatest; Brent's method, to seven "
                        "digits, finds it at {1}. That section is worked below."},
    {"locate.least", "Each section has its own worst position of the load. No closed form gives "
                     "the section where that makes {0} least; Brent's method, to seven digits, "
                     "finds it at {1}. That section is worked below."},
    {"envelope.title", "The envelope of {0}"},
    {"envelope.method", "Place the load for the worst case of each section in turn. Whatever the "
                        "load does, {0} stays between the two curves."},
});

} // namespace

std::span<const Wording> movingWording() { return movingWordingTable; }

} // namespace intrados::report
