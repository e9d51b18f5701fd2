#include "solver/math/integrals/exponential.hpp"

#include "solver/math/algebra/separation.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/integrals/elementary.hpp"

#include <algorithm>

namespace intrados {
namespace {

bool isExponential(const Atom& atom) {
  return atom->kind == AtomKind::Exp || atom->kind == AtomKind::Sinh ||
         atom->kind == AtomKind::Cosh;
}

/// ∫p·f by parts, for a polynomial p and a function whose second derivative is `ratio` times
/// itself.
Value byParts(const Value& polynomial, const Value& function, const Value& ratio,
              const Value& variable) {
  Value sum;
  Value primitive = function;
  for (Value factor = polynomial; !factor.isZero(); factor = -derivative(factor, variable)) {
    primitive = derivative(primitive, variable) / ratio;
    sum += factor * primitive;
  }
  return sum;
}

std::optional<Value> integralOfProduct(const Value& polynomial, const Value& function,
                                       const Value& variable) {
  if (!function.dependsOn(variable)) {
    return elementaryAntiderivative(polynomial * function, variable);
  }
  const Value ratio = derivative(derivative(function, variable), variable) / function;
  if (ratio.isZero() || ratio.dependsOn(variable) || !coefficientsIn(polynomial, variable)) {
    return std::nullopt;
  }
  return byParts(polynomial, function, ratio, variable);
}

} // namespace

std::optional<Value> exponentialAntiderivative(const Value& integrand, const Value& variable) {
  const Atom unknown = bareAtom(variable);
  const Fraction fraction(integrand);
  const auto grows = [&](const Atom& atom) {
    return isExponential(atom) && atomDependsOn(atom, unknown);
  };
  if (std::ranges::none_of(fraction.atoms(), grows)) {
    return std::nullopt;
  }
  // A falling exponential is kept as a divisor.
  const std::vector<Separated> below = separate(fraction.denominator(), grows);
  if (below.size() != 1) {
    return std::nullopt;
  }
  Value sum;
  for (const auto& [growing, rest] : separate(fraction.numerator(), grows)) {
    const auto part = integralOfProduct(valueOf(rest) / valueOf(below.front().rest),
                                        valueOf(growing) / valueOf(below.front().chosen), variable);
    if (!part) {
      return std::nullopt;
    }
    sum += *part;
  }
  return sum;
}

} // namespace intrados
