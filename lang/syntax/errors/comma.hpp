#pragma once

#include "lang/syntax/diagnostic.hpp"

#include <optional>

namespace intrados::syntax {

/// If `fault` touches a number written as `4,8` or `1,600`, the error that names that cause.
/// Such a comma may also part two values, so it is blamed only where something has gone wrong.
std::optional<Diagnostic> commaInNumber(const Span& fault);

} // namespace intrados::syntax
