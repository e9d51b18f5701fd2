#include "lang/report/wording/english/tables.hpp"

#include <array>

namespace intrados::report {
namespace {

constexpr auto documentWordingTable = std::to_array<Wording>({
    {"language.code", "en"},
    {"list.separator", ", "},
    {"list.last", "{0} and {1}"},

    {"title.problem", "Problem"},
    {"title.numbered", "Problem {0}"},
    {"title.numbered_and_named", "Problem {0}. {1}"},
    {"title.problems", "Arch problems"},
    {"title.answers", "Answers"},
    {"title.units", "Units"},
    {"units.why", "Bring the data to {0} and {1}, so that every formula takes them as they stand."},
    {"figure.in_words", "Figure: {0}"},

    {"answer.see_step", "{0}: see step {1}."},
    {"answer.at", ", at {0}"},
    {"answer.labelled", "For {0}: {1}"},
    {"answer.for", ", for {0}"},
    {"answer.heading", "{0}:"},
    {"answer.no_closed_form", " has no closed form"},
    {"answer.in_unit", " (in {0})"},
    {"answer.in_unit_with", " (in {0}, with {1})"},
    {"answer.with", " (with {0})"},
    {"answer.symbol_in", "{0} in {1}"},
    {"sense.positive", ", {0}"},
    {"sense.negative", " (that is, {0})"},
    {"sense.with_size", " ({1} {0})"},

    {"sense.upward", "upward"},
    {"sense.downward", "downward"},
    {"sense.inward", "inward"},
    {"sense.outward", "outward"},
    {"sense.rightward", "to the right"},
    {"sense.leftward", "to the left"},
    {"sense.sagging", "sagging"},
    {"sense.hogging", "hogging"},
    {"sense.compression", "compression"},
    {"sense.tension", "tension"},
    {"sense.clockwise", "clockwise"},
    {"sense.counterclockwise", "counterclockwise"},

    {"expect.failed", "expected {0}, found {1}"},
    {"expect.difference", "they differ by {0}; the tolerance is {1}"},
});

} // namespace

std::span<const Wording> documentWording() { return documentWordingTable; }

} // namespace intrados::report
