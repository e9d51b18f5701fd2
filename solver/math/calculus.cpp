#include "solver/math/calculus.hpp"

#include "solver/math/algebra/separation.hpp"
#include "solver/math/integrals/quadratic.hpp"
#include "solver/math/integrals/quadrature.hpp"
#include "solver/math/numeric/compiled_function.hpp"
#include "solver/math/numeric/sign_changes.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace intrados {
namespace {

Value derivativeOfAtom(const Atom& atom, const Value& variable) {
  if (atom->parts.empty()) {
    return 1;
  }
  const std::vector<Value>& parts = atom->parts;
  const auto rate = [&](std::size_t part) { return derivative(parts[part], variable); };
  const auto integrandAt = [&](std::size_t limit) {
    const Value pace = rate(limit);
    return pace.isZero() ? pace
                         : pace * substitute(parts[0], Value::variable(atom->name), parts[limit]);
  };
  switch (atom->kind) {
  case AtomKind::Sqrt:
    return rate(0) * valueOf(atom) / (2 * parts[0]);
  case AtomKind::Sin:
    return rate(0) * valueOf(makeAtom(AtomKind::Cos, parts));
  case AtomKind::Cos:
    return -rate(0) * valueOf(makeAtom(AtomKind::Sin, parts));
  case AtomKind::Atan:
    return parts.size() > 1 ? rate(1) / parts[2] : rate(0) / (1 + parts[0] * parts[0]);
  case AtomKind::Ln:
    return rate(0) / parts[0];
  case AtomKind::Sinh:
    return rate(0) * valueOf(makeAtom(AtomKind::Cosh, parts));
  case AtomKind::Cosh:
    return rate(0) * valueOf(makeAtom(AtomKind::Sinh, parts));
  case AtomKind::Exp:
    return rate(0) * valueOf(atom);
  case AtomKind::Power:
    return rate(0) * parts[1] * pow(parts[0], parts[1] - 1) +
           (rate(1).isZero() ? Value() : rate(1) * ln(parts[0]) * valueOf(atom));
  case AtomKind::Integral:
    return integrandAt(2) - integrandAt(1);
  default:
    throw std::logic_error("this kind of atom has no rule here");
  }
}

/// With the other atoms held fixed.
Value partialDerivative(const Polynomial& polynomial, const Atom& atom) {
  const int unit = atom->unitExponent();
  std::vector<Term> terms;
  for (const Term& term : polynomial.terms) {
    if (const int exponent = term.monomial.exponentOf(atom); exponent > 0) {
      terms.push_back({term.coefficient * Number::ratio(exponent, unit),
                       term.monomial.withExponent(atom, exponent - 1)});
    }
  }
  // Only half a power of a symbol has been taken off so far.
  return unit == 1 ? valueOf(Polynomial::collect(std::move(terms)))
                   : valueOf(Polynomial::collect(std::move(terms)),
                             Polynomial::of(1, {.powers = {{atom, 1}}}));
}

Value derivativeOfPolynomial(const Polynomial& polynomial, const Value& variable) {
  Value sum;
  for (const Atom& atom : atomsWith(polynomial, bareAtom(variable))) {
    sum += partialDerivative(polynomial, atom) * derivativeOfAtom(atom, variable);
  }
  return sum;
}

} // namespace

Value derivative(const Value& function, const Value& variable) {
  if (!function.dependsOn(variable)) {
    return {};
  }
  const Fraction fraction(function);
  Value above = derivativeOfPolynomial(fraction.numerator(), variable);
  if (fraction.isPolynomial()) {
    return above;
  }
  const Value denominator = valueOf(fraction.denominator());
  return (above - function * derivativeOfPolynomial(fraction.denominator(), variable)) /
         denominator;
}

std::optional<std::vector<Value>> coefficientsIn(const Value& function, const Value& variable) {
  if (!function.dependsOn(variable)) {
    return std::vector{function};
  }
  const Atom unknown = bareAtom(variable);
  const Fraction fraction(function);
  const std::vector<Atom> atoms = atomsWith(fraction.numerator(), unknown);
  if (atoms.size() != 1 || !sameAtom(atoms.front(), unknown) ||
      !atomsWith(fraction.denominator(), unknown).empty()) {
    return std::nullopt;
  }
  std::vector<Value> coefficients;
  int exponent = 0;
  for (Polynomial& coefficient : fraction.numerator().byPowerOf(unknown)) {
    if (exponent++ % unknown->unitExponent() == 0) {
      coefficients.push_back(valueOf(std::move(coefficient), fraction.denominator()));
    } else if (!coefficient.isZero()) {
      return std::nullopt;
    }
  }
  return coefficients;
}

Value integrate(const Value& integrand, const Value& variable, const Value& from, const Value& to) {
  if (const auto primitive = antiderivative(integrand, variable)) {
    return substitute(*primitive, variable, to) - substitute(*primitive, variable, from);
  }
  return quadrature(integrand, variable, from, to);
}

Value denominatorOf(const Value& value) { return valueOf(Fraction(value).denominator()); }

Value numeratorOf(const Value& value) { return valueOf(Fraction(value).numerator()); }

bool hasOpenIntegral(const Value& value) { return contentsOf(value).integrals; }

std::optional<double> whereRootFails(const Value& function, const Value& variable, double from,
                                     double to) {
  for (const Atom& atom : Fraction(function).atoms()) {
    if (atom->parts.empty() || !atom->contents.variables || atom->contents.symbols ||
        atom->contents.integrals) {
      continue;
    }
    if (const auto inner = whereRootFails(atom->argument(), variable, from, to)) {
      return inner;
    }
    if (atom->kind != AtomKind::Sqrt && atom->kind != AtomKind::Power) {
      continue;
    }
    const CompiledFunction radicand(atom->argument(), variable);
    const RealFunction margin = [&](double at) {
      const CompiledFunction::Estimate estimate = radicand.estimate(at);
      return estimate.value + 1e-9 * estimate.size;
    };
    std::vector<double> breaks = signChanges(margin, from, to);
    breaks.push_back(to);
    for (double start = from; const double end : breaks) {
      if (const double middle = (std::exchange(start, end) + end) / 2; margin(middle) < 0) {
        return middle;
      }
    }
  }
  return std::nullopt;
}

} // namespace intrados
