#pragma once

#include "lang/homework/marking/rework.hpp"

namespace intrados::homework {

/// Credit runs one way through the working, or two wrong answers could excuse each other.
bool comesBefore(const Attempt& first, const Attempt& second, const LineIndex& lines);

/// Whether an attempt may differ from where it should arrive by the student's rounding, or only by
/// the tolerance.
enum class Leeway : std::uint8_t { Tolerance, Rounding };

/// The queries of the earlier answers from which an attempt follows correctly; none if it does not.
/// `others` are some of the student's attempts at the problem, in any order.
std::vector<std::string> sourcesOf(const Attempt& attempt, std::span<const Attempt> others,
                                   Rework& rework, Leeway leeway);

} // namespace intrados::homework
