#pragma once

#include "lang/check/statements/statement_context.hpp"

namespace intrados::check {

/// `letter`, `language`, `decimal` and `diagrams`.
StatementReaders presentationReaders();

} // namespace intrados::check
