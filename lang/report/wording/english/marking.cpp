#include "lang/report/wording/english/tables.hpp"

#include <array>

namespace intrados::report {
namespace {

constexpr auto markingWordingTable = std::to_array<Wording>({
    {"homework.title", "Homework"},
    {"homework.student", "Student {0}"},
    {"form.student", "Student ID"},
    {"feedback.title", "{0}: feedback"},
    {"feedback.total", "Your mark is {0} out of {1}."},
    {"feedback.absent", "No answers were received from you, so your mark is {0} out of {1}."},
    {"feedback.question", "Problem {0}: {1}"},
    {"feedback.asked", "Question"},
    {"feedback.answer", "Your answer"},
    {"feedback.mark", "Mark"},
    {"feedback.comment", "Comment"},
    {"summary.title", "{0}: how the class did"},
    {"summary.class", "Handed in: {0} of {1}. Their mean mark is {2} %."},
    {"summary.nobody", "Handed in: {0} of {1}."},
    {"summary.slips", "The commonest slips"},
    {"summary.no_slips", "No wrong answer shows a slip that can be named."},
    {"summary.slip", "Slip"},
    {"summary.students", "Students"},
    {"summary.answers", "Answers"},
    {"summary.where", "Where"},
    {"summary.questions", "Question by question"},
    {"summary.right", "Right"},
    {"summary.followed", "Followed through"},
    {"summary.wrong", "Wrong"},
    {"summary.blank", "Blank"},
    {"summary.absent", "Nothing handed in"},

    // What a student may write after a value, parted by `|`.
    {"typed.upward", "upward|upwards|up|↑"},
    {"typed.downward", "downward|downwards|down|↓"},
    {"typed.inward", "inward|inwards"},
    {"typed.outward", "outward|outwards"},
    {"typed.rightward", "to the right|rightward|rightwards|right|→"},
    {"typed.leftward", "to the left|leftward|leftwards|left|←"},
    {"typed.sagging", "sagging"},
    {"typed.hogging", "hogging"},
    {"typed.compression", "in compression|compression|compressive|comp"},
    {"typed.tension", "in tension|tension|tensile"},
    {"typed.counterclockwise",
     "counterclockwise|counter-clockwise|anticlockwise|anti-clockwise|ccw|acw"},
    {"typed.clockwise", "clockwise|cw"},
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
    {"mark.ambiguous_student", "Not marked: {0} fits more than one student."},
    {"mark.two_students", "Not marked: {0} and {1} are two different students."},
    {"mark.wrong_direction", "Unreadable answer: that direction does not describe this quantity."},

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
