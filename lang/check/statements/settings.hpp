#pragma once

#include "lang/check/statements/statement_context.hpp"

namespace intrados::check {

/// Reads `text`, `units`, `digits` and `signs`; false for any other statement. Throws
/// syntax::Rejected.
bool readSetting(const StatementContext& context);

/// The unit that an `as` names for this value.
Unit unitFor(const StatementContext& context, const Term& value, const syntax::Node& node);

} // namespace intrados::check
