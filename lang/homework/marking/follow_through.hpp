#pragma once

#include "lang/homework/marking/rework.hpp"

namespace intrados::homework {

/// The queries of the earlier wrong answers from which an attempt follows correctly; none if it
/// does not. `wrong` holds all the student's wrong attempts at the problem, in any order.
std::vector<std::string> sourcesOf(const Attempt& attempt, std::span<const Attempt> wrong,
                                   Rework& rework);

} // namespace intrados::homework
