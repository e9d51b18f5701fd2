#pragma once

#include "lang/check/statements/statement_context.hpp"

namespace intrados::check {

/// The value of a `random` or `one of` clause. It adds a variable to the draft.
Term drawOf(const StatementContext& context, const syntax::Node& clause);

} // namespace intrados::check
