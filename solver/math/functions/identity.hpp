#pragma once

#include "solver/math/value.hpp"

namespace intrados::inline algebra {

/// Sees through the relations between functions of symbols that the normal form leaves alone:
/// sin β beside sin(β/2), or atan(2t/(1 − t²)) beside atan t.
bool isIdenticallyZero(const Value& value);

/// Writes sin 2u and cos 2u in terms of u wherever the sine or cosine of u occurs too.
Value withCommonAngles(const Value& value);

} // namespace intrados::inline algebra
