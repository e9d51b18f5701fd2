#include "solver/math/integrals/quadratic.hpp"

// The integrals along a parabola: those with a quadratic under a root or in the denominator.

#include "solver/math/algebra/radicals.hpp"
#include "solver/math/algebra/separation.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/integrals/elementary.hpp"
#include "solver/math/integrals/exponential.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/order.hpp"

#include <algorithm>

namespace intrados {
namespace {

using RisingCoefficients = std::vector<Value>;

/// Of a polynomial, or of a polynomial over a quadratic with no real root.
std::optional<Value> integralOfRational(const Value& integrand, const Value& x) {
  if (auto elementary = elementaryAntiderivative(integrand, x)) {
    return elementary;
  }
  const Fraction fraction(integrand);
  const Value quadratic = valueOf(fraction.denominator());
  auto above = coefficientsIn(valueOf(fraction.numerator()), x);
  const auto below = coefficientsIn(quadratic, x);
  if (!above || !below || below->size() != 3) {
    return std::nullopt;
  }
  const Value& a = (*below)[2];
  const Value& b = (*below)[1];
  const Value gap = 4 * a * (*below)[0] - b * b;
  if (knownSign(gap) != 1) {
    return std::nullopt;
  }
  RisingCoefficients& rest = *above;
  rest.resize(std::max<std::size_t>(rest.size(), 2));
  Value sum;
  for (std::size_t n = rest.size() - 1; n >= 2; --n) {
    const Value quotient = rest[n] / a;
    rest[n - 1] -= quotient * b;
    rest[n - 2] -= quotient * (*below)[0];
    sum += quotient * pow(x, n - 1) / (n - 1);
  }
  const Value slope = (2 * a * x + b) / sqrt(gap);
  return sum + rest[1] / (2 * a) * ln(1 + slope * slope) +
         (2 * rest[0] - rest[1] * b / a) / sqrt(gap) * atan(slope);
}

/// ∫ dx/√(ax² + bx + c), written with a pure number inside the function.
std::optional<Value> integralOfReciprocalRoot(const RisingCoefficients& q, const Value& root,
                                              const Value& x) {
  const Value gap = 4 * q[2] * q[0] - q[1] * q[1];
  const Value slope = 2 * q[2] * x + q[1];
  const auto opening = knownSign(q[2]);
  if (opening == 1 && knownSign(gap) == 1) {
    return ln((slope + 2 * sqrt(q[2]) * root) / sqrt(gap)) / sqrt(q[2]);
  }
  if (opening == -1 && knownSign(gap) == -1) {
    return asin(-slope / sqrt(-gap)) / sqrt(-q[2]);
  }
  return std::nullopt;
}

/// ∫ p/√q = s·√q + λ∫ dx/√q, since (xᵏ√q)′ = (k·xᵏ⁻¹q + xᵏq′/2)/√q.
std::optional<Value> integralOverRoot(RisingCoefficients p, const Atom& root, const Value& x) {
  auto radicand = coefficientsIn(root->argument(), x);
  if (!radicand || radicand->size() > 3) {
    return std::nullopt;
  }
  const RisingCoefficients& q = *radicand;
  const std::size_t shift = q.size() - 2;
  Value factor;
  for (std::size_t n = p.size(); n-- > shift;) {
    const std::size_t k = n - shift;
    const auto weight = [&](std::size_t j) { return q[j] * (2 * k + j) / 2; };
    const Value coefficient = p[n] / weight(shift + 1);
    factor += coefficient * pow(x, k);
    for (std::size_t j = k == 0 ? 1 : 0; j <= shift; ++j) {
      p[k + j - 1] -= coefficient * weight(j);
    }
  }
  if (shift == 0 || p[0].isZero()) {
    return factor * valueOf(root);
  }
  const auto rest = integralOfReciprocalRoot(q, valueOf(root), x);
  return rest ? std::optional(factor * valueOf(root) + p[0] * *rest) : std::nullopt;
}

std::optional<Value> integralWithQuadratic(const Value& integrand, const Value& x) {
  const Fraction fraction(integrand);
  const std::vector<Atom> atoms = atomsWith(fraction.numerator(), bareAtom(x));
  if (atoms.empty() || atoms.back()->kind != AtomKind::Sqrt) {
    return integralOfRational(integrand, x);
  }
  const Atom& root = atoms.back();
  const RootSplit split = splitAt(fraction.numerator(), root);
  const auto over =
      coefficientsIn(valueOf(split.multiplier * root->square, fraction.denominator()), x);
  const auto radical = over ? integralOverRoot(*over, root, x) : std::nullopt;
  const auto plain =
      radical ? integralOfRational(valueOf(split.plain, fraction.denominator()), x) : std::nullopt;
  return plain && radical ? std::optional(*plain + *radical) : std::nullopt;
}

} // namespace

std::optional<Value> antiderivative(const Value& integrand, const Value& variable) {
  if (auto elementary = elementaryAntiderivative(integrand, variable)) {
    return elementary;
  }
  if (auto exponential = exponentialAntiderivative(integrand, variable)) {
    return exponential;
  }
  try {
    return integralWithQuadratic(integrand, variable);
  } catch (const MathError& error) {
    if (error.kind() != MathError::Kind::UnknownSign) {
      throw;
    }
    return std::nullopt;
  }
}

} // namespace intrados
