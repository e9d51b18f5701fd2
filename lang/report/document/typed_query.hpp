#pragma once

#include "lang/report/typeset/math.hpp"

#include <string_view>

namespace intrados::report {

/// What a file asks for, as readQuery() sets it, with its keywords in the language in force.
/// Outside English, `span` is L.
Math typedQuery(std::string_view typed);

} // namespace intrados::report
