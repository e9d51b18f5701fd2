#pragma once

#include "lang/service/tokens.hpp"

#include <optional>

namespace intrados::service {

struct Hover {
  TextRange range;
  /// A sentence, with `code` in backquotes.
  std::string meaning;
  /// A line of the language: an example, or the declaration of a name.
  std::string code;
};

std::optional<Hover> hoverAt(const Tokens& tokens, TextPosition position);

} // namespace intrados::service
