#include "lang/report/typeset/text.hpp"

#include "lang/report/typeset/output/unicode.hpp"

namespace intrados::report {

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
  // A colon that was to lead to a line leads to no further sentence.
  if (std::string* end = paragraph.empty() ? nullptr : std::get_if<std::string>(&paragraph.back());
      end != nullptr && end->ends_with(':') && !sentence.empty()) {
    end->back() = '.';
  }
  append(paragraph, paragraph.empty() || sentence.empty() ? "" : " ");
  append(paragraph, std::move(sentence));
}

} // namespace intrados::report
