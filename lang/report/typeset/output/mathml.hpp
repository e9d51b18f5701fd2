#pragma once

#include "lang/report/typeset/math.hpp"

namespace intrados::report {

/// The content of a MathML `math` element.
std::string toMathMl(const Math& math, Fractions fractions = Fractions::Inline);

} // namespace intrados::report
