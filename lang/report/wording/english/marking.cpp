#include "lang/report/wording/english/tables.hpp"

#include <array>

namespace intrados::report {
namespace {

constexpr auto markingWordingTable = std::to_array<Wording>({
    {"homework.title", "Homework"},
    {"homework.student", "Student {0}"},
    {"moodle.question", "Problem {0} (variant {2})"},
    {"moodle.named_question", "Problem {0}: {1} (variant {2})"},

    {"mark.correct", "Correct."},
    {"mark.correct_as", "Correct, read as {0}."},
    {"mark.wrong", "Wrong."},
    {"mark.expected", "Expected {0}."},
    {"mark.see_solution", "The right formula is a long one: see the solution."},
    {"mark.follows", "Follows correctly from your earlier wrong {0}: partial credit."},
    {"mark.unit_assumed", "No unit was given; {0} was assumed."},
    {"mark.blank", "Blank: no answer was given."},
    {"mark.unreadable", "Unreadable answer: {0}."},
    {"mark.too_large", "Unreadable answer: the number is too large."},
    {"mark.split_value",
     "Unreadable answer: a comma splits the value over two cells; write a decimal point."},
    {"mark.open_quote", "Unreadable answer: a quotation mark is never closed."},
    {"mark.wants_number", "Wrong kind of unit: this answer is a pure number."},
    {"mark.wants_unit", "Wrong kind of unit: this answer is measured in {0} or the like."},
    {"mark.unknown_query", "Unknown query: this problem asks for {0}."},
    {"mark.no_queries", "Unknown query: this problem asks for no single value."},
    {"mark.unknown_problem", "Unknown problem: they are numbered from 1 to {0}."},
    {"mark.unknown_student", "Unknown student: this homework has no sheet for them."},

    {"slip.supports_swapped", "A and B are swapped: check which reaction is at which support."},
    {"slip.sign", "The sign is flipped: check the sign convention."},
    {"slip.too_large", "Too large by a factor of 1000: check the units."},
    {"slip.too_small", "Too small by a factor of 1000: check the units."},
    {"slip.radians_as_degrees", "This is the angle in radians, given as degrees."},
    {"slip.degrees_as_radians", "This is the angle in degrees, given as radians."},
    {"slip.thrust_left_out", "The thrust term is left out: this is the beam moment, without H*y."},
    {"slip.circle_as_parabola",
     "The circle was taken for a parabola: find heights and slopes from the circle."},
    {"slip.calculator_mode",
     "Radians and degrees are mixed up in a sine or cosine: check the calculator's mode."},
});

} // namespace

std::span<const Wording> markingWording() { return markingWordingTable; }

} // namespace intrados::report
