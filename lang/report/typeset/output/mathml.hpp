#pragma once

#include "lang/report/typeset/math.hpp"

namespace intrados::report {

/// Whether each name carries its identifier, as `data-symbol`, for a page to point at.
enum class Marks : std::uint8_t { None, OnSymbols };

/// The content of a MathML `math` element.
void appendMathMl(std::string& out, const Math& math, Fractions fractions,
                  Marks marks = Marks::None);

} // namespace intrados::report
