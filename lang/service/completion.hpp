#pragma once

#include "lang/check/check_file.hpp"
#include "lang/service/tokens.hpp"

namespace intrados::service {

struct Completion {
  Token::Kind kind = Token::Kind::Keyword;
  std::string text;
  /// How it is used, as a line of the language.
  std::string example;
  std::string meaning;
  /// Brackets are to follow it, with the cursor inside them.
  bool takesArgument = false;
};

struct Completions {
  /// The word that is being typed, which a completion replaces.
  TextRange range;
  /// All that may stand there, the likeliest first. The editor narrows them by what is typed.
  std::vector<Completion> choices;
};

Completions completionsAt(const Tokens& tokens, TextPosition position);

/// Whether the text before the position is right as it stands. A list that opened unasked would
/// then turn the Enter that ends the line into a choice of a longer word.
bool isFinishedAt(const check::CheckedFile& file, TextPosition position);

} // namespace intrados::service
