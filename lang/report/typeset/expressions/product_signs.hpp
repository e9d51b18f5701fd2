#pragma once

#include "lang/report/typeset/expressions/layout.hpp"

namespace intrados::report {

/// Whether a factor stands in brackets, in every format.
bool isBracketedFactor(const Expression& factor);

inline bool isTrigonometric(Function function) {
  return function == Function::Sin || function == Function::Cos || function == Function::Tan;
}

/// A sine, cosine or tangent to a whole power, which is set as sin² θ.
bool isRaisedFunction(const Expression& expression);

/// What joins two neighbouring factors: nothing wherever books write nothing and it cannot be
/// misread, × between numbers, and otherwise a dot.
Math::Kind productSign(const Expression& left, const Expression& right, Products products);

} // namespace intrados::report
