#include "lang/syntax/text/encoding.hpp"

#include "lang/syntax/text/characters.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>

namespace intrados::syntax {
namespace {

using namespace std::string_view_literals;

constexpr char32_t replacementCharacter = 0xFFFD;

/// Bytes 0x80 to 0x9F; every other byte of Windows-1252 is its own code point.
constexpr std::u32string_view windowsExtras = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD"
                                              U"\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";

struct WideForm {
  std::size_t unitBytes = 2;
  bool bigEndian = false;
};

std::optional<std::string> foreignFormat(std::string_view bytes) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 4> signatures{{
      {"PK\x03\x04", "it is a Word, Excel or zip file"},
      {"\xD0\xCF\x11\xE0", "it is a Word or Excel file"},
      {"%PDF-", "it is a PDF file"},
      {"{\\rtf", "it is in Rich Text Format"},
  }};
  for (const auto& [signature, fault] : signatures) {
    if (bytes.starts_with(signature)) {
      return std::string(fault);
    }
  }
  return std::nullopt;
}

/// Without a byte-order mark, UTF-16 shows itself by the zero byte of each Latin letter.
std::optional<WideForm> wideFormOf(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
    return WideForm{4, bytes.front() == '\0'};
  }
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
    return WideForm{2, bytes.front() == '\xFE'};
  }
  std::array<std::size_t, 2> zeros{};
  for (std::size_t at = bytes.find('\0'); at != std::string_view::npos;
       at = bytes.find('\0', at + 1)) {
    ++zeros[at % 2];
  }
  if (std::max(zeros[0], zeros[1]) * 8 <= bytes.size()) {
    return std::nullopt;
  }
  return WideForm{2, zeros[0] > zeros[1]};
}

std::string fromWide(std::string_view bytes, WideForm form) {
  const auto unitAt = [&](std::size_t at) {
    char32_t unit = 0;
    for (std::size_t i = 0; i < form.unitBytes && at + i < bytes.size(); ++i) {
      const std::size_t place = form.bigEndian ? form.unitBytes - 1 - i : i;
      unit |= char32_t{static_cast<unsigned char>(bytes[at + i])} << (8 * place);
    }
    return unit;
  };
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += form.unitBytes) {
    char32_t code = unitAt(at);
    const char32_t next = unitAt(at + form.unitBytes);
    if (code >= 0xD800 && code < 0xDC00 && next >= 0xDC00 && next < 0xE000) {
      code = 0x10000 + ((code - 0xD800) << 10U) + (next - 0xDC00);
      at += form.unitBytes;
    }
    const bool valid = utf8proc_codepoint_valid(static_cast<utf8proc_int32_t>(code));
    appendCharacter(text, valid ? code : replacementCharacter);
  }
  return text;
}

/// A UTF-8 file with a line pasted in from Windows keeps its good characters. In a Windows file
/// the few byte pairs that look like UTF-8 are accidents.
DecodedText fromNarrow(std::string_view bytes) {
  std::size_t good = 0;
  std::size_t bad = 0;
  for (std::size_t at = 0; at < bytes.size();) {
    const std::size_t length = firstCharacter(bytes.substr(at)).length;
    good += length > 1 ? 1 : 0;
    bad += length == 0 ? 1 : 0;
    at += std::max<std::size_t>(length, 1);
  }
  if (bad == 0) {
    return {.text = std::string(bytes)};
  }
  const bool mostlyUtf8 = good > bad || bytes.starts_with("\xEF\xBB\xBF");
  DecodedText decoded{.encoding = mostlyUtf8 ? Encoding::Utf8 : Encoding::Windows1252};
  while (!bytes.empty()) {
    Character next = firstCharacter(bytes);
    if (!mostlyUtf8 || next.length == 0) {
      const char32_t byte = static_cast<unsigned char>(bytes.front());
      next = {byte >= 0x80 && byte < 0xA0 ? windowsExtras[byte - 0x80] : byte, 1};
    }
    appendCharacter(decoded.text, next.code);
    bytes.remove_prefix(next.length);
  }
  return decoded;
}

std::string withPlainLineEnds(std::string_view text) {
  while (text.starts_with("\uFEFF")) {
    text.remove_prefix(3);
  }
  // Old Windows tools end a file with Ctrl-Z, and some editors pad it.
  while (text.ends_with('\x1A') || text.ends_with('\0')) {
    text.remove_suffix(1);
  }
  std::string plain;
  plain.reserve(text.size());
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view rest = text.substr(at);
    if (text[at] == '\r') {
      plain += '\n';
      at += rest.starts_with("\r\n") ? 1 : 0;
    } else if (text[at] == '\xE2' && (rest.starts_with("\u2028") || rest.starts_with("\u2029"))) {
      plain += '\n';
      at += 2;
    } else {
      plain += text[at];
    }
  }
  return plain;
}

} // namespace

DecodedText decodeText(std::string_view bytes) {
  if (auto fault = foreignFormat(bytes)) {
    return {.fault = std::move(fault)};
  }
  DecodedText decoded;
  if (const auto form = wideFormOf(bytes)) {
    decoded = {fromWide(bytes, *form), form->unitBytes == 2 ? Encoding::Utf16 : Encoding::Utf32};
  } else {
    decoded = fromNarrow(bytes);
  }
  decoded.text = withPlainLineEnds(decoded.text);
  if (decoded.text.find('\0') != std::string::npos) {
    return {.fault = "it holds binary data"};
  }
  return decoded;
}

std::size_t displayWidth(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) {
    const bool plain = text.front() >= ' ' && text.front() <= '~';
    const Character next = plain ? Character{U' ', 1} : firstCharacter(text);
    width += plain ? 1
                   : static_cast<std::size_t>(
                         utf8proc_charwidth(static_cast<utf8proc_int32_t>(next.code)));
    text.remove_prefix(std::max<std::size_t>(next.length, 1));
  }
  return width;
}

} // namespace intrados::syntax
