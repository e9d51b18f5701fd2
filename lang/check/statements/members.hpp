#pragma once

#include "lang/check/statements/statement_context.hpp"

namespace intrados::check {

/// Supports, the hinge, and the members that join the rib or the cable.
StatementReaders memberReaders();

} // namespace intrados::check
