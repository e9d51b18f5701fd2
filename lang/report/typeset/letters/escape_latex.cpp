#include "lang/report/typeset/letters/escape_latex.hpp"

#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/letters/latex_glyphs.hpp"
#include "lang/report/typeset/letters/square_script.hpp"

#include <array>
#include <fmt/format.h>
#include <utf8proc.h>

namespace intrados::report {
namespace {

/// A word of more characters than this may break anywhere, or it could overrun a line.
constexpr std::size_t longestUnbrokenWord = 24;

std::string encoded(utf8proc_int32_t code) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const utf8proc_ssize_t length = utf8proc_encode_char(code, bytes.data());
  return {bytes.begin(), bytes.begin() + length};
}

/// Empty where there is no glyph.
std::string plainGlyph(std::string_view character) {
  if (const std::string_view glyph = latexTextGlyph(character); !glyph.empty()) {
    return std::string(glyph);
  }
  if (isAscii(character.front())) {
    return std::string(character);
  }
  if (const std::string_view glyph = latexMathGlyph(character); !glyph.empty()) {
    return fmt::format("\\ensuremath{{{}}}", glyph);
  }
  if (const char digit = raisedDigit(character); digit != 0) {
    return fmt::format("\\textsuperscript{{{}}}", digit == '-' ? "$-$" : std::string(1, digit));
  }
  if (const char digit = loweredDigit(character); digit != 0) {
    return fmt::format("\\textsubscript{{{}}}", digit);
  }
  return {};
}

/// A letter under its accents, and their number; empty where one of them has no glyph.
std::pair<std::string, std::ptrdiff_t> accentedGlyph(char32_t code) {
  std::array<utf8proc_int32_t, 8> parts{};
  const utf8proc_ssize_t count = utf8proc_decompose_char(
      static_cast<utf8proc_int32_t>(code), parts.data(), parts.size(), UTF8PROC_DECOMPOSE, nullptr);
  if (count < 1 || count > std::ssize(parts)) {
    return {};
  }
  std::string glyph = plainGlyph(encoded(parts.front()));
  for (std::size_t mark = 1; mark < static_cast<std::size_t>(count); ++mark) {
    const std::string_view accent = latexAccent(static_cast<char32_t>(parts.at(mark)));
    if (accent.empty() || glyph.empty()) {
      return {};
    }
    glyph = fmt::format("{}{{{}}}", accent, glyph);
  }
  return {glyph, count - 1};
}

/// Whether a font can set it alone, from left to right: not so in Arabic, Hebrew or Devanagari.
bool needsNoShaping(char32_t code) {
  return code < 0x590 || (code >= 0x10A0 && code < 0x1100) || (code >= 0x1E00 && code < 0xD800) ||
         isSquare(code);
}

std::string glyphOf(Character character) {
  if (std::string glyph = plainGlyph(character.bytes); !glyph.empty()) {
    return glyph;
  }
  // TeX sets one accent well, but piles up the two of a Vietnamese vowel.
  const auto [glyph, accents] = accentedGlyph(character.code);
  if (!glyph.empty() && accents < 2) {
    return glyph;
  }
  const auto code = static_cast<std::uint32_t>(character.code);
  const std::string makeshift =
      glyph.empty() ? fmt::format("\\texttt{{\\scriptsize<U+{:04X}>}}", code) : glyph;
  return fmt::format("{}{{{:04X}}}{{{}}}",
                     needsNoShaping(character.code) ? foreignLetter : "\\noglyph", code, makeshift);
}

/// The font would join these pairs into a dash or a low quotation mark.
bool formsLigature(char32_t previous, char32_t next) {
  return previous == next && (next == U'-' || next == U',');
}

} // namespace

std::string escapeLatex(std::string_view text) {
  const std::string printable = escapeTerminal(text);
  std::string out;
  std::size_t lastGlyphAt = 0;
  std::size_t wordLength = 0;
  char32_t previous = U' ';
  for (std::string_view rest = printable; !rest.empty();) {
    const Character character = takeCharacter(rest);
    if (const std::string_view accent = latexAccent(character.code); !accent.empty()) {
      out.insert(lastGlyphAt, std::string(accent) + '{');
      out += '}';
      continue;
    }
    wordLength = character.code == U' ' || isSquare(character.code) ? 0 : wordLength + 1;
    if (wordLength > longestUnbrokenWord || mayBreakBetween(previous, character.code)) {
      out += "\\allowbreak{}";
    } else if (formsLigature(previous, character.code)) {
      out += "\\kern0pt{}";
    }
    lastGlyphAt = out.size();
    const char first = character.bytes.front();
    if (isLower(first) || isUpper(first) || first == ' ') {
      out += first;
    } else {
      out += glyphOf(character);
    }
    previous = character.code;
  }
  // Maths may follow.
  out += !isSquareLetter(previous) && mayBreakBetween(previous, U'x') ? "\\allowbreak{}" : "";
  return out;
}

} // namespace intrados::report
