#pragma once

#include <string>
#include <string_view>

namespace intrados::homework {

/// `2 1/4` and `2¼` as `(2 + 1/4)`.
std::string withMixedNumbersSummed(std::string_view text);

/// `400/3 kN` and `3/8 wL` with the fraction in brackets, so that it does not divide by what
/// follows it.
std::string withFractionsFirst(std::string_view text);

} // namespace intrados::homework
