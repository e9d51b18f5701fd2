#pragma once

#include "solver/math/roots/closed_forms.hpp"

namespace intrados::inline algebra {

/// Of a·sin + b·cos + c, or of a polynomial in the sine alone or the cosine alone.
std::optional<std::vector<Formula>> trigonometricRoots(const Value& factor, const Value& variable,
                                                       const Value& from, const Value& to);

} // namespace intrados::inline algebra
