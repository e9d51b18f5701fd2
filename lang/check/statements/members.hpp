#pragma once

#include "lang/check/statements/statement_context.hpp"

namespace intrados::check {

/// Reads the hinge, tie, girder, supports, deck and material; false for any other statement. Throws
/// syntax::Rejected.
bool readMember(const StatementContext& context);

} // namespace intrados::check
