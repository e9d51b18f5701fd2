#pragma once

#include "lang/homework/tutor/working_graph.hpp"

#include <functional>

namespace intrados::homework::tutor {

/// A function at one place. A student's own expression is tested by what it gives there.
struct SpotValue {
  /// The variable, with its value.
  Quantity at;
  /// The function's formula, with the values that its names have there.
  Formula formula;
  Quantity result;
};

/// At a round place within the stretch where the line holds, whose value is not zero and is not
/// one to avoid. None for a line that is no function of one variable.
std::optional<SpotValue> spotValueOf(const WorkingGraph& graph, std::size_t line,
                                     const Skeleton& skeleton,
                                     const std::function<bool(const Quantity&)>& isToAvoid);

} // namespace intrados::homework::tutor
