#pragma once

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

} // namespace intrados::service
