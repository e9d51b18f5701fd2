#pragma once

#include "lang/check/statements/statement_context.hpp"

namespace intrados::check {

/// `arch`, `cable` and the dimensions.
StatementReaders shapeReaders();

} // namespace intrados::check
