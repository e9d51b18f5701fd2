#pragma once

#include "lang/lower/solved_problem.hpp"
#include "lang/lower/variant.hpp"

namespace intrados::lower {

/// The given values that were written in other units than the working ones.
std::vector<Conversion> conversionsOf(Variant& variant);

} // namespace intrados::lower
