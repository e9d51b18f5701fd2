#pragma once

#include "lang/check/statements/statement_context.hpp"

namespace intrados::check {

/// `find`, `expect`, `assume`, `require`, and `given` with the statements that stand for one.
StatementReaders questionReaders();

} // namespace intrados::check
