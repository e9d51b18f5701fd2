#include "solver/math/forms/writer.hpp"

#include "solver/math/algebra/radicals.hpp"
#include "solver/math/forms/convention.hpp"

#include "solver/math/forms/rewriting.hpp"
#include "solver/math/functions/surds/denesting.hpp"
#include "solver/math/order.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace intrados::inline algebra {
namespace {

Formula leafOf(const Atom& atom, const Name& name) {
  return Formula::symbol({name, valueOf(atom), dim::number});
}

/// 4R² − l² is shorter than (2R − l)(2R + l).
void mergeConjugates(std::vector<PolynomialPower>& sums) {
  for (std::size_t second = sums.size(); second-- > 1;) {
    for (std::size_t first = 0; first < second; ++first) {
      const Polynomial& one = sums[first].base;
      const Polynomial& other = sums[second].base;
      const bool alike = sums[first].exponent == sums[second].exponent &&
                         one.size() == other.size() && one.size() <= 3 && !holdsRoots(one) &&
                         !holdsRoots(other);
      if (alike && (one * other).size() <= one.size()) {
        sums[first].base = one * other;
        sums.erase(sums.begin() + static_cast<std::ptrdiff_t>(second));
        break;
      }
    }
  }
}

void orientSums(Factored& factored) {
  mergeConjugates(factored.sums);
  for (auto& [base, exponent] : factored.sums) {
    if (usualSign(base) < 0) {
      base = -base;
      factored.constant = exponent % 2 == 0 ? factored.constant : -factored.constant;
    }
  }
  const auto weightOf = [](const PolynomialPower& sum) {
    Number weight;
    for (const Term& term : sum.base.terms) {
      weight = weight + term.coefficient.abs().roundedTo(Precision::Double);
    }
    return std::tuple(!sum.base.isNumeric(), sum.base.size(), weight.toDouble());
  };
  std::ranges::stable_sort(factored.sums, {}, weightOf);
}

/// A rounded sum keeps its own coefficients, rather than one of them outside the bracket.
void spreadRoundedConstant(Number& constant, std::vector<PolynomialPower>& sums) {
  for (auto& [base, exponent] : sums) {
    if (exponent == 1 && base.precision() != Precision::Exact) {
      base = base.scaled(constant.abs());
      constant = constant.sign();
    }
  }
}

/// √6 − √2 reads better than √2(√3 − 1).
void spreadNumericRoot(Factored& factored) {
  for (auto& [base, exponent] : factored.sums) {
    if (exponent == 1 && base.atoms().empty() && factored.monomial.radicand != 1) {
      base = base * Polynomial::of(1, {.radicand = std::exchange(factored.monomial.radicand, 1)});
    }
  }
}

/// A minus sign in front says that the value is negative, so it goes into a factor that changes
/// sign.
void absorbMinus(Number& constant, std::vector<PolynomialPower>& sums) {
  for (auto& [base, exponent] : sums) {
    if (constant.sign() < 0 && exponent % 2 != 0 && usuallyChangesSign(base)) {
      base = -base;
      constant = -constant;
    }
  }
}

/// The u of a root that is |u|.
std::optional<Value> absoluteArgumentOf(const Atom& atom) {
  return atom->kind == AtomKind::Sqrt && atom->contents.variables ? rootOfSquare(atom->argument())
                                                                  : std::nullopt;
}

bool isUnit(const Value& constant) { return constant.isNumeric() && constant == 1; }

} // namespace

std::size_t lengthOf(const Formula& formula) {
  std::size_t length = formula.operands().empty() || formula.kind() == Formula::Kind::Call ? 1 : 0;
  for (const Formula& operand : formula.operands()) {
    length += lengthOf(operand);
  }
  return length;
}

Formula FormWriter::quotient(Factored numerator, Factored denominator) const {
  spreadNumericRoot(numerator);
  orientSums(numerator);
  orientSums(denominator);
  Number constant = numerator.constant / denominator.constant;
  absorbMinus(constant, numerator.sums);
  if (!constant.isExact()) {
    spreadRoundedConstant(constant, numerator.sums);
    return product(valueOf(constant), numerator.monomial, numerator.sums) /
           product(1, denominator.monomial, denominator.sums);
  }
  // Beside symbols a book leaves the root below: PL/(6√3).
  const std::int64_t radicand = numerator.monomial.radicand;
  if (radicand != 1 && !numerator.monomial.unknownPart().isOne() &&
      denominator.monomial.radicand == 1 && (constant.denominator() / radicand).toInteger()) {
    constant = constant * radicand;
    std::swap(numerator.monomial.radicand, denominator.monomial.radicand);
  }
  return product(valueOf(constant.numerator()), numerator.monomial, numerator.sums) /
         product(valueOf(constant.denominator()), denominator.monomial, denominator.sums);
}

Formula FormWriter::sum(const Polynomial& polynomial) const {
  std::vector<Term> terms = polynomial.terms;
  sortForReading(terms);
  std::vector<Formula> written;
  written.reserve(terms.size());
  for (const auto& [coefficient, monomial] : terms) {
    written.push_back(coefficient.isExact() ? product(valueOf(coefficient.numerator()), monomial) /
                                                  Formula(valueOf(coefficient.denominator()))
                                            : product(valueOf(coefficient), monomial));
  }
  return Formula::sum(std::move(written));
}

Formula FormWriter::product(const Value& constant, const Monomial& monomial,
                            const std::vector<PolynomialPower>& sums) const {
  if (constant.toDouble() < 0) {
    return -product(-constant, monomial, sums);
  }
  if (monomial.isOne() && sums.empty()) {
    return Formula(constant);
  }
  const auto [leading, trailing] = placeFactors(monomial);
  const Formula root = mergedRoot(monomial);
  const bool rootLeads =
      root.kind() == Formula::Kind::Call && root.operands()[0].kind() == Formula::Kind::Constant;
  Formula before = (isUnit(constant) ? Formula(1) : Formula(constant)) * (rootLeads ? root : 1);
  Formula after = rootLeads ? 1 : root;
  const auto append = [&](Formula& side, const std::vector<AtomPower>& powers) {
    for (const auto& [factor, exponent] : powers) {
      if (factor->kind != AtomKind::Sqrt) {
        side = side * pow(atom(factor), exponent / factor->unitExponent());
      }
    }
  };
  append(before, leading);
  append(after, trailing);
  for (const auto& [base, exponent] : sums) {
    before = before * pow(bracket(base), exponent);
  }
  return before * after;
}

Formula FormWriter::gatheredBy(const std::vector<Separated>& parts) const {
  std::vector<Formula> terms;
  for (const auto& [chosen, coefficient] : parts) {
    Factored factored = factorise(coefficient);
    factored.monomial.powers = mergedPowers(factored.monomial, chosen);
    const bool isBare =
        factored.monomial.isOne() && factored.sums.size() == 1 && factored.sums[0].exponent == 1;
    const Formula term =
        isBare ? sum(coefficient) : FormWriter(inner_, false).quotient(std::move(factored), {});
    terms.insert(chosen.isOne() ? terms.begin() : terms.end(), term);
  }
  std::ranges::stable_partition(
      terms, [](const Formula& term) { return term.kind() != Formula::Kind::Negation; });
  return Formula::sum(std::move(terms));
}

Formula FormWriter::bracket(const Polynomial& polynomial) const {
  constexpr std::size_t fewestTerms = 4;
  constexpr std::size_t mostTerms = 40;
  Formula shortest = sum(polynomial);
  if (!gathers_ || polynomial.size() < fewestTerms || polynomial.size() > mostTerms ||
      polynomial.isNumeric() || polynomial.precision() != Precision::Exact) {
    return shortest;
  }
  std::size_t toBeat = lengthOf(shortest) * 9 / 10;
  for (const Gathering gathering :
       {Gathering::Loads, Gathering::Functions, Gathering::Rises, Gathering::Materials}) {
    const auto parts =
        separate(polynomial, [&](const Atom& atom) { return isGatheredWith(atom, gathering); });
    if (parts.size() == 1 || parts.size() == polynomial.size()) {
      continue;
    }
    if (Formula form = gatheredBy(parts); lengthOf(form) < toBeat) {
      toBeat = lengthOf(form);
      shortest = std::move(form);
    }
  }
  return shortest;
}

Formula FormWriter::mergedRoot(const Monomial& monomial) const {
  const auto isRooted = [](const AtomPower& power) {
    return power.atom->kind == AtomKind::Sqrt || power.exponent % power.atom->unitExponent() != 0;
  };
  if (monomial.radicand == 1 && std::ranges::none_of(monomial.powers, isRooted)) {
    return {1};
  }
  std::vector<AtomPower> powers = monomial.powers;
  std::ranges::sort(powers, standsBefore, &AtomPower::atom);
  Formula radicand = monomial.radicand;
  std::vector<PolynomialPower> sums;
  Formula absolutes = 1;
  for (const auto& [factor, exponent] : powers) {
    if (const auto inside = absoluteArgumentOf(factor)) {
      absolutes = absolutes * pow(Formula::call(Function::Abs, inner_(*inside)), exponent);
    } else if (factor->kind == AtomKind::Sqrt) {
      sums.push_back({factor->square, exponent});
    } else if (exponent % factor->unitExponent() != 0) {
      radicand = radicand * atom(factor);
    }
  }
  mergeConjugates(sums);
  for (const auto& [base, exponent] : sums) {
    radicand = radicand * pow(inner_(valueOf(base)), exponent);
  }
  const bool none = radicand.kind() == Formula::Kind::Constant && radicand.quantity().value == 1;
  return none ? absolutes : absolutes * sqrt(radicand);
}

Formula FormWriter::arctangent(const Atom& atom) const {
  if (atom->name == complementMark) {
    return acos(inner_(atom->parts[1]));
  }
  Formula shortest = atan(inner_(atom->argument()));
  if (atom->parts.size() > 1) {
    const Formula arcsine = asin(inner_(atom->parts[1]));
    shortest = lengthOf(arcsine) < lengthOf(shortest) ? arcsine : shortest;
    const Formula arccosine = acos(inner_(atom->parts[2]));
    if (lengthOf(arccosine) < lengthOf(shortest) && knownSign(atom->parts[1]) == 1) {
      return arccosine;
    }
  }
  return shortest;
}

Formula FormWriter::atom(const Atom& atom) const {
  switch (atom->kind) {
  case AtomKind::Pi:
    return leafOf(atom, "pi");
  case AtomKind::Sin:
    return sin(inner_(atom->argument()));
  case AtomKind::Cos:
    return cos(inner_(atom->argument()));
  case AtomKind::Atan:
    return arctangent(atom);
  case AtomKind::Ln:
    return ln(inner_(atom->argument()));
  case AtomKind::Sinh:
    return sinh(inner_(atom->argument()));
  case AtomKind::Cosh:
    return cosh(inner_(atom->argument()));
  case AtomKind::Exp:
    return Formula::call(Function::Exp, inner_(atom->argument()));
  case AtomKind::Power:
    return pow(inner_(atom->parts[0]), inner_(atom->parts[1]));
  case AtomKind::Integral:
    return leafOf(atom, "integral");
  case AtomKind::Variable:
    return leafOf(atom, Name::ofVariable(atom->name));
  default:
    return leafOf(atom, atom->name);
  }
}

} // namespace intrados::inline algebra
