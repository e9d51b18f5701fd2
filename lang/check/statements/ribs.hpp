#pragma once

#include "lang/check/statements/statement_context.hpp"

namespace intrados::check {

/// Reads the rib's section, and how it is integrated along; false for any other statement. Throws
/// syntax::Rejected.
bool readRib(const StatementContext& context);

} // namespace intrados::check
