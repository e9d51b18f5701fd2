#include "solver/math/forms/convention.hpp"

#include "solver/math/algebra/evaluation.hpp"
#include "solver/math/order.hpp"
#include "solver/math/proof/prover.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace intrados::inline algebra {
namespace {

/// In the order that the factors of a product are written.
enum class Standing : std::uint8_t {
  Pi,
  Load,
  Material,
  Length,
  Span,
  Rise,
  Variable,
  Heat,
  Function
};

/// The letters without their index: `h` of `h1` and of `h_A`.
std::string_view stemOf(const std::string& name) {
  return std::string_view(name).substr(0, name.find_first_of("_0123456789"));
}

bool isOneOf(std::string_view stem, std::initializer_list<std::string_view> stems) {
  return std::ranges::find(stems, stem) != stems.end();
}

Standing roleOf(const Atom& atom) {
  if (atom->kind == AtomKind::Pi || atom->kind == AtomKind::Variable) {
    return atom->kind == AtomKind::Pi ? Standing::Pi : Standing::Variable;
  }
  if (atom->kind != AtomKind::Symbol) {
    return Standing::Function;
  }
  const std::string_view stem = stemOf(atom->name);
  if (isOneOf(stem, {"w", "W", "P", "p", "q", "Q", "F", "g", "G", "M", "H", "V", "C"})) {
    return Standing::Load;
  }
  if (isOneOf(stem, {"E", "I", "EI", "EA", "A", "k", "K"})) {
    return Standing::Material;
  }
  if (isOneOf(stem, {"l", "L", "R", "r", "S", "span"})) {
    return Standing::Span;
  }
  if (isOneOf(stem, {"alpha", "α", "T", "dT", "DeltaT", "ΔT"})) {
    return Standing::Heat;
  }
  return isOneOf(stem, {"h", "f", "rise"}) ? Standing::Rise : Standing::Length;
}

/// Sums are read by falling powers of the loads, then of the span.
bool leadsSum(const Atom& left, const Atom& right) {
  const auto rank = [](const Atom& atom) {
    using enum Standing;
    constexpr std::array order{Load, Material, Span, Rise, Length, Variable, Heat, Function, Pi};
    return std::ranges::find(order, roleOf(atom)) - order.begin();
  };
  return rank(left) != rank(right) ? rank(left) < rank(right) : standsBefore(left, right);
}

/// `along` runs from 0 at A to 1 at B.
double usualValueOf(const Value& value, double along);

double usualValueOfLetter(const Atom& atom, double along) {
  const auto place = [](char letter) {
    return static_cast<double>(static_cast<unsigned char>(letter) % 32);
  };
  switch (roleOf(atom)) {
  case Standing::Span:
    return isOneOf(stemOf(atom->name), {"R", "r"}) ? 0.7 : 1;
  case Standing::Material:
    return stemOf(atom->name) == "I" ? 1e-7 : 1;
  case Standing::Heat:
    return 1e-4;
  case Standing::Rise:
    return 0.2 - 1e-3 * place(atom->name.back());
  case Standing::Length:
    return 0.1 + 5e-3 * place(atom->name.front()) + 1e-3 * place(atom->name.back());
  case Standing::Variable:
    return isOneOf(atom->name, {"phi", "theta"}) ? along * std::numbers::pi : along;
  default:
    return 1;
  }
}

double usualValueOfAtom(const Atom& atom, double along) {
  if (atom->parts.empty() || atom->kind == AtomKind::Integral) {
    return usualValueOfLetter(atom, along);
  }
  const double argument = usualValueOf(atom->argument(), along);
  switch (atom->kind) {
  case AtomKind::Sqrt:
    return std::sqrt(std::abs(argument));
  case AtomKind::Sin:
    return std::sin(argument);
  case AtomKind::Cos:
    return std::cos(argument);
  case AtomKind::Atan:
    return std::atan(argument);
  case AtomKind::Ln:
    return std::log(std::abs(argument));
  default:
    return 1;
  }
}

double usualValueOf(const Polynomial& sum, double along) {
  double total = 0;
  for (const Terms group : sum.groups()) {
    double product = sumOfNumbers(group);
    for (const auto& [atom, exponent] : group.front().monomial.unknownPart().powers) {
      product *= std::pow(usualValueOfAtom(atom, along),
                          static_cast<double>(exponent) / atom->unitExponent());
    }
    total += product;
  }
  return total;
}

double usualValueOf(const Value& value, double along) {
  const Fraction fraction(value);
  return usualValueOf(fraction.numerator(), along) / usualValueOf(fraction.denominator(), along);
}

} // namespace

bool standsBefore(const Atom& left, const Atom& right) {
  if (roleOf(left) != roleOf(right)) {
    return roleOf(left) < roleOf(right);
  }
  if (roleOf(left) == Standing::Heat && left->name.ends_with('T') != right->name.ends_with('T')) {
    return right->name.ends_with('T');
  }
  return left->kind != right->kind ? left->kind < right->kind : compareAtoms(left, right) < 0;
}

std::pair<std::vector<AtomPower>, std::vector<AtomPower>> placeFactors(const Monomial& monomial) {
  std::vector<AtomPower> before = monomial.powers;
  std::ranges::sort(before, standsBefore, &AtomPower::atom);
  // Beside a temperature, c is the coefficient of expansion.
  const bool heated = std::ranges::any_of(
      before, [](const AtomPower& power) { return roleOf(power.atom) == Standing::Heat; });
  const auto trailing = std::ranges::stable_partition(before, [&](const AtomPower& power) {
    const Standing role = roleOf(power.atom);
    return role != Standing::Heat && role != Standing::Function &&
           !(heated && power.atom->name == "c");
  });
  std::vector<AtomPower> after(trailing.begin(), trailing.end());
  before.erase(trailing.begin(), trailing.end());
  return {std::move(before), std::move(after)};
}

bool isGatheredWith(const Atom& atom, Gathering gathering) {
  switch (gathering) {
  case Gathering::Loads:
    return roleOf(atom) == Standing::Load;
  case Gathering::Functions:
    return roleOf(atom) == Standing::Function;
  case Gathering::Rises:
    return roleOf(atom) == Standing::Rise;
  case Gathering::Materials:
    break;
  }
  return roleOf(atom) == Standing::Material;
}

void sortForReading(std::vector<Term>& terms) {
  std::vector<Atom> atoms = Polynomial{terms}.atoms();
  std::ranges::sort(atoms, leadsSum);
  std::ranges::stable_sort(terms, [&](const Term& left, const Term& right) {
    for (const Atom& atom : atoms) {
      const int first = left.monomial.exponentOf(atom);
      const int second = right.monomial.exponentOf(atom);
      if (first != second) {
        // A series in a variable or in its sine starts from the constant.
        return atom->contents.variables || atom->isCircular() ? first < second : first > second;
      }
    }
    return left.monomial.radicand < right.monomial.radicand;
  });
  const auto isPositive = [](const Term& term) { return term.coefficient.sign() > 0; };
  if (terms.empty() || isPositive(terms.front())) {
    return;
  }
  if (isPositive(terms.back())) {
    std::ranges::reverse(terms);
  } else if (const auto positive = std::ranges::find_if(terms, isPositive);
             positive != terms.end()) {
    std::rotate(terms.begin(), positive, positive + 1);
  }
}

int usualSign(const Polynomial& sum) {
  constexpr std::size_t mostTermsToProve = 12;
  auto proved = evidentSign(sum);
  if (!proved && sum.size() <= mostTermsToProve && factsInForce() != nullptr) {
    proved = knownSign(valueOf(sum));
  }
  return proved.value_or(usualValueOf(sum, 0.15) < 0 ? -1 : 1) < 0 ? -1 : 1;
}

bool usuallyChangesSign(const Polynomial& sum) {
  if (std::ranges::none_of(sum.atoms(),
                           [](const Atom& atom) { return atom->contents.variables; })) {
    return false;
  }
  const bool startsNegative = usualValueOf(sum, 0.01) < 0;
  return std::ranges::any_of(std::array{0.25, 0.49, 0.75, 0.99}, [&](double along) {
    return (usualValueOf(sum, along) < 0) != startsNegative;
  });
}

} // namespace intrados::inline algebra
