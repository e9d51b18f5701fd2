#include "solver/math/algebra/atom.hpp"

#include <algorithm>
#include <cmath>

namespace intrados::inline algebra {
namespace {

struct ImageCoefficient {
  double value = 0;
  double size = 0;
};

/// The polynomial in one atom alone, with a number in place of each of the others.
std::vector<ImageCoefficient> imageIn(const Polynomial& polynomial, const Atom& kept) {
  std::vector<ImageCoefficient> image;
  for (const auto& [coefficient, monomial] : polynomial.terms) {
    double value = coefficient.toDouble() * std::sqrt(static_cast<double>(monomial.radicand));
    std::size_t degree = 0;
    for (const auto& [atom, exponent] : monomial.powers) {
      if (sameAtom(atom, kept)) {
        degree = static_cast<std::size_t>(exponent);
      } else {
        value *= std::pow(atom->isNumeric() ? atom->approximation : 1.1, exponent);
      }
    }
    image.resize(std::max(image.size(), degree + 1));
    image[degree].value += value;
    image[degree].size += std::abs(value);
  }
  return image;
}

bool leavesRemainder(std::vector<ImageCoefficient> rest,
                     const std::vector<ImageCoefficient>& divisor) {
  constexpr double noise = 1e-8;
  const ImageCoefficient& lead = divisor.back();
  if (std::abs(lead.value) <= noise * lead.size) {
    return false;
  }
  for (; rest.size() >= divisor.size(); rest.pop_back()) {
    const double step = rest.back().value / lead.value;
    const double stepSize = (rest.back().size + std::abs(step) * lead.size) / std::abs(lead.value);
    for (std::size_t i = 0; i + 1 < divisor.size(); ++i) {
      ImageCoefficient& entry = rest[rest.size() - divisor.size() + i];
      entry.value -= step * divisor[i].value;
      entry.size += stepSize * divisor[i].size;
    }
  }
  return std::ranges::any_of(rest, [](const ImageCoefficient& entry) {
    return std::abs(entry.value) > 1e-12 * entry.size;
  });
}

/// Most trial divisions fail, and doubles show that at a small part of the cost.
bool plainlyFails(const Polynomial& dividend, const Polynomial& divisor) {
  const std::vector<Atom> atoms = divisor.atoms();
  return std::ranges::any_of(atoms, [&](const Atom& kept) {
    // The other atoms keep their values only if no rule ties them to this one.
    const auto isTied = [&](const Atom& atom) {
      return atom->isRoot() && (!atom->isNumeric() || atom->contents.depth > kept->contents.depth ||
                                kept->isRoot() || kept->isCircular());
    };
    return std::ranges::none_of(atoms, isTied) &&
           leavesRemainder(imageIn(dividend, kept), imageIn(divisor, kept));
  });
}

} // namespace

std::optional<Polynomial> Polynomial::dividedBy(const Polynomial& divisor) const {
  if (isZero()) {
    return *this;
  }
  const Term& lead = divisor.terms.front();
  if (!dividesPowers(lead.monomial, terms.front().monomial) ||
      !dividesPowers(divisor.terms.back().monomial, terms.back().monomial) ||
      plainlyFails(*this, divisor)) {
    return std::nullopt;
  }
  const Polynomial root = of(1, {.radicand = lead.monomial.radicand});
  std::vector<Term> quotient;
  Polynomial rest = *this;
  while (!rest.isZero()) {
    const Term next = rest.terms.front();
    if (!dividesPowers(lead.monomial, next.monomial) || quotient.size() > 2 * size()) {
      return std::nullopt;
    }
    const Polynomial step =
        root * of(next.coefficient / (lead.coefficient * lead.monomial.radicand),
                  {next.monomial.radicand, remainingPowers(next.monomial, lead.monomial)});
    rest = rest + -step * divisor;
    // The rules for roots can undo a step.
    if (step.isZero() ||
        (!rest.isZero() && compareMonomials(rest.terms.front().monomial, next.monomial) <= 0)) {
      return std::nullopt;
    }
    quotient.push_back(step.terms.front());
  }
  return collect(std::move(quotient));
}

} // namespace intrados::inline algebra
