#include "lang/report/typeset/characters.hpp"

#include <algorithm>
#include <array>
#include <utf8proc.h>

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
  utf8proc_int32_t code = static_cast<unsigned char>(text.front());
  utf8proc_ssize_t length = 1;
  if (!isAscii(text.front())) {
    length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                              static_cast<utf8proc_ssize_t>(text.size()), &code);
  }
  if (length < 1) {
    text.remove_prefix(1);
    return {U'\uFFFD', "\uFFFD"};
  }
  const Character taken{static_cast<char32_t>(code),
                        text.substr(0, static_cast<std::size_t>(length))};
  text.remove_prefix(taken.bytes.size());
  return taken;
}

bool isOneCharacter(std::string_view text) {
  if (text.empty()) {
    return false;
  }
  takeCharacter(text);
  return text.empty();
}

bool isDigits(std::string_view text) { return !text.empty() && std::ranges::all_of(text, isDigit); }

void appendRaised(std::string& out, std::string_view digits) {
  appendSmall(out, digits, raisedDigits);
}

void appendLowered(std::string& out, std::string_view digits) {
  appendSmall(out, digits, loweredDigits);
}

char raisedDigit(std::string_view character) { return plainDigit(character, raisedDigits); }

char loweredDigit(std::string_view character) { return plainDigit(character, loweredDigits); }

} // namespace intrados::report
