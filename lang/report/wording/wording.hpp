#pragma once

#include "solver/derivation/remark.hpp"

#include <span>

namespace intrados::report {

/// The words for one of the solver's phrases.
///
/// `{0}` stands for the remark's first detail. A quantity reads "L = 16 m", or only its value where
/// it has no name or is that very symbol; `{0:name}` and `{0:value}` take one half; `{0:code}` is
/// the value as it would be typed in a problem file. `$V_A·x$` is inline maths, in which each
/// identifier is set as a Name. A line end at the start opens a new paragraph.
struct Wording {
  std::string_view key;
  std::string_view text;
  /// For a refusal, the fix.
  std::string_view hint = {};
};

/// Throws std::logic_error for a phrase that has no words.
const Wording& wordingOf(Phrase phrase);

std::span<const Wording> allWording();

} // namespace intrados::report
