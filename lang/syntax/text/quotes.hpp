#pragma once

#include <optional>
#include <string_view>

namespace intrados::syntax {

/// The bytes of the quoted text that ends a statement: 0 if there is no opening quote, and none if
/// there is no closing one. It runs to the end of the line or its comment, so it may hold quotes.
std::optional<std::size_t> quotedLength(std::string_view line);

} // namespace intrados::syntax
