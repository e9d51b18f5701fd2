#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace intrados::syntax {

struct Character {
  char32_t code = 0;
  /// In bytes; 0 at the end of the text, or where it is not UTF-8.
  std::size_t length = 0;
};

Character firstCharacter(std::string_view text);
void appendCharacter(std::string& text, char32_t code);

/// Whether a byte of UTF-8 is the first of its character.
constexpr bool startsCharacter(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
}

/// The C0 and C1 controls, and delete.
constexpr bool isControl(char32_t code) { return code < 0x20 || (code >= 0x7F && code < 0xA0); }

constexpr bool isDigit(char32_t code) { return code >= '0' && code <= '9'; }
constexpr bool isDigit(char byte) { return byte >= '0' && byte <= '9'; }
constexpr char lowerCase(char byte) {
  return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
}

/// A hyphen, a dash or a minus sign: word processors turn each into the others.
bool isDash(char32_t code);
/// A letter, a digit, a subscript digit or an underscore.
bool continuesName(char32_t code);

// Each gives the bytes that such a thing fills at the start of the text.
std::size_t blanksLength(std::string_view text);
std::size_t nameLength(std::string_view text);

std::string_view trimmed(std::string_view text);

/// With its ASCII letters in lower case.
std::string lowered(std::string_view text);

/// The number that the text is, if it is digits alone and fits.
std::optional<std::uint64_t> wholeNumber(std::string_view text);

/// The one spelling of a name: `α` is `alpha`, `h₁` is `h1` and `°C` is `degC`.
std::string plainName(std::string_view typed);

/// Whether a name, in that spelling, is one letter with or without a subscript: `f`, `h1`, `phi_0`.
bool isOneLetter(std::string_view name);

/// A number as a program would write it: `6×10⁵` is `6e5`, and `.5` is `0.5`.
std::string plainNumber(std::string_view typed);

} // namespace intrados::syntax
