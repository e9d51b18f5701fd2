#include "solver/math/integrals/elementary.hpp"

#include "solver/math/algebra/separation.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/functions/identity.hpp"

#include <array>

namespace intrados {
namespace {

/// Integrates tⁿ·sinᵖ kt·cosᵠ kt by parts, with q at most 1.
class ReductionFormulas {
public:
  ReductionFormulas(Value variable, const Value& angle)
      : t_(std::move(variable)), rate_(derivative(angle, t_)),
        sine_(valueOf(makeAtom(AtomKind::Sin, {angle}))),
        cosine_(valueOf(makeAtom(AtomKind::Cos, {angle}))) {}

  [[nodiscard]] bool isUniform() const { return !rate_.dependsOn(t_); }

  Value of(int n, int p, int q) {
    const std::array key{n, p, q};
    if (const auto found = known_.find(key); found != known_.end()) {
      return found->second;
    }
    return known_[key] = byParts(n, p, q);
  }

private:
  Value byParts(int n, int p, int q) {
    const auto lowered = [&](int sines, int cosines) {
      return n == 0 ? Value() : n * of(n - 1, sines, cosines);
    };
    if (q == 1) {
      return (pow(t_, n) * pow(sine_, p + 1) - lowered(p + 1, 0)) / ((p + 1) * rate_);
    }
    if (p == 0) {
      return pow(t_, n + 1) / (n + 1);
    }
    const Value rest = p == 1 ? Value() : (p - 1) * of(n, p - 2, 0);
    return ((lowered(p - 1, 1) - pow(t_, n) * pow(sine_, p - 1) * cosine_) / rate_ + rest) / p;
  }

  Value t_;
  Value rate_;
  Value sine_;
  Value cosine_;
  std::map<std::array<int, 3>, Value> known_;
};

Value integralOfPolynomial(const Fraction& integrand, const Atom& unknown) {
  const int unit = unknown->unitExponent();
  std::vector<Term> terms;
  terms.reserve(integrand.numerator().size());
  for (const Term& term : integrand.numerator().terms) {
    const int exponent = term.monomial.exponentOf(unknown) + unit;
    terms.push_back({term.coefficient * Number::ratio(unit, exponent),
                     term.monomial.withExponent(unknown, exponent)});
  }
  return valueOf(Polynomial::collect(std::move(terms)), integrand.denominator());
}

std::optional<Value> integralWithSines(const Fraction& integrand, const Value& variable) {
  const Atom unknown = bareAtom(variable);
  const auto holdsVariable = [&](const Atom& atom) { return atomDependsOn(atom, unknown); };
  std::map<Value, ReductionFormulas, ByStructure> byAngle;
  Value sum;
  for (const auto& [monomial, coefficient] : separate(integrand.numerator(), holdsVariable)) {
    int sines = 0;
    int cosines = 0;
    std::optional<Value> angle;
    for (const auto& [atom, exponent] : monomial.withExponent(unknown, 0).powers) {
      if (!atom->isCircular() || (angle && compareStructure(*angle, atom->argument()) != 0)) {
        return std::nullopt;
      }
      angle = atom->argument();
      (atom->kind == AtomKind::Sin ? sines : cosines) = exponent;
    }
    const Value key = angle.value_or(variable);
    ReductionFormulas& formulas = byAngle.try_emplace(key, variable, key).first->second;
    const int power = monomial.exponentOf(unknown);
    if (!formulas.isUniform() || power % unknown->unitExponent() != 0) {
      return std::nullopt;
    }
    sum += valueOf(coefficient) * formulas.of(power / unknown->unitExponent(), sines, cosines);
  }
  return sum / valueOf(integrand.denominator());
}

} // namespace

std::optional<Value> elementaryAntiderivative(const Value& integrand, const Value& variable) {
  const Atom unknown = bareAtom(variable);
  const Fraction fraction(integrand);
  if (!atomsWith(fraction.denominator(), unknown).empty()) {
    return std::nullopt;
  }
  const std::vector<Atom> atoms = atomsWith(fraction.numerator(), unknown);
  if (atoms.empty() || (atoms.size() == 1 && sameAtom(atoms.front(), unknown))) {
    return integrand.isZero() ? integrand : integralOfPolynomial(fraction, unknown);
  }
  if (auto direct = integralWithSines(fraction, variable)) {
    return direct;
  }
  return integralWithSines(Fraction(withCommonAngles(integrand)), variable);
}

} // namespace intrados
