#include "lang/report/wording/english/tables.hpp"

#include <array>

namespace intrados::report {
namespace {

constexpr auto unknownWordingTable = std::to_array<Wording>({
    {"given.known", "It is known that {0} is {1}."},
    {"given.title", "Finding {0}"},
    {"given.in_letters", "\nWith what has just been found, the condition on {0} is:"},
    {"given.take_tangent", "the angles are equal, and so are their tangents."},
    {"given.square", "Square both sides."},
    {"given.eliminate", "\nSolve condition {1} for {0}, and put that into what is left."},
    {"given.gather", "\nGather the terms on one side."},
    {"given.clear", "\nClear the fraction, and gather the terms on one side."},
    {"given.other_root",
     "Only one of the two roots is positive and meets the problem as it is stated."},
    {"given.difference",
     "\nThis has no solution in closed form. Call the left side less the right $[miss]$."},
    {"given.substitute_back", "\nThen, from the equation above:"},
    {"given.by_trial",
     "The condition has no short form in {0}. So work the problem for trial values of it, each "
     "time by the steps that follow, and call the left side of the condition less the right "
     "$[miss]$."},
    {"given.by_newton",
     "The conditions cannot be solved one after another. So work the problem for trial values, "
     "each time by the steps that follow, and call the left side of each condition less its "
     "right $[miss]$. Newton's method gives each next trial, from how the $[miss]$ change with "
     "small changes of the unknowns."},
    {"given.go_on", "\nFrom here on the problem is worked with what has been found."},
    {"given.put_back", "Putting the value back"},
    {"given.same_formulas", "The formulas above now give:"},
    {"given.other_formulas", "\nThe other formulas give:"},
    {"given.check", "\nWhat was found must also meet what was given."},
    {"given.no_root", "no positive value of {0} meets what is given",
     "check the value and its sign; for a quantity that may be negative, such as a level, try the "
     "other direction"},
    {"given.no_root_assumed", "no positive value of {0} within the assumptions meets what is given",
     "check the value and its sign, or widen the `assume`"},
    {"given.several_roots", "more than one value of {0} meets what is given: {1}",
     "choose with a line such as `assume {0:code} < {2:code}` or `assume {0:code} > {2:code}`"},
    {"given.several_sags", "more than one sag meets what is given: {1}",
     "choose with lines such as `unknown {0:code}: length`, `sag {0:code}` and `assume {0:code} < "
     "{2:code}`"},
    {"given.several_rises", "more than one rise meets what is given: {1}",
     "choose with lines such as `unknown {0:code}: length`, `rise {0:code}` and `assume {0:code} < "
     "{2:code}`"},
    {"given.many_roots", "many values of {0} meet what is given, from {1} on",
     "give a condition that changes with it, or choose with a line such as `assume {0:code} < "
     "{2:code}`"},
    {"given.roots_in_symbols",
     "two values of {0} may meet what is given, and the symbols do not tell which",
     "give the other symbols numbers"},
    {"given.independent", "what is given does not change with {0}, and so cannot fix it",
     "give a result that depends on it"},
    {"given.dependent", "what is given cannot fix {0}, since one condition follows from the others",
     "give results that change with them in different ways"},
    {"secant.method",
     "Try two round values of {0} between which $[miss]$ changes sign. Each next value is where "
     "the straight line through the last two reaches $[miss] = 0$."},
    {"secant.settles", "This settles at {0}."},
});

} // namespace

std::span<const Wording> unknownWording() { return unknownWordingTable; }

} // namespace intrados::report
