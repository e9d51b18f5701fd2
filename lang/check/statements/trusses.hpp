#pragma once

#include "lang/check/statements/statement_context.hpp"

#include <string_view>

namespace intrados::check {

/// `joint` and `bars`.
StatementReaders trussReaders();

/// `area 30 cm^2 on bar A to D`.
void readBarArea(const StatementContext& context);

/// Notes the joint that a line places, if it is a `joint`, so that the lines above it may name it.
void noteJointAhead(std::string_view line, Usage& usage);

} // namespace intrados::check
