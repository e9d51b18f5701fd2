#pragma once

#include "lang/syntax/words.hpp"

#include <vector>

namespace intrados::service {

struct WordHelp {
  syntax::Word word = syntax::Word::None;
  std::string_view meaning;
  /// Of a statement: the keywords that may stand in it.
  std::vector<syntax::Word> keywords;
  /// Of a result that takes an argument: how it is asked for.
  std::string_view call;
};

/// Null for a word that explains itself, such as `from` or `sqrt`.
const WordHelp* helpOn(syntax::Word word);

} // namespace intrados::service
