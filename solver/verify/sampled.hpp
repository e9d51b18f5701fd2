#pragma once

#include "solver/math/formula.hpp"
#include "solver/math/value.hpp"

namespace intrados {

/// The formula at the sample, with no algebra in symbols on the way.
Value valueAtSample(const Formula& formula, const Bindings& sample);

/// The value at the sample.
inline double sampled(const Value& value, const Bindings& sample) {
  return (value.isNumeric() ? value : valueAtSample(value, sample)).toDouble();
}

} // namespace intrados
