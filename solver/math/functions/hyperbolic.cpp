#include "solver/math/functions/hyperbolic.hpp"

#include "solver/math/algebra/evaluation.hpp"
#include "solver/math/algebra/radicals.hpp"
#include "solver/math/functions/powers.hpp"
#include "solver/math/functions/rounded.hpp"
#include "solver/math/limits.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/number/number_functions.hpp"
#include "solver/math/order.hpp"

#include <cmath>

namespace intrados {
namespace {

/// cosh u, or sinh u. Each is kept whole, as a catenary is written, and not as two exponentials.
Value hyperbolic(AtomKind kind, const Value& value) {
  const bool even = kind == AtomKind::Cosh;
  const Value argument = fitForArgument(value);
  if (auto rounded = even ? mapRounded(argument, std::cosh, mpfr_cosh)
                          : mapRounded(argument, std::sinh, mpfr_sinh)) {
    return *rounded;
  }
  if (argument.isZero()) {
    return even ? 1 : 0;
  }
  if (Fraction(argument).numerator().leading().sign() < 0) {
    return hyperbolic(kind, -argument) * (even ? 1 : -1);
  }
  if (const Atom atom = bareAtom(argument); atom && atom->kind == AtomKind::Ln) {
    return (atom->argument() + (even ? 1 : -1) / atom->argument()) / 2;
  }
  if (argument.isNumeric() &&
      std::abs(argument.toDouble()) / std::log(10.0) > limits::decimalExponent) {
    throw MathError(MathError::Kind::NumberTooLarge);
  }
  return valueOf(makeAtom(kind, {argument}));
}

} // namespace

Value sinh(const Value& value) { return hyperbolic(AtomKind::Sinh, value); }
Value cosh(const Value& value) { return hyperbolic(AtomKind::Cosh, value); }
Value tanh(const Value& value) { return sinh(value) / cosh(value); }

Value asinh(const Value& value) {
  if (auto rounded = mapRounded(value, std::asinh, mpfr_asinh)) {
    return *rounded;
  }
  return ln(value + sqrt(value * value + 1));
}

Value acosh(const Value& value) {
  if (!value.hasVariables() && knownSign(value - 1) == -1) {
    throw MathError(MathError::Kind::OutsideDomain, value);
  }
  if (auto rounded = mapRounded(value, std::acosh, mpfr_acosh)) {
    return *rounded;
  }
  return ln(value + sqrt(value * value - 1));
}

} // namespace intrados
