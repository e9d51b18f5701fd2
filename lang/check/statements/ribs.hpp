#pragma once

#include "lang/check/statements/statement_context.hpp"

namespace intrados::check {

/// The rib's section and material, and how its strain is summed.
StatementReaders ribReaders();

} // namespace intrados::check
