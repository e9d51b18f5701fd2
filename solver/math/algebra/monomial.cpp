#include "solver/math/algebra/monomial.hpp"

#include "solver/math/algebra/atom.hpp"
#include "solver/math/limits.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>
#include <numeric>

namespace intrados::inline algebra {
namespace {

std::size_t unknownCount(const Monomial& monomial) {
  std::size_t count = monomial.powers.size();
  while (count > 0 && monomial.powers[count - 1].atom->isNumeric()) {
    --count;
  }
  return count;
}

} // namespace

int Monomial::exponentOf(const Atom& atom) const {
  for (const AtomPower& power : powers) {
    if (sameAtom(power.atom, atom)) {
      return power.exponent;
    }
  }
  return 0;
}

Monomial Monomial::withExponent(const Atom& atom, int exponent) const {
  Monomial result = *this;
  std::erase_if(result.powers, [&](const AtomPower& power) { return sameAtom(power.atom, atom); });
  if (exponent != 0) {
    result.powers = mergedPowers(result, {.powers = {{atom, exponent}}});
  }
  return result;
}

Monomial Monomial::unknownPart() const {
  return {1, {powers.begin(), powers.begin() + static_cast<std::ptrdiff_t>(unknownCount(*this))}};
}

Monomial Monomial::numericPart() const {
  return {radicand,
          {powers.begin() + static_cast<std::ptrdiff_t>(unknownCount(*this)), powers.end()}};
}

int compareMonomials(const Monomial& left, const Monomial& right) {
  const std::size_t shared = std::min(left.powers.size(), right.powers.size());
  for (std::size_t i = 0; i < shared; ++i) {
    const AtomPower& first = left.powers[i];
    const AtomPower& second = right.powers[i];
    if (const int order = compareAtoms(first.atom, second.atom); order != 0) {
      return order;
    }
    if (first.exponent != second.exponent) {
      return first.exponent > second.exponent ? -1 : 1;
    }
  }
  if (left.powers.size() != right.powers.size()) {
    return left.powers.size() > shared ? -1 : 1;
  }
  return (left.radicand < right.radicand ? 1 : 0) - (left.radicand > right.radicand ? 1 : 0);
}

bool sameUnknownPart(const Monomial& left, const Monomial& right) {
  const std::size_t count = unknownCount(left);
  if (count != unknownCount(right)) {
    return false;
  }
  for (std::size_t i = 0; i < count; ++i) {
    if (left.powers[i].exponent != right.powers[i].exponent ||
        !sameAtom(left.powers[i].atom, right.powers[i].atom)) {
      return false;
    }
  }
  return true;
}

std::vector<AtomPower> mergedPowers(const Monomial& left, const Monomial& right) {
  if (left.powers.empty() || right.powers.empty()) {
    return left.powers.empty() ? right.powers : left.powers;
  }
  std::vector<AtomPower> merged;
  merged.reserve(left.powers.size() + right.powers.size());
  auto first = left.powers.begin();
  auto second = right.powers.begin();
  while (first != left.powers.end() && second != right.powers.end()) {
    const int order = compareAtoms(first->atom, second->atom);
    merged.push_back(order <= 0 ? *first++ : *second++);
    if (order == 0) {
      AtomPower& power = merged.back();
      power.exponent += (second++)->exponent;
      if (power.exponent > limits::degree * power.atom->unitExponent()) {
        throw MathError(MathError::Kind::ExpressionTooLarge);
      }
    }
  }
  merged.insert(merged.end(), first, left.powers.end());
  merged.insert(merged.end(), second, right.powers.end());
  return merged;
}

Monomial commonMonomial(const Monomial& left, const Monomial& right) {
  Monomial common{.radicand = std::gcd(left.radicand, right.radicand)};
  for (const AtomPower& power : left.powers) {
    if (const int exponent = std::min(power.exponent, right.exponentOf(power.atom)); exponent > 0) {
      common.powers.push_back({power.atom, exponent});
    }
  }
  return common;
}

bool dividesPowers(const Monomial& divisor, const Monomial& dividend) {
  return std::ranges::all_of(divisor.powers, [&](const AtomPower& power) {
    return dividend.exponentOf(power.atom) >= power.exponent;
  });
}

std::vector<AtomPower> remainingPowers(const Monomial& dividend, const Monomial& divisor) {
  std::vector<AtomPower> remaining;
  for (const AtomPower& power : dividend.powers) {
    if (const int exponent = power.exponent - divisor.exponentOf(power.atom); exponent > 0) {
      remaining.push_back({power.atom, exponent});
    }
  }
  return remaining;
}

} // namespace intrados::inline algebra
