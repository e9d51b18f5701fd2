#include "lang/syntax/text/quotes.hpp"

#include "lang/syntax/text/characters.hpp"

namespace intrados::syntax {

std::optional<std::size_t> quotedLength(std::string_view line) {
  constexpr std::u32string_view doubles = U"\"“”„«»″";
  constexpr std::u32string_view singles = U"'‘’";
  const Character opening = firstCharacter(line);
  const auto isIn = [](std::u32string_view quotes, Character character) {
    return quotes.find(character.code) != std::u32string_view::npos;
  };
  const std::u32string_view quotes = isIn(doubles, opening) ? doubles : singles;
  if (!isIn(quotes, opening)) {
    return 0;
  }
  // In "the "big" #1 arch" the quote before `#` closes the inner pair, and starts no comment.
  std::optional<std::size_t> unpaired;
  bool insidePair = false;
  std::size_t length = opening.length;
  for (Character next = firstCharacter(line.substr(length)); next.length > 0;
       next = firstCharacter(line.substr(length))) {
    length += next.length;
    if (!isIn(quotes, next)) {
      continue;
    }
    const std::string_view rest = line.substr(length + blanksLength(line.substr(length)));
    if (rest.empty() || rest.front() == '#') {
      if (!insidePair) {
        return length;
      }
      unpaired = unpaired.value_or(length);
    }
    insidePair = !insidePair;
  }
  return unpaired;
}

} // namespace intrados::syntax
