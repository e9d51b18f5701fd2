#pragma once

#include "lang/check/statements/statement_context.hpp"

namespace intrados::check {

/// `let`, `symbol`, `unknown`, `unit` and `section`.
StatementReaders declarationReaders();

} // namespace intrados::check
