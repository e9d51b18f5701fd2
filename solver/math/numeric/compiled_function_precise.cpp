// The slow way to run a CompiledFunction, for where doubles cancel.

#include "solver/math/algebra/evaluation.hpp"
#include "solver/math/numeric/compiled_function.hpp"

#include <algorithm>
#include <stdexcept>

namespace intrados::inline algebra {
namespace {

constexpr long preciseBits = 256;
constexpr long preciseNoiseBits = 220;

} // namespace

BigFloat CompiledFunction::run(const std::vector<Product>& sum, std::span<const BigFloat> slots) {
  BigFloat total(0.0, preciseBits);
  BigFloat term(0.0, preciseBits);
  long largest = total.magnitude();
  for (const Product& product : sum) {
    if (!product.precise) {
      const Term& first = product.numbers.front();
      const bool isPlain = product.numbers.size() == 1 && first.monomial.numericPart().isOne();
      product.precise =
          (isPlain ? first.coefficient : roundedSumOfNumbers(product.numbers, Precision::Extended))
              .toBigFloat(preciseBits);
    }
    mpfr_set(term.get(), product.precise->get(), MPFR_RNDN);
    for (const auto& [slot, exponent] : product.factors) {
      for (int i = 0; i < exponent; ++i) {
        mpfr_mul(term.get(), term.get(), slots[slot].get(), MPFR_RNDN);
      }
    }
    largest = std::max(largest, term.magnitude());
    mpfr_add(total.get(), total.get(), term.get(), MPFR_RNDN);
  }
  if (total.isFinite() && total.magnitude() + preciseNoiseBits < largest) {
    mpfr_set_zero(total.get(), 1);
  }
  return total;
}

BigFloat CompiledFunction::run(const Ratio& ratio, std::span<const BigFloat> slots) {
  return ratio.denominator.empty() ? run(ratio.numerator, slots)
                                   : run(ratio.numerator, slots) / run(ratio.denominator, slots);
}

BigFloat CompiledFunction::run(const Instruction& instruction, std::span<const BigFloat> slots) {
  const BigFloat first = run(instruction.operands.front(), slots);
  const AtomKind kind = instruction.atom->kind;
  if (instruction.operands.size() > 1 && (kind == AtomKind::Atan || kind == AtomKind::Power)) {
    return first.map(kind == AtomKind::Atan ? mpfr_atan2 : mpfr_pow,
                     run(instruction.operands.back(), slots));
  }
  return first.map(preciseFunction(kind));
}

double CompiledFunction::precisely(double at) const {
  const std::scoped_lock lock(preciseMutex_);
  std::vector<BigFloat> slots;
  slots.reserve(instructions_.size());
  slots.emplace_back(at, preciseBits);
  for (std::size_t i = 1; i < instructions_.size(); ++i) {
    slots.push_back(run(instructions_[i], slots));
  }
  return run(result_, slots).toDouble();
}

} // namespace intrados::inline algebra
