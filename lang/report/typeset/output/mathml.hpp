#pragma once

#include "lang/report/typeset/math.hpp"

namespace intrados::report {

/// The content of a MathML `math` element.
void appendMathMl(std::string& out, const Math& math, Fractions fractions);

} // namespace intrados::report
