#pragma once

#include "lang/check/statements/statement_context.hpp"

namespace intrados::check {

/// Reads `arch`, `cable` and the dimensions; false for any other statement. Throws
/// syntax::Rejected.
bool readShape(const StatementContext& context);

} // namespace intrados::check
