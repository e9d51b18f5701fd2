#pragma once

#include "lang/report/typeset/math.hpp"

namespace intrados::report {

/// As an expression of the problem language, with every `*` written and no unit.
std::string toCode(const Math& math);

} // namespace intrados::report
