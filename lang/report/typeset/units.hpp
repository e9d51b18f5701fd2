#pragma once

#include "lang/report/typeset/notation.hpp"

namespace intrados::report {

/// A unit as it is printed, from how it is typed: `kip*ft^2` is kip·ft², and `degC` is °C.
std::string printedUnit(std::string_view code);

/// Puts a typed unit after a number. It adds nothing for an empty one.
void addUnit(Math& number, std::string_view code);

} // namespace intrados::report
