#pragma once

#include "lang/syntax/words.hpp"
#include "solver/math/names/name.hpp"

#include <string>

namespace intrados::check {

/// What a `letter` statement gives to one quantity.
struct CourseLetter {
  std::string letter;
  /// A role, at every place; or a role at one place, as V_A is.
  Name meaning;
  /// What the letter asks for in an expression, if anything.
  syntax::Word asks = syntax::Word::None;
};

} // namespace intrados::check
