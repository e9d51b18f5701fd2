#pragma once

#include "solver/model/query.hpp"
#include "solver/model/structure.hpp"

namespace intrados {

/// Compares the span, rise, crown, radius or length with the axis traced in plain numbers, and the
/// degree of indeterminacy with the count of restraints. Throws CheckFailed.
void checkDimension(const Structure& structure, Scalar scalar, const Value& found,
                    const Bindings& sample);

/// Likewise the height of a place.
void checkHeight(const Axis& axis, const Station& at, const Value& found, const Bindings& sample);

/// How far the traced axis lies below A at this x.
double tracedDepthAt(const Axis& axis, double x, const Bindings& sample);

} // namespace intrados
