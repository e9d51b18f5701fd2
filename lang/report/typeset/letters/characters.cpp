#include "lang/report/typeset/letters/characters.hpp"

#include <algorithm>
#include <array>

namespace intrados::report {
namespace {

using SmallDigits = std::array<std::string_view, 11>;

constexpr std::string_view plainDigits = "0123456789-";
constexpr SmallDigits raisedDigits{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹", "⁻"};
constexpr SmallDigits loweredDigits{"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉", "₋"};

void appendSmall(std::string& out, std::string_view digits, const SmallDigits& small) {
  for (const char digit : digits) {
    out += small.at(plainDigits.find(digit));
  }
}

char plainDigit(std::string_view character, const SmallDigits& small) {
  const auto* const found = std::ranges::find(small, character);
  return found == small.end() ? '\0' : plainDigits[static_cast<std::size_t>(found - small.begin())];
}

} // namespace

Character takeCharacter(std::string_view& text) {
  const syntax::Character next = syntax::firstCharacter(text);
  const Character taken = next.length == 0 ? Character{U'\uFFFD', "\uFFFD"}
                                           : Character{next.code, text.substr(0, next.length)};
  text.remove_prefix(std::max<std::size_t>(next.length, 1));
  return taken;
}

char32_t firstCode(std::string_view text) { return text.empty() ? 0 : takeCharacter(text).code; }

char32_t lastCode(std::string_view text) {
  const auto continues = [](char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
  };
  std::size_t start = text.empty() ? 0 : text.size() - 1;
  while (start > 0 && continues(text[start])) {
    --start;
  }
  return firstCode(text.substr(start));
}

bool isOneCharacter(std::string_view text) {
  return !text.empty() &&
         std::max<std::size_t>(syntax::firstCharacter(text).length, 1) == text.size();
}

bool isDigits(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, [](char byte) { return isDigit(byte); });
}

void appendRaised(std::string& out, std::string_view digits) {
  appendSmall(out, digits, raisedDigits);
}

void appendLowered(std::string& out, std::string_view digits) {
  appendSmall(out, digits, loweredDigits);
}

char raisedDigit(std::string_view character) { return plainDigit(character, raisedDigits); }

char loweredDigit(std::string_view character) { return plainDigit(character, loweredDigits); }

} // namespace intrados::report
