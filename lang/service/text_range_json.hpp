#pragma once

#include "lang/service/text_range.hpp"

#include <nlohmann/json.hpp>

// The page and the Language Server Protocol write a range alike.
namespace intrados::service {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(TextPosition, line, character)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(TextRange, start, end)

} // namespace intrados::service
