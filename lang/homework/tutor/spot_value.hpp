#pragma once

#include "lang/homework/tutor/working_graph.hpp"

#include <functional>

namespace intrados::homework::tutor {

/// A function at one place. A student's own expression is tested by what it gives there. A line
/// in the letter of an `unknown` is a function of that letter.
struct SpotValue {
  /// Its variables and its unknowns, each with a value.
  std::vector<Quantity> at;
  /// The function's formula, with the values that its names have there.
  Formula formula;
  Quantity result;
};

/// At a round place within the stretch where the line holds, whose value is not zero and is not
/// one to avoid. None for a line that is no function.
std::optional<SpotValue> spotValueOf(const WorkingGraph& graph, std::size_t line,
                                     const lower::SolvedProblem& solved,
                                     const std::function<bool(const Quantity&)>& isToAvoid);

/// The lines' results for those letters of a value that the working goes on to find.
std::vector<Quantity> unknownsIn(const Value& value, const WorkingGraph& graph);

} // namespace intrados::homework::tutor
