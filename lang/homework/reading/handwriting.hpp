#pragma once

#include "lang/homework/reading/attempt.hpp"

namespace intrados::homework {

/// An answer as the language would have it.
struct Spelling {
  std::string value;
  std::string unit;

  friend bool operator==(const Spelling&, const Spelling&) = default;
};

/// Reads what students write and the language does not: `M = -4000`, `4000 hogging`, `26°34'`,
/// `400/3 KN` and `wl²/16h`. Where that can be meant in several ways, the likeliest is first. There
/// is none if it names a direction that does not describe the result.
std::vector<Spelling> spellingsOf(Typed typed, const lower::Result& result,
                                  const lower::SolvedProblem& solved);

/// The value without the words round it, as in `about 133 kN (rounded)`; empty if it has none.
std::string withoutRemarks(std::string_view value);

} // namespace intrados::homework
