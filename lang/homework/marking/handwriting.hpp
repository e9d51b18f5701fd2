#pragma once

#include "lang/homework/marking/attempt.hpp"

namespace intrados::homework {

/// An answer as the language would have it.
struct Respelled {
  std::string value;
  std::string unit;
};

/// Reads what students write and the language does not: `M = -4000`, `4000 hogging`, `26°34'`,
/// `MNm`, and products with no sign, as in `wl²/16h`.
std::variant<Respelled, Unusable> respelled(Typed typed, const lower::Result& result,
                                            std::span<const Quantity> symbols);

} // namespace intrados::homework
