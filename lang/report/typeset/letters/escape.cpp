#include "lang/report/typeset/letters/escape.hpp"

#include "lang/report/typeset/letters/characters.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::report {
namespace {

/// With the two codes that XML forbids.
bool isControl(char32_t code) {
  return syntax::isControl(code) || code == 0xFFFE || code == 0xFFFF;
}

/// Copies the text, with `escape(c)` in place of each of the ASCII characters in `special`.
template <typename Escape>
void appendEscaped(std::string& out, std::string_view text, std::string_view special,
                   Escape escape) {
  const auto standsAsItIs = [&](char c) {
    return c >= ' ' && c <= '~' && std::ranges::find(special, c) == special.end();
  };
  while (!text.empty()) {
    const std::string_view plain(text.begin(), std::ranges::find_if_not(text, standsAsItIs));
    out += plain;
    text.remove_prefix(plain.size());
    if (!text.empty()) {
      const auto [code, bytes] = takeCharacter(text);
      out += isControl(code)          ? " "
             : isAscii(bytes.front()) ? escape(bytes.front())
                                      : std::string(bytes);
    }
  }
}

std::string withBackslashes(std::string_view text, std::string_view special) {
  std::string out;
  appendEscaped(out, text, special, [](char c) { return std::string{'\\', c}; });
  return out;
}

} // namespace

void appendXml(std::string& out, std::string_view text) {
  appendEscaped(out, text, "<>&\"", [](char c) -> std::string {
    return c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : "&quot;";
  });
}

std::string escapeXml(std::string_view text) {
  std::string out;
  appendXml(out, text);
  return out;
}

std::string escapeMarkdown(std::string_view text) {
  return withBackslashes(text, "\\`*_[]<>#$|~&^");
}

std::string escapeTerminal(std::string_view text) { return withBackslashes(text, ""); }

std::string quoteJson(std::string_view text) {
  std::string out = "\"";
  out.reserve(text.size() + 2);
  while (!text.empty()) {
    const Character character = takeCharacter(text);
    if (character.code < 0x20 || character.code == 0x7F) {
      out += fmt::format("\\u{:04x}", static_cast<std::uint32_t>(character.code));
    } else {
      out += character.code == U'"' || character.code == U'\\' ? "\\" : "";
      out += character.bytes;
    }
  }
  return out += '"';
}

} // namespace intrados::report
