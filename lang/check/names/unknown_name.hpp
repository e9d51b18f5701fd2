#pragma once

#include "lang/check/names/scope.hpp"
#include "lang/syntax/diagnostic.hpp"

namespace intrados::check {

/// Says what a name that means nothing was probably meant to be.
syntax::Diagnostic explainUnknownName(const syntax::Node& name, const Scope& scope,
                                      bool unitWanted);

} // namespace intrados::check
