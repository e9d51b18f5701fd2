#pragma once

#include "solver/math/value.hpp"

#include <functional>

namespace intrados {

/// The greater of two values. Where that may change with a variable it is (a + b + |a − b|)/2.
Value greaterOf(const Value& first, const Value& second);
Value lesserOf(const Value& first, const Value& second);

/// Each u of which the function holds |u|, and so may have a corner where u vanishes.
std::vector<Value> absoluteArguments(const Value& function);

/// A stretch of a variable, and what a function comes to on it.
struct SmoothPiece {
  Value from;
  Value to;
  Value function;
};

/// Splits a function at its corners, in order, and writes each |u| as u or −u between them.
/// `inVariable` writes a part of the function in terms of `variable` alone.
std::vector<SmoothPiece> smoothPieces(const SmoothPiece& whole, const Value& variable,
                                      const std::function<Value(const Value&)>& inVariable);

} // namespace intrados
