#pragma once

#include "lang/homework/marking/mark.hpp"
#include "lang/homework/marking/rework.hpp"

namespace intrados::homework {

/// A mark for each of a student's attempts at one problem, whatever their order. Its feedback does
/// not give the right value.
///
/// In turn, an attempt may be: within the tolerance; a slip; within the rounding of the figures
/// that the sheet asks for; worked from answers that were marked right; worked from wrong ones; or
/// within the rounding of one figure fewer.
std::vector<Mark> judge(std::span<const Attempt> attempts, Rework& rework);

/// "a, b and c".
std::string listedPlainly(std::span<const std::string> items);

} // namespace intrados::homework
