#pragma once

#include "lang/check/statements/statement_context.hpp"

namespace intrados::check {

/// Reads loads, temperature and settlement; false for any other statement. Throws syntax::Rejected.
bool readAction(const StatementContext& context);

} // namespace intrados::check
