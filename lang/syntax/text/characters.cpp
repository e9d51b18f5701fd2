#include "lang/syntax/text/characters.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <charconv>

namespace intrados::syntax {
namespace {

/// In the order of Unicode, which has two sigmas.
constexpr std::array<std::string_view, 25> greekLetters{
    "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
    "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",   "rho",   "sigma",
    "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega"};

constexpr std::u32string_view superscriptDigits = U"⁰¹²³⁴⁵⁶⁷⁸⁹";

/// The last two are what people find on a keyboard that has no degree sign.
bool isDegreeSign(char32_t code) { return code == U'°' || code == U'º' || code == U'˚'; }

bool isBlank(char32_t code) {
  if (code < 0x80) {
    return code == ' ' || code == '\t' || code == '\f' || code == '\v';
  }
  const bool invisible =
      code == 0xAD || (code >= 0x200B && code <= 0x200F) || code == 0x2060 || code == 0xFEFF;
  return invisible ||
         utf8proc_category(static_cast<utf8proc_int32_t>(code)) == UTF8PROC_CATEGORY_ZS;
}

bool startsName(char32_t code) {
  if (code < 0x80) {
    return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z');
  }
  const auto category = utf8proc_category(static_cast<utf8proc_int32_t>(code));
  const bool letter = category == UTF8PROC_CATEGORY_LU || category == UTF8PROC_CATEGORY_LL ||
                      category == UTF8PROC_CATEGORY_LO;
  return (letter && !isDegreeSign(code)) || code == U'∆';
}

void appendSpelledOut(std::string& name, char32_t code) {
  if (code >= U'α' && code <= U'ω') {
    name += greekLetters[code - U'α'];
  } else if (code >= U'Α' && code <= U'Ω') {
    const std::string_view letter = greekLetters[code - U'Α'];
    name += static_cast<char>(letter.front() - 'a' + 'A');
    name += letter.substr(1);
  } else if (code == U'∆') {
    name += "Delta";
  } else if (isDegreeSign(code)) {
    name += "deg";
  } else {
    appendCharacter(name, code);
  }
}

/// Undoes the ligatures, subscripts and italic letters that PDFs and equation editors use.
void appendUnstyled(std::string& name, char32_t code) {
  std::array<utf8proc_int32_t, 20> parts{};
  const auto count = utf8proc_decompose_char(
      static_cast<utf8proc_int32_t>(code), parts.data(), parts.size(),
      static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT), nullptr);
  for (std::size_t i = 0; i < std::min(parts.size(), static_cast<std::size_t>(count)); ++i) {
    appendSpelledOut(name, static_cast<char32_t>(parts[i]));
  }
}

} // namespace

Character firstCharacter(std::string_view text) {
  if (text.empty()) {
    return {};
  }
  if (static_cast<unsigned char>(text.front()) < 0x80) {
    return {static_cast<unsigned char>(text.front()), 1};
  }
  utf8proc_int32_t code = 0;
  const auto length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                       static_cast<utf8proc_ssize_t>(text.size()), &code);
  return length < 0 ? Character{}
                    : Character{static_cast<char32_t>(code), static_cast<std::size_t>(length)};
}

void appendCharacter(std::string& text, char32_t code) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto length = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
  text.append(bytes.begin(), bytes.begin() + length);
}

bool isDash(char32_t code) {
  return code == '-' || code == U'−' || code == U'－' || code == U'﹣' ||
         (code >= 0x2010 && code <= 0x2014);
}

bool continuesName(char32_t code) {
  const bool accent = code >= 0x300 && code <= 0x36F;
  return startsName(code) || isDigit(code) || code == '_' || (code >= U'₀' && code <= U'₉') ||
         accent;
}

std::size_t blanksLength(std::string_view text) {
  std::size_t length = 0;
  for (Character next = firstCharacter(text); isBlank(next.code);
       next = firstCharacter(text.substr(length))) {
    length += next.length;
  }
  return length;
}

std::size_t nameLength(std::string_view text) {
  Character next = firstCharacter(text);
  if (!startsName(next.code)) {
    return 0;
  }
  std::size_t length = 0;
  for (; continuesName(next.code); next = firstCharacter(text.substr(length))) {
    length += next.length;
  }
  return length;
}

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(blanksLength(text));
  while (!text.empty()) {
    std::size_t last = text.size() - 1;
    while (last > 0 && firstCharacter(text.substr(last)).length == 0) {
      --last;
    }
    if (!isBlank(firstCharacter(text.substr(last)).code)) {
      break;
    }
    text = text.substr(0, last);
  }
  return text;
}

std::string lowered(std::string_view text) {
  std::string lower(text);
  std::ranges::transform(lower, lower.begin(), lowerCase);
  return lower;
}

std::optional<std::uint64_t> wholeNumber(std::string_view text) {
  std::uint64_t number = 0;
  const char* end = text.data() + text.size();
  const auto read = std::from_chars(text.data(), end, number);
  return read.ec == std::errc() && read.ptr == end ? std::optional(number) : std::nullopt;
}

std::string plainName(std::string_view typed) {
  std::string name;
  for (Character next = firstCharacter(typed); next.length > 0; next = firstCharacter(typed)) {
    typed.remove_prefix(next.length);
    if (isBlank(next.code)) {
      continue;
    }
    if (next.code < 0x80) {
      name += static_cast<char>(next.code);
    } else if (isDegreeSign(next.code)) {
      name += "deg";
    } else {
      appendUnstyled(name, next.code);
    }
  }
  return name;
}

bool isOneLetter(std::string_view name) {
  std::string stem(name.substr(0, name.find_first_of("_0123456789")));
  std::ranges::transform(stem, stem.begin(), lowerCase);
  return firstCharacter(stem).length == stem.size() || std::ranges::count(greekLetters, stem) > 0;
}

std::string plainNumber(std::string_view typed) {
  std::string number = typed.starts_with('.') ? "0" : "";
  for (Character next = firstCharacter(typed); next.length > 0; next = firstCharacter(typed)) {
    typed.remove_prefix(next.length);
    const char32_t code = next.code;
    if (isDigit(code) || (code == '.' && !typed.empty() && isDigit(typed.front()))) {
      number += static_cast<char>(code);
    } else if (const auto digit = superscriptDigits.find(code); digit != std::string_view::npos) {
      number += static_cast<char>('0' + digit);
    } else if (isDash(code) || code == U'⁻') {
      number += '-';
    } else if (code == 'e' || code == 'E') {
      number += 'e';
    } else if (code == U'×' || code == 'x' || code == 'X') {
      number += 'e';
      typed.remove_prefix(typed.find("10") + 2);
    }
  }
  return number;
}

} // namespace intrados::syntax
