#pragma once

#include "solver/math/value.hpp"

namespace intrados {

/// The value at the sample.
inline double sampled(const Value& value, const Bindings& sample) {
  return (value.isNumeric() ? value : substitute(value, sample)).toDouble();
}

} // namespace intrados
