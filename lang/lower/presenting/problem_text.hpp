#pragma once

#include "lang/lower/solved_problem.hpp"
#include "lang/lower/variant.hpp"

namespace intrados::lower {

/// The user's `text`, with the values of its placeholders.
std::vector<TextPiece> textOf(Variant& variant);

} // namespace intrados::lower
