#pragma once

#include "solver/derivation/derivation.hpp"

#include <span>

namespace intrados {

/// Of the checks that the methods offer, each a sentence, some lines and a Check, the one that is
/// printed: one that a student can repeat in three lines, and that comes closest to the answers.
/// Empty if none can be repeated. `givens` are the results whose values the problem states: to find
/// one of them again tests all that was worked from it.
std::vector<Entry> printedCheck(std::span<const Entry> offered, std::span<const Quantity> answers,
                                std::span<const Quantity> givens);

} // namespace intrados
