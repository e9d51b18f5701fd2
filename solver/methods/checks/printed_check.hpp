#pragma once

#include "solver/derivation/derivation.hpp"

#include <span>

namespace intrados {

/// Of the checks that the methods offer, each a sentence, some lines and a Check, the one that is
/// printed: one that a student can repeat in three lines, and that comes closest to the answers.
/// Empty if none can be repeated.
std::vector<Entry> printedCheck(std::span<const Entry> offered, std::span<const Quantity> answers);

} // namespace intrados
