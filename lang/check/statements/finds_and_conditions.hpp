#pragma once

#include "lang/check/statements/statement_context.hpp"

namespace intrados::check {

/// Reads `find`, `expect`, `given`, `assume` and `require`; false for any other statement. Throws
/// syntax::Rejected.
bool readQuestion(const StatementContext& context);

} // namespace intrados::check
