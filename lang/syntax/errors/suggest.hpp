#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace intrados::syntax {

/// Letters added, dropped, changed or swapped; case is free.
std::size_t editDistance(std::string_view a, std::string_view b);

/// The first of the candidates that are fewest slips of the keyboard from `typed`, if it is near.
std::optional<std::string_view> nearest(std::string_view typed,
                                        std::span<const std::string_view> candidates);

/// "`a`, `b` or `c`".
std::string alternatives(std::span<const std::string_view> words);

} // namespace intrados::syntax
