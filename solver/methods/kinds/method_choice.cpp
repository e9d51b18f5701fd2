#include "solver/methods/kinds/method_choice.hpp"

#include "solver/math/lists.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace intrados {

namespace {

struct MethodWords {
  SolutionMethod method;
  Phrase statement;
  Phrase purpose;
};

constexpr auto methodWords = std::to_array<MethodWords>({
    {SolutionMethod::LeastWork, "method.least_work"_phrase, "method.for_energy"_phrase},
    {SolutionMethod::Beam, "method.beam"_phrase, "method.for_vertical_loads"_phrase},
    {SolutionMethod::NilPoints, "method.nil_points"_phrase, "method.for_lines"_phrase},
    {SolutionMethod::Joints, "method.joints"_phrase, "method.for_bars"_phrase},
    {SolutionMethod::Sections, "method.sections"_phrase, "method.for_bars"_phrase},
});

const MethodWords& wordsOf(SolutionMethod method) {
  return *std::ranges::find(methodWords, method, &MethodWords::method);
}

/// The derivative of M by a force is the moment of a unit of that force, so least work has the
/// integrals of virtual work.
constexpr auto byLeastWork = std::to_array<std::pair<Phrase, Phrase>>({
    {"unit.moment"_phrase, "least_work.unit_moment"_phrase},
    {"unit.normal"_phrase, "least_work.unit_normal"_phrase},
    {"units.title"_phrase, "least_work.units_title"_phrase},
    {"integrals.title"_phrase, "least_work.integrals_title"_phrase},
    {"integrals.flexibility"_phrase, "least_work.several"_phrase},
    {"integrals.own_flexibility"_phrase, "least_work.several_apart"_phrase},
    {"integrals.gap"_phrase, "least_work.of_loads"_phrase},
    {"compatibility.title"_phrase, "least_work.title"_phrase},
    {"compatibility.coupled"_phrase, "least_work.coupled"_phrase},
    {"compatibility.apart"_phrase, "least_work.apart"_phrase},
    {"formula.why"_phrase, "least_work.one"_phrase},
    {"formula.why_by_height"_phrase, "least_work.one_by_height"_phrase},
    {"formula.why_more"_phrase, "least_work.more"_phrase},
    {"shift.on_released"_phrase, "least_work.dummy_on_released"_phrase},
    {"shift.on_structure"_phrase, "least_work.dummy"_phrase},
    {"shift.as_load"_phrase, "least_work.own_load"_phrase},
    {"shift.unit_moment"_phrase, "least_work.dummy_moment"_phrase},
    {"shift.matches"_phrase, "least_work.matches"_phrase},
    {"shift.bending"_phrase, "least_work.bending"_phrase},
    {"shift.matching"_phrase, "least_work.matching"_phrase},
    {"shift.reactions"_phrase, "least_work.reactions"_phrase},
    {"shift.right"_phrase, "least_work.right"_phrase},
    {"shift.left"_phrase, "least_work.left"_phrase},
    {"shift.up"_phrase, "least_work.up"_phrase},
    {"shift.down"_phrase, "least_work.down"_phrase},
    {"shift.clockwise"_phrase, "least_work.clockwise"_phrase},
    {"shift.counterclockwise"_phrase, "least_work.counterclockwise"_phrase},
    {"truss.close_gap"_phrase, "least_work.of_bars"_phrase},
    {"truss.close_gaps"_phrase, "least_work.several_of_bars"_phrase},
    {"truss.unit_load"_phrase, "least_work.dummy_on_joint"_phrase},
});

} // namespace

void requireSuitable(const Problem& problem, const std::vector<SolutionMethod>& suitable) {
  if (problem.method == SolutionMethod::Usual || std::ranges::count(suitable, problem.method) > 0) {
    return;
  }
  const MethodWords& asked = wordsOf(problem.method);
  const std::vector<Remark> others =
      mapped(suitable, [](SolutionMethod each) { return Remark(wordsOf(each).statement); });
  throw Refused({others.empty() ? "method.none_suits"_phrase : "method.unsuited"_phrase,
                 {nested(asked.statement), nested(asked.purpose), others}},
                problem.methodOrigin);
}

void adoptMethod(const Problem& problem, Worksheet& sheet) {
  if (problem.method == SolutionMethod::LeastWork) {
    sheet.reword(byLeastWork);
  }
}

} // namespace intrados
