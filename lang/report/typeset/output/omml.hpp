#pragma once

#include "lang/report/typeset/math.hpp"

#include <string>

namespace intrados::report {

/// The content of an `m:oMath` element: an equation that Word can edit.
std::string toOmml(const Math& math, Fractions fractions);

/// Upright words among the maths of an equation.
std::string ommlText(std::string_view words);

} // namespace intrados::report
