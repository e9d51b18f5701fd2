#pragma once

#include "lang/syntax/diagnostic.hpp"
#include "lang/syntax/words.hpp"

#include <bitset>

namespace intrados::syntax {

using WordSet = std::bitset<static_cast<std::size_t>(Word::None)>;

/// What the grammar needed and did not find.
enum class Wanted : std::uint8_t {
  Statement,
  Keyword,
  Value,
  Name,
  Text,
  Point,
  Equals,
  Dimension,
  ClosingBracket,
  ClosingQuote,
  End,
  LessNesting,
};

/// Where and why a parse stopped.
struct ParseError {
  /// All that was being parsed.
  Span whole;
  std::size_t offset = 0;
  Wanted wanted = Wanted::End;
  Word statement = Word::None;
  /// The keywords that could have stood there.
  WordSet offered;
};

/// Guesses what was meant, and says how to write it.
Diagnostic explain(const ParseError& parseError);

} // namespace intrados::syntax
