#pragma once

#include <cstddef>

namespace intrados::syntax::limits {

/// Holds 10,000 problems several times over, and keeps the tree of the densest file in memory.
inline constexpr std::size_t fileBytes = std::size_t{8} << 20U;

/// Bounds the tree of one statement; a polygon of 10,000 points fits.
inline constexpr std::size_t lineBytes = 1'000'000;

/// Brackets, signs and powers inside one another. The parser recurses, and must fit a small stack.
inline constexpr std::size_t nesting = 200;

/// Past this many errors a file is not a problem file, and more of them help nobody.
inline constexpr std::size_t errors = 100;

} // namespace intrados::syntax::limits
