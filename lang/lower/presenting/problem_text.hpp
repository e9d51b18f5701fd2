#pragma once

#include "lang/lower/variant.hpp"

namespace intrados::lower {

/// The `text` lines with their placeholders filled in. `stated` is the same variant with no values
/// for its unknowns, so that each of those is its letter.
std::vector<TextPiece> textOf(Variant& variant, Variant& stated);

} // namespace intrados::lower
