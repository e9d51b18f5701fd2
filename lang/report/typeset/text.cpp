#include "lang/report/typeset/text.hpp"

#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/typeset/letters/square_script.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include <algorithm>
#include <array>

namespace intrados::report {
namespace {

/// The full stop and the colon of Latin and of square scripts.
constexpr auto sentenceEnds =
    std::to_array<std::pair<std::string_view, std::string_view>>({{".", ":"}, {"。", "："}});

} // namespace

void append(Text& text, std::string_view words) {
  if (words.empty()) {
    return;
  }
  if (std::string* last = text.empty() ? nullptr : std::get_if<std::string>(&text.back())) {
    *last += words;
  } else {
    text.emplace_back(std::in_place_type<std::string>, words);
  }
}

void append(Text& text, Math math) {
  if (math.empty()) {
    return;
  }
  // Two pieces of maths with an equals sign between them are one, and stay on one line.
  const std::string* words = text.size() > 1 ? std::get_if<std::string>(&text.back()) : nullptr;
  if (Math* before = words != nullptr && *words == " = " ? std::get_if<Math>(&text[text.size() - 2])
                                                         : nullptr) {
    before->equate(math);
    text.pop_back();
  } else {
    // "2,5, 3" would not read as two numbers.
    if (words != nullptr && *words == ", " && localeInForce().hasDecimalComma() &&
        std::ranges::count(math, Math::Kind::Number, &Math::Token::kind) > 0) {
      text.back() = "; ";
    }
    text.emplace_back(std::move(math));
  }
}

void append(Text& text, Text more) {
  if (text.empty()) {
    text = std::move(more);
    return;
  }
  for (auto& piece : more) {
    std::visit([&](auto& content) { append(text, std::move(content)); }, piece);
  }
}

std::string toUnicode(const Text& text) {
  std::string out;
  for (const auto& piece : text) {
    if (const Math* math = std::get_if<Math>(&piece)) {
      out += toUnicode(*math);
    } else {
      out += std::get<std::string>(piece);
    }
  }
  return out;
}

void addSentence(Text& paragraph, Text sentence) {
  std::string* end = paragraph.empty() ? nullptr : std::get_if<std::string>(&paragraph.back());
  if (end != nullptr && !sentence.empty()) {
    // A colon that was to lead to a line leads to no further sentence.
    for (const auto& [stop, colon] : sentenceEnds) {
      if (end->ends_with(colon)) {
        end->replace(end->size() - colon.size(), colon.size(), stop);
      }
    }
  }
  const bool needsSpace = end == nullptr || !isSquare(lastCode(*end));
  append(paragraph, needsSpace && !paragraph.empty() && !sentence.empty() ? " " : "");
  append(paragraph, std::move(sentence));
}

std::vector<std::string_view> sentencesIn(std::string_view words) {
  constexpr std::string_view squareStop = sentenceEnds.back().first;
  std::vector<std::string_view> sentences;
  while (!words.empty()) {
    const std::size_t spaced = words.find(". ");
    const std::size_t square = words.find(squareStop);
    const std::size_t end =
        square < spaced ? square + squareStop.size() : std::min(spaced, words.size() - 1) + 1;
    sentences.push_back(words.substr(0, end));
    words.remove_prefix(std::min(end + (square < spaced ? 0 : 1), words.size()));
  }
  return sentences;
}

bool endsWithStop(std::string_view sentence) {
  return std::ranges::any_of(sentenceEnds,
                             [&](const auto& end) { return sentence.ends_with(end.first); });
}

bool endsWithColon(std::string_view sentence) {
  return std::ranges::any_of(sentenceEnds,
                             [&](const auto& end) { return sentence.ends_with(end.second); });
}

std::size_t wordCount(std::string_view sentence) {
  std::size_t spaces = 0;
  std::size_t squares = 0;
  while (!sentence.empty()) {
    const char32_t code = takeCharacter(sentence).code;
    spaces += code == U' ' ? 1 : 0;
    squares += isSquareLetter(code) ? 1U : 0U;
  }
  return squares == 0 ? spaces + 1 : (2 * squares / 3) + (spaces / 2);
}

} // namespace intrados::report
