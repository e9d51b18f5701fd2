#pragma once

#include "lang/check/statements/statement_context.hpp"

namespace intrados::check {

/// `let`, `symbol`, `unknown` and `unit`.
StatementReaders declarationReaders();

} // namespace intrados::check
