#pragma once

#include "lang/report/document/report_context.hpp"

namespace intrados::report {

// Where numbers and symbols mix, as in 32w/3 or a − 8, the numbers hide units.

/// The dimension that the symbols give to the first term of the value that has any.
std::optional<Dimension> symbolDimension(const Value& value, std::span<const Quantity> symbols);

/// Whether the symbols do not account for the whole dimension of each term.
bool hidesUnits(const Quantity& quantity, std::span<const Quantity> symbols);

/// The value as it is typed in a problem file, each term with the unit that it hides: `a - 8 m`.
std::string typedWithUnits(const Value& value, Dimension dimension, const ReportContext& context);

} // namespace intrados::report
