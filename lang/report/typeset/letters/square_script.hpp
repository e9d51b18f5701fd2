#pragma once

#include <string_view>

// Chinese and the scripts like it have no spaces, and break a line between any two characters.
namespace intrados::report {

/// A character or a mark of punctuation that is one em wide.
constexpr bool isSquare(char32_t code) {
  return (code >= 0x2E80 && code < 0xA000) || (code >= 0xFF01 && code <= 0xFF60);
}

constexpr bool isSquareLetter(char32_t code) { return code >= 0x3040 && code < 0xA000; }

/// No line starts with a mark that closes, or ends with one that opens.
constexpr bool mayBreakBetween(char32_t before, char32_t after) {
  constexpr std::u32string_view closing = U"，。、；：？！）》”,.;:)% ";
  constexpr std::u32string_view opening = U"（《“( ";
  return (isSquare(before) || isSquare(after)) &&
         closing.find(after) == std::u32string_view::npos &&
         opening.find(before) == std::u32string_view::npos;
}

} // namespace intrados::report
