#include "solver/math/numeric/compiled_function.hpp"

#include "solver/math/algebra/evaluation.hpp"
#include "solver/math/algebra/radicals.hpp"
#include "solver/math/math_error.hpp"

#include "solver/math/numeric/integration.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>

namespace intrados::inline algebra {
namespace {

double raised(double base, int exponent) {
  double result = base;
  for (int i = 1; i < exponent; ++i) {
    result *= base;
  }
  return result;
}

} // namespace

CompiledFunction::CompiledFunction(Value function, const Value& variable)
    : function_(std::move(function)),
      refinable_(precisionOf(function_) != Precision::Double && !contentsOf(function_).integrals),
      instructions_{{.atom = bareAtom(variable)}} {
  result_ = translate(function_);
}

CompiledFunction::Ratio CompiledFunction::translate(const Value& value) {
  const Fraction fraction(value);
  if (fraction.isPolynomial()) {
    return {translate(fraction.numerator()), {}};
  }
  Polynomial numerator = fraction.numerator();
  Polynomial denominator = fraction.denominator();
  restoreRootsBelow(numerator, denominator);
  return {translate(numerator), translate(denominator)};
}

std::vector<CompiledFunction::Product> CompiledFunction::translate(const Polynomial& polynomial) {
  std::vector<Product> sum;
  for (const Terms group : polynomial.groups()) {
    Product product{.coefficient = sumOfNumbers(group), .numbers = {group.begin(), group.end()}};
    for (const auto& [atom, exponent] : group.front().monomial.powers) {
      if (!atom->isNumeric()) {
        product.factors.emplace_back(slotOf(atom), exponent / atom->unitExponent());
      }
    }
    sum.push_back(std::move(product));
  }
  return sum;
}

std::size_t CompiledFunction::slotOf(const Atom& atom) {
  const auto found = std::ranges::find_if(
      instructions_, [&](const Instruction& known) { return sameAtom(known.atom, atom); });
  if (found != instructions_.end()) {
    return static_cast<std::size_t>(found - instructions_.begin());
  }
  if (atom->parts.empty()) {
    throw MathError(MathError::Kind::NoClosedForm, function_);
  }
  Instruction instruction{.atom = atom};
  std::span<const Value> parts = atom->parts;
  if (atom->kind == AtomKind::Integral) {
    instruction.primitive = primitiveOf(parts[0], Value::variable(atom->name));
  }
  if (parts.size() == 3) {
    parts = parts.subspan(1);
  }
  for (const Value& part : parts) {
    instruction.operands.push_back(translate(part));
  }
  instructions_.push_back(std::move(instruction));
  return instructions_.size() - 1;
}

CompiledFunction::Estimate CompiledFunction::run(const std::vector<Product>& sum,
                                                 std::span<const Estimate> slots) {
  Estimate total;
  for (const Product& product : sum) {
    Estimate term{product.coefficient, std::abs(product.coefficient)};
    for (const auto& [slot, exponent] : product.factors) {
      const Estimate& factor = slots[slot];
      const double lower = exponent == 1 ? 1 : raised(factor.value, exponent - 1);
      const double value = lower * factor.value;
      term = {term.value * value,
              std::max(term.size * std::abs(value), std::abs(term.value * lower) * factor.size)};
    }
    total.value += term.value;
    total.size += term.size;
  }
  return total;
}

CompiledFunction::Estimate CompiledFunction::run(const Ratio& ratio,
                                                 std::span<const Estimate> slots) {
  const Estimate above = run(ratio.numerator, slots);
  if (ratio.denominator.empty()) {
    return above;
  }
  const Estimate below = run(ratio.denominator, slots);
  const double value = above.value / below.value;
  return {value, std::max(above.size, std::abs(value) * below.size) / std::abs(below.value)};
}

CompiledFunction::Estimate CompiledFunction::run(const Instruction& instruction,
                                                 std::span<const Estimate> slots) {
  const Estimate first = run(instruction.operands.front(), slots);
  const bool isPair = instruction.operands.size() > 1;
  const Estimate second = isPair ? run(instruction.operands.back(), slots) : Estimate{1, 0};
  const auto withSlope = [&](double value, double slope) {
    return Estimate{value, std::max(std::abs(value), std::abs(slope) * first.size)};
  };
  // The variable itself is exact, but not a difference or another function.
  const bool isRounded = first.size > std::abs(first.value) || instruction.atom->contents.depth > 1;
  switch (instruction.atom->kind) {
  case AtomKind::Sqrt: {
    const double root = std::sqrt(std::max(first.value, 0.0));
    return root == 0 ? Estimate{0, 1e8 * std::sqrt(first.size)} : withSlope(root, 0.5 / root);
  }
  case AtomKind::Sin:
    return withSlope(std::sin(first.value), isRounded ? 1 : 0);
  case AtomKind::Cos:
    return withSlope(std::cos(first.value), isRounded ? 1 : 0);
  case AtomKind::Atan:
    return withSlope(std::atan2(first.value, second.value), 1 / (1 + first.value * first.value));
  case AtomKind::Ln:
    return withSlope(std::log(first.value), 1 / first.value);
  case AtomKind::Sinh:
    return withSlope(std::sinh(first.value), std::cosh(first.value));
  case AtomKind::Cosh:
    return withSlope(std::cosh(first.value), std::sinh(first.value));
  case AtomKind::Exp:
    return withSlope(std::exp(first.value), 0);
  case AtomKind::Power: {
    // As with a square root, rounding may take a base that vanishes below zero.
    constexpr double rounding = 1e-16;
    if (first.value <= 0 && first.value >= -1e-9 * first.size && second.value > 0) {
      return {0, std::pow(rounding * first.size, second.value) / rounding};
    }
    const double power = std::pow(first.value, second.value);
    return withSlope(power, isRounded ? second.value * power / first.value : 0);
  }
  case AtomKind::Integral: {
    const double lower = instruction.primitive(first.value);
    const double upper = instruction.primitive(second.value);
    return {upper - lower, std::abs(upper) + std::abs(lower)};
  }
  default:
    throw std::logic_error("this kind of atom has no rule here");
  }
}

CompiledFunction::Estimate CompiledFunction::estimate(double at) const {
  if (instructions_.size() == 1) {
    const Estimate variable{at, std::abs(at)};
    return run(result_, {&variable, 1});
  }
  std::array<Estimate, 8> few;
  std::vector<Estimate> many(instructions_.size() > few.size() ? instructions_.size() : 0);
  const std::span<Estimate> slots = many.empty() ? std::span<Estimate>(few) : many;
  slots[0] = {at, std::abs(at)};
  for (std::size_t i = 1; i < instructions_.size(); ++i) {
    slots[i] = run(instructions_[i], slots);
  }
  return run(result_, slots);
}

double CompiledFunction::operator()(double at) const {
  constexpr double tolerableLoss = 1e5;
  constexpr double totalLoss = 1e15;
  const Estimate rough = estimate(at);
  const double kept = std::abs(rough.value);
  if (kept * tolerableLoss >= rough.size) {
    return rough.value;
  }
  if (!refinable_) {
    return kept * totalLoss < rough.size ? 0 : rough.value;
  }
  const double refined = precisely(at);
  return std::isfinite(refined) ? refined : rough.value;
}

} // namespace intrados::inline algebra
