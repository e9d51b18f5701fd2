#pragma once

#include "lang/check/names/scope.hpp"
#include "lang/syntax/diagnostic.hpp"

namespace intrados::check {

/// Says what a name that means nothing was probably meant to be.
syntax::Diagnostic explainUnknownName(const syntax::Node& name, const Scope& scope,
                                      bool unitWanted);

/// Whether a number and a space stand before it, as they do before a unit.
bool followsNumber(const syntax::Span& span);

/// The result that a misspelt or an everyday word stands for: `tention`, `moment`.
std::optional<syntax::Word> resultMeantBy(std::string_view name);

} // namespace intrados::check
