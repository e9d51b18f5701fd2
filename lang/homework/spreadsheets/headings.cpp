#include "lang/homework/spreadsheets/headings.hpp"

#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/syntax/words.hpp"

#include <algorithm>

namespace intrados::homework {
namespace {

constexpr std::string_view everyDigit = "0123456789";

/// A Canvas quiz puts its own number before each question, and may leave the paragraph's tags in.
std::string withoutQuizNumber(std::string_view heading) {
  constexpr std::size_t fewestDigits = 3;
  const std::size_t end = heading.find_first_not_of(everyDigit);
  if (end != std::string_view::npos && end >= fewestDigits && heading[end] == ':') {
    heading.remove_prefix(end + 1);
  }
  return tidied(replaceAll(replaceAll(heading, "<p>", ""), "</p>", " "));
}

} // namespace

std::string headingKey(std::string_view heading) {
  std::string key = lettersAndDigits(unaccented(heading), "");
  for (const std::string_view opening : {"please", "enter", "whatis", "your"}) {
    key.erase(0, key.starts_with(opening) ? opening.size() : 0);
  }
  return key;
}

Headings::Headings(const char* spellings) {
  for (std::string_view rest = spellings; !rest.empty();) {
    const std::string_view spelling = rest.substr(0, rest.find('|'));
    rest.remove_prefix(std::min(spelling.size() + 1, rest.size()));
    if (!has(spelling)) {
      keys_.push_back(headingKey(spelling));
    }
  }
}

bool Headings::has(std::string_view heading) const {
  return std::ranges::count(keys_, headingKey(heading)) > 0;
}

AnswerHeading::AnswerHeading(std::string_view heading)
    : rest(withoutQuizNumber(withPlainDigits(heading))) {
  static const Headings openings =
      // Everyday words that a lecturer may type.
      "problem|question|p|q|problema|pregunta|aufgabe|frage|problème|exercice|questão|domanda|"
      "問題|问题|問|"
      // Moodle.
      "pergunta|题目|試題";
  const std::size_t digit = rest.find_first_of(everyDigit);
  const std::size_t end = rest.find_first_not_of(everyDigit, digit);
  const std::string opening = rest.substr(0, digit);
  if (end != std::string::npos && end - digit < 6 &&
      (headingKey(opening).empty() || openings.has(opening))) {
    problem = std::stoul(rest.substr(digit, end - digit)) - 1;
    rest.erase(0, rest.find_first_not_of(" .:)-_,", end));
  }
}

bool AnswerHeading::namesResult() const {
  const std::string name = syntax::plainName(rest.substr(0, syntax::nameLength(rest)));
  return problem && !name.empty() &&
         (syntax::isOneLetter(name) || syntax::builtinNamed(name) != syntax::Word::None ||
          name.find('_') == 1);
}

} // namespace intrados::homework
