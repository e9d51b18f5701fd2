#pragma once

#include "lang/syntax/text/characters.hpp"

#include <string>
#include <string_view>

namespace intrados::report {

struct Character {
  char32_t code = 0;
  std::string_view bytes;
};

/// Takes the first character off a text that is not empty. A stray byte is U+FFFD.
Character takeCharacter(std::string_view& text);

/// Each is 0 for an empty text.
char32_t firstCode(std::string_view text);
char32_t lastCode(std::string_view text);

bool isOneCharacter(std::string_view text);

using syntax::isDigit;
inline bool isUpper(char c) { return c >= 'A' && c <= 'Z'; }
inline bool isLower(char c) { return c >= 'a' && c <= 'z'; }
inline bool isAscii(char c) { return static_cast<unsigned char>(c) < 0x80U; }

/// Whether the text is digits, and is not empty.
bool isDigits(std::string_view text);

/// Appends digits, with any minus sign, as ⁻¹² or ₁₂.
void appendRaised(std::string& out, std::string_view digits);
void appendLowered(std::string& out, std::string_view digits);

/// The digit or `-` that a character such as ² or ₁ stands for; else 0.
char raisedDigit(std::string_view character);
char loweredDigit(std::string_view character);

} // namespace intrados::report
