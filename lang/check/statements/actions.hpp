#pragma once

#include "lang/check/statements/statement_context.hpp"

namespace intrados::check {

/// Loads, temperature and settlement.
StatementReaders actionReaders();

} // namespace intrados::check
