#pragma once

#include "solver/derivation/roles.hpp"
#include "solver/math/formula.hpp"

namespace intrados::homework::tutor {

/// The names and numbers of a formula, from left to right.
std::vector<Formula> leavesIn(const Formula& formula);

/// Whether it is more than arithmetic on plain numbers.
bool hasNames(const Formula& formula);

/// The same formula, with what `change` makes of each leaf.
Formula withLeaves(const Formula& formula, const std::function<Formula(const Formula&)>& change);

/// The running variables of a function, in the order of their roles.
std::vector<Role> variablesOf(const Value& function);

} // namespace intrados::homework::tutor
