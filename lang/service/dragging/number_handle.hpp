#pragma once

#include "lang/service/dragging/slider.hpp"
#include "lang/service/tokens.hpp"

namespace intrados::service {

/// The handle of the number at this place of the text, unless it is a power. It moves by its last
/// digit, and a drag of 1 is one step.
std::optional<Handle> numberHandleAt(const Tokens& tokens, TextPosition position);

} // namespace intrados::service
