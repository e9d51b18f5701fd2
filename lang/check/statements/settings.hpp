#pragma once

#include "lang/check/statements/statement_context.hpp"

namespace intrados::check {

/// `text`, `units`, `digits` and `signs`.
StatementReaders settingReaders();

/// The unit that an `as` names for this value.
Unit unitFor(const StatementContext& context, const Term& value, const syntax::Node& node);

} // namespace intrados::check
