#include "lang/report/figures/scene/text_metrics.hpp"

#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/typeset/output/unicode.hpp"

#include <array>

namespace intrados::report::drawing {
namespace {

// Widths are in ems: for each class, the wider of Computer Modern and DejaVu Serif, which is the
// widest font that a browser is likely to fall back on.

constexpr double asciiWidth(char letter) {
  const auto among = [letter](std::string_view set) { return set.find(letter) != set.npos; };
  if (among(" .il")) {
    return 0.33;
  }
  if (among("(),t|'")) {
    return 0.42;
  }
  if (among("/rs")) {
    return 0.52;
  }
  if (among("MW")) {
    return 1.09;
  }
  if (among("mw%")) {
    return 0.95;
  }
  if (among("HNUXKYGODQ")) {
    return 0.92;
  }
  return among("=+<>^") || (letter >= 'A' && letter <= 'Z') ? 0.84 : 0.645;
}

constexpr auto asciiWidths = [] {
  std::array<double, 128> widths{};
  for (std::size_t code = 0; code < widths.size(); ++code) {
    widths.at(code) = asciiWidth(static_cast<char>(code));
  }
  return widths;
}();

double characterWidth(std::string_view character) {
  if (character.size() == 1) {
    return asciiWidths.at(static_cast<unsigned char>(character.front()) % asciiWidths.size());
  }
  const auto among = [character](std::string_view set) { return set.find(character) != set.npos; };
  if (among("°′²³⁴\u2009\u00a0\u202f")) {
    return 0.5;
  }
  if (among("·αβγδεθλπρστ")) {
    return 0.73;
  }
  // Beyond Greek and the mathematical signs lie scripts whose letters are square.
  return character.size() == 2 || character.front() == '\xe2' ? 0.9 : 1.05;
}

double runWidth(std::string_view text) {
  double width = 0;
  while (!text.empty()) {
    width += characterWidth(takeCharacter(text).bytes);
  }
  return width;
}

} // namespace

Vec extentOf(const Math& text) {
  constexpr double scriptSize = 0.76;
  const bool hasRoot = std::ranges::count(text, Math::Kind::RootBegin, &Math::Token::kind) > 0;
  Vec ems{0.05, hasRoot ? 1.5 : 1.25};
  for (const Run& run : toRuns(text)) {
    ems.x += runWidth(run.text) * (run.level == Run::Level::Base ? 1 : scriptSize);
  }
  return ems * Scene::fontSize;
}

} // namespace intrados::report::drawing
