#pragma once

#include "solver/derivation/derivation.hpp"

#include <span>

namespace intrados::lower {

/// A problem with unknown data is worked twice: in letters, then with the values found, which
/// `sample` holds. Of a step that was shown in letters, only what now has another value is kept.
std::vector<Step> withoutRetracing(std::vector<Step> steps, std::span<const Step> inLetters,
                                   const Bindings& sample);

} // namespace intrados::lower
