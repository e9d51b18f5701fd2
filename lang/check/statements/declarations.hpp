#pragma once

#include "lang/check/statements/statement_context.hpp"

namespace intrados::check {

/// Reads `let`, `symbol`, `unknown` and `unit`; false for any other statement. Throws
/// syntax::Rejected.
bool readDeclaration(const StatementContext& context);

} // namespace intrados::check
