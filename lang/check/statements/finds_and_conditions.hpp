#pragma once

#include "lang/check/statements/statement_context.hpp"

namespace intrados::check {

/// `find`, `expect`, `given`, `assume` and `require`.
StatementReaders questionReaders();

} // namespace intrados::check
