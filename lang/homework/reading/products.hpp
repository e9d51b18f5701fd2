#pragma once

#include "solver/math/quantity.hpp"

#include <span>

namespace intrados::homework {

enum class LetterCase : std::uint8_t {
  AsTyped,
  Any, ///< `KN-M` is kN·m, and `L` is `l` unless the problem has both
};

/// Puts the signs into products of symbols and of units, as in `wl²/16h` and `MNm`.
std::string withProductSigns(std::string_view text, std::span<const Quantity> symbols,
                             LetterCase letters);

} // namespace intrados::homework
