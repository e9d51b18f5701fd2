#include "lang/homework/spreadsheets/cell_text.hpp"

#include "lang/syntax/text/characters.hpp"

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <utf8proc.h>

namespace intrados::homework {
namespace {

const utf8proc_uint8_t* bytesOf(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

std::string normalised(std::string_view text, int options) {
  utf8proc_uint8_t* result = nullptr;
  const utf8proc_ssize_t size =
      utf8proc_map(bytesOf(text), static_cast<utf8proc_ssize_t>(text.size()), &result,
                   static_cast<utf8proc_option_t>(UTF8PROC_COMPOSE | options));
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(result, std::free);
  return size < 0 ? std::string(text)
                  : std::string(reinterpret_cast<char*>(result), static_cast<std::size_t>(size));
}

bool isAscii(std::string_view text) {
  return std::ranges::all_of(text, [](char byte) { return (byte & 0x80) == 0; });
}

/// The characters that `keep` accepts, with `gap` for each run of others between them.
std::string keptWithGaps(std::string_view text, bool (*keep)(utf8proc_category_t),
                         std::string_view gap, std::size_t limit) {
  std::string kept;
  std::string_view pending;
  while (!text.empty()) {
    const syntax::Character next = syntax::firstCharacter(text);
    const std::size_t size = std::max<std::size_t>(next.length, 1);
    if (next.length == 0 || !keep(utf8proc_category(static_cast<utf8proc_int32_t>(next.code)))) {
      pending = kept.empty() ? "" : gap;
    } else if (kept.size() + pending.size() + size > limit) {
      break;
    } else {
      kept.append(pending).append(text.substr(0, size));
      pending = {};
    }
    text.remove_prefix(size);
  }
  return kept;
}

bool isVisible(utf8proc_category_t category) {
  return category != UTF8PROC_CATEGORY_CC && category != UTF8PROC_CATEGORY_ZS &&
         category != UTF8PROC_CATEGORY_ZL && category != UTF8PROC_CATEGORY_ZP;
}

bool isLetterMarkOrNumber(utf8proc_category_t category) {
  return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO;
}

} // namespace

std::string replaceAll(std::string_view text, std::string_view old, std::string_view fresh) {
  std::string result;
  for (std::size_t at = text.find(old); at != std::string_view::npos; at = text.find(old)) {
    result.append(text.substr(0, at)).append(fresh);
    text.remove_prefix(at + old.size());
  }
  return result += text;
}

std::string tidied(std::string_view text) {
  // Joiners stay: Persian and Indic names are spelled with them.
  const std::string plain =
      isAscii(text) ? std::string(text)
                    : replaceAll(replaceAll(normalised(text, 0), "\u200B", ""), "\uFEFF", "");
  return keptWithGaps(plain, isVisible, " ", std::string::npos);
}

std::string folded(std::string_view text) {
  if (!isAscii(text)) {
    return tidied(
        normalised(text, UTF8PROC_CASEFOLD | UTF8PROC_IGNORE | UTF8PROC_COMPAT | UTF8PROC_LUMP));
  }
  return syntax::lowered(tidied(text));
}

std::string unaccented(std::string_view text) {
  return isAscii(text) ? folded(text) : normalised(folded(text), UTF8PROC_STRIPMARK);
}

std::string withPlainDigits(std::string_view text) {
  const auto isDecimalDigit = [](char32_t code) {
    return utf8proc_category(static_cast<utf8proc_int32_t>(code)) == UTF8PROC_CATEGORY_ND;
  };
  std::string plain;
  for (auto next = syntax::firstCharacter(text); next.length > 0;
       next = syntax::firstCharacter(text)) {
    char32_t code = next.code;
    if (code >= U'！' && code <= U'～') {
      code -= U'！' - U'!';
    } else if (isDecimalDigit(code)) {
      // Unicode keeps each script's digits in one run, from zero.
      char32_t zero = code;
      while (isDecimalDigit(zero - 1)) {
        --zero;
      }
      code = U'0' + ((code - zero) % 10);
    }
    syntax::appendCharacter(plain, code);
    text.remove_prefix(next.length);
  }
  return plain;
}

std::string lettersAndDigits(std::string_view text, std::string_view gap, std::size_t limit) {
  return keptWithGaps(text, isLetterMarkOrNumber, gap, limit);
}

} // namespace intrados::homework
