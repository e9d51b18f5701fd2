#include "lang/syntax/text/encoding.hpp"
#include "tests/language/helpers.hpp"

namespace intrados::testing {
namespace {

using syntax::decodeText;

constexpr std::u16string_view savedProblem = u"problem “Müller’s arch”\n"
                                             u"arch three–hinged parabolic\n"
                                             u"span 1.6\u00A0×\u00A010^1\u00A0m\n"
                                             u"rise 6 m² · sin(30°)/m\n"
                                             u"load uniform 25 kN/m on left half\n"
                                             u"find H\n";

std::string savedAsUtf16(std::u16string_view text, bool bigEndian) {
  std::string bytes;
  for (const char16_t unit : text) {
    const auto low = static_cast<char>(unit & 0xFFU);
    const auto high = static_cast<char>(unit >> 8U);
    bytes += bigEndian ? std::string{high, low} : std::string{low, high};
  }
  return bytes;
}

std::string savedAsWindows(std::u16string_view text) {
  const std::map<char16_t, char> extras{
      {u'“', '\x93'}, {u'”', '\x94'}, {u'’', '\x92'}, {u'–', '\x96'}};
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += extras.contains(unit) ? extras.at(unit) : static_cast<char>(unit);
  }
  return bytes;
}

std::string savedAsUtf8(std::u16string_view text) {
  std::string bytes;
  for (const unsigned unit : text) {
    const auto tail = [&](unsigned shift) {
      return static_cast<char>(0x80U | ((unit >> shift) & 0x3FU));
    };
    if (unit < 0x80) {
      bytes += static_cast<char>(unit);
    } else if (unit < 0x800) {
      bytes += {static_cast<char>(0xC0U | (unit >> 6U)), tail(0)};
    } else {
      bytes += {static_cast<char>(0xE0U | (unit >> 12U)), tail(6), tail(0)};
    }
  }
  return bytes;
}

std::u16string withLineEnds(std::u16string_view ending, bool onLastLine) {
  std::u16string text;
  for (const char16_t unit : savedProblem.substr(0, savedProblem.size() - (onLastLine ? 0 : 1))) {
    text += unit == u'\n' ? std::u16string(ending) : std::u16string(1, unit);
  }
  return text;
}

TEST_CASE("a problem gives the same result however it was saved") {
  for (const std::u16string_view ending : {u"\n", u"\r\n", u"\r"}) {
    for (const bool onLastLine : {true, false}) {
      const std::u16string text = withLineEnds(ending, onLastLine);
      const std::u16string marked = u"\uFEFF" + text;
      for (const std::string& bytes :
           {savedAsUtf8(text), savedAsUtf8(marked), savedAsUtf16(text, false),
            savedAsUtf16(text, true), savedAsUtf16(marked, false), savedAsUtf16(marked, true),
            savedAsWindows(text)}) {
        const lower::SolvedProblem solved = solvedText(bytes);
        CHECK(solved.title == "Müller’s arch");
        CHECK(solved.results.at(0).number == Value::ratio(400, 3));
      }
    }
  }
}

TEST_CASE("UTF-16 joins surrogates, and replaces a lone one") {
  CHECK(decodeText(savedAsUtf16(u"\uFEFF𝐿 = 1", false)).text == "𝐿 = 1");
  CHECK(decodeText(std::string("\xFF\xFE\x00\xD8x\x00", 6)).text == "\uFFFDx");
}

TEST_CASE("a stray Windows byte does not spoil a UTF-8 file") {
  const syntax::DecodedText decoded = decodeText("α θ 30\xB0");
  CHECK(decoded.text == "α θ 30°");
  CHECK(decoded.encoding == syntax::Encoding::Utf8);
}

TEST_CASE("files that are not text are named for what they are") {
  CHECK(mentions(errorsOf(loadText("PK\x03\x04 word/document.xml")), "Word"));
  CHECK(mentions(errorsOf(loadText("%PDF-1.7")), "PDF"));
  CHECK(mentions(errorsOf(loadText("{\\rtf1 arch}")), "Rich Text"));
  CHECK(mentions(errorsOf(loadText(bareArch + '\0' + bareArch)),
                 "test.arch:1:1: error: this file is not plain text"));
}

TEST_CASE("an empty file says what it lacks") {
  CHECK(mentions(errorsOf(loadText("")), "test.arch:1:1: error: there is no `arch`"));
  CHECK(loadText("let w = 2 kN/m\n").isLibrary);
  CHECK_FALSE(loadText("find H\n").isLibrary);
}

} // namespace
} // namespace intrados::testing
