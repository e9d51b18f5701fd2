#include "lang/syntax/words.hpp"

#include "lang/syntax/text/characters.hpp"

#include <algorithm>
#include <array>

namespace intrados::syntax {
namespace {

/// Removes the first of the spellings and returns it.
std::string_view takeSpelling(std::string_view& spellings) {
  const std::string_view first = spellings.substr(0, spellings.find('|'));
  spellings.remove_prefix(std::min(first.size() + 1, spellings.size()));
  return first;
}

bool takesValue(Word word) {
  using enum Word;
  constexpr std::array words{At, From, To, Inclined, Length, Spacing, Step, As, Within, Per, And};
  return std::ranges::count(words, word) > 0;
}

bool startsWithValue(std::string_view text) {
  text = trimmed(text);
  return !text.empty() &&
         std::string_view("#*/^),+").find(text.front()) == std::string_view::npos &&
         !text.starts_with("- ");
}

std::size_t jointLength(std::string_view text) {
  std::size_t length = blanksLength(text);
  const Character next = firstCharacter(text.substr(length));
  if (isDash(next.code) || next.code == '_') {
    length += next.length;
    length += blanksLength(text.substr(length));
  }
  return length;
}

/// Text copied from a PDF has one character for `fi` and one for `fl`.
bool startsWithLigatureOf(std::string_view letters, std::string_view text) {
  return (letters.starts_with("fi") && text.starts_with("ﬁ")) ||
         (letters.starts_with("fl") && text.starts_with("ﬂ"));
}

std::size_t spellingLength(std::string_view spelling, std::string_view text, bool exact) {
  std::size_t length = 0;
  for (std::size_t i = 0; i < spelling.size(); ++i) {
    const char wanted = spelling[i];
    const char found = length < text.size() ? text[length] : '\0';
    if (!exact && (wanted == ' ' || wanted == '-' || wanted == '_')) {
      length += jointLength(text.substr(length));
    } else if (exact ? wanted == found : lowerCase(wanted) == lowerCase(found)) {
      ++length;
    } else if (wanted == 'f' && startsWithLigatureOf(spelling.substr(i), text.substr(length))) {
      length += 3;
      ++i;
    } else {
      return 0;
    }
  }
  const bool runsOn = continuesName(firstCharacter(spelling).code) &&
                      continuesName(firstCharacter(text.substr(length)).code);
  return runsOn ? 0 : length;
}

/// `height` or `EA` with a value after it.
bool startsClauseOfTie(std::string_view text) {
  const auto lengthOfClause = [](std::string_view rest) {
    return std::max(wordLength(Word::Height, rest), wordLength(Word::Stiffness, rest));
  };
  const std::size_t length = lengthOfClause(text);
  const std::string_view rest = trimmed(text.substr(length));
  // In `EA 2 EA height 1 m` the second `EA` is a name; in `height h/4 EA EA` it is the third word.
  const bool nextIsClause =
      wordLength(Word::Height, rest) > 0 && wordLength(Word::Stiffness, text) > 0;
  return length > 0 && startsWithValue(rest) && !nextIsClause;
}

} // namespace

std::size_t wordLength(Word word, std::string_view text) {
  const WordEntry& entry = entryOf(word);
  std::size_t longest = 0;
  if (text.empty() || (entry.initials & initialBit(text.front())) == 0) {
    return longest;
  }
  // A line that starts with `h` is about a rise, and not about the statement `H`.
  const bool mindsCase = entry.role == Role::Letter || word == Word::Pull;
  for (std::string_view rest = entry.spellings; !rest.empty();) {
    longest = std::max(longest, spellingLength(takeSpelling(rest), text, mindsCase));
  }
  return longest;
}

std::pair<Word, std::size_t> longestWord(std::string_view text, std::initializer_list<Role> roles) {
  std::pair<Word, std::size_t> best{Word::None, 0};
  for (const WordEntry& entry : wordTable()) {
    if (std::ranges::count(roles, entry.role) > 0) {
      if (const std::size_t length = wordLength(entry.word, text); length > best.second) {
        best = {entry.word, length};
      }
    }
  }
  return best;
}

Word statementOf(std::string_view line) {
  return longestWord(trimmed(line), {Role::Statement}).first;
}

bool declaresNames(Word statement) {
  return statement == Word::Let || statement == Word::Symbol || statement == Word::Unknown ||
         statement == Word::Unit;
}

bool startsWithConnective(std::string_view text) {
  // No connective is one letter long, which spares the search for most units and symbols.
  return nameLength(text) > 1 && std::ranges::any_of(wordTable(), [&](const WordEntry& entry) {
           const std::size_t length =
               entry.role == Role::Connective ? wordLength(entry.word, text) : 0;
           return length > 0 &&
                  !(takesValue(entry.word) && text.front() != lowerCase(text.front()) &&
                    !startsWithValue(text.substr(length)));
         });
}

bool startsOwnClause(Word statement, std::string_view text) {
  using enum Word;
  if (statement == Tie) {
    return startsClauseOfTie(text);
  }
  constexpr auto ownClauses = std::to_array<std::pair<Word, Word>>({{Level, Above},
                                                                    {Level, Below},
                                                                    {Support, Vertical},
                                                                    {Support, Horizontal},
                                                                    {Support, Rotational},
                                                                    {Rib, By},
                                                                    {Rib, NoTension},
                                                                    {Load, SquareToAxis},
                                                                    {Backstay, Pulley},
                                                                    {Backstay, Saddle}});
  return std::ranges::any_of(ownClauses, [&](const auto& own) {
    const std::size_t length = own.first == statement ? wordLength(own.second, text) : 0;
    // In `load point 2 normal at 5 m` it is a name.
    const std::string_view rest = trimmed(text.substr(length));
    return length > 0 && (statement != Load || rest.empty() || rest.starts_with('#'));
  });
}

Word builtinNamed(std::string_view name) {
  if (name == "E" || name == "I") {
    return name == "E" ? Word::Modulus : Word::SecondMoment;
  }
  const std::uint32_t initial = name.empty() ? 0 : initialBit(name.front());
  for (const WordEntry& entry : wordTable()) {
    const bool isName =
        entry.role == Role::Letter || entry.role == Role::Result || entry.role == Role::Function;
    if (isName && (entry.initials & initial) != 0 && spells(entry.word, name)) {
      return entry.word;
    }
  }
  for (const Word statement : {Word::Hinge, Word::Expansion, Word::Area}) {
    if (spells(statement, name)) {
      return statement;
    }
  }
  return Word::None;
}

const WordEntry* unitSpelled(std::string_view name) {
  for (const WordEntry& entry : wordTable()) {
    if (entry.word != Word::None || name.empty() ||
        (entry.initials & initialBit(name.front())) == 0) {
      continue;
    }
    std::string_view rest = entry.spellings;
    bool found = takeSpelling(rest) == name;
    while (!found && !rest.empty()) {
      found = std::ranges::equal(takeSpelling(rest), name, {}, lowerCase, lowerCase);
    }
    if (found) {
      return &entry;
    }
  }
  return nullptr;
}

bool isFunction(Word word) {
  const WordEntry& entry = entryOf(word);
  return entry.role == Role::Function ? word != Word::Pi
                                      : entry.role == Role::Result && !entry.example.empty();
}

} // namespace intrados::syntax
