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

/// Copies the text, with `escapeAscii(out, c)` to write each printable ASCII character.
template <typename Escape> std::string escaped(std::string_view text, Escape escapeAscii) {
  std::string out;
  out.reserve(text.size());
  while (!text.empty()) {
    if (text.front() >= ' ' && text.front() <= '~') {
      escapeAscii(out, text.front());
      text.remove_prefix(1);
    } else {
      const Character character = takeCharacter(text);
      out += isControl(character.code) ? " " : character.bytes;
    }
  }
  return out;
}

} // namespace

void appendXml(std::string& out, std::string_view text) {
  const auto standsAsItIs = [](char c) {
    return c >= ' ' && c <= '~' && c != '<' && c != '>' && c != '&' && c != '"';
  };
  while (!text.empty()) {
    const auto plain =
        static_cast<std::size_t>(std::ranges::find_if_not(text, standsAsItIs) - text.begin());
    out += text.substr(0, plain);
    text.remove_prefix(plain);
    if (text.empty()) {
      return;
    }
    const Character character = takeCharacter(text);
    switch (character.code) {
    case U'<':
      out += "&lt;";
      break;
    case U'>':
      out += "&gt;";
      break;
    case U'&':
      out += "&amp;";
      break;
    case U'"':
      out += "&quot;";
      break;
    default:
      out += isControl(character.code) ? " " : character.bytes;
    }
  }
}

std::string escapeXml(std::string_view text) {
  std::string out;
  appendXml(out, text);
  return out;
}

std::string escapeMarkdown(std::string_view text) {
  return escaped(text, [](std::string& out, char c) {
    if (std::string_view("\\`*_[]<>#$|~&^").find(c) != std::string_view::npos) {
      out += '\\';
    }
    out += c;
  });
}

std::string escapeTerminal(std::string_view text) {
  if (std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; })) {
    return std::string(text);
  }
  return escaped(text, [](std::string& out, char c) { out += c; });
}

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
