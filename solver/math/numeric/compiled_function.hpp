#pragma once

#include "solver/math/algebra/fraction.hpp"
#include "solver/math/number/big_float.hpp"
#include "solver/math/real_function.hpp"

namespace intrados::inline algebra {

/// A value of one variable, and no symbols, laid out for evaluation in doubles.
class CompiledFunction {
public:
  struct Estimate {
    double value = 0;
    /// Rounding has spoilt the value by about 1e-16 of this.
    double size = 0;
  };

  CompiledFunction(Value function, const Value& variable);

  [[nodiscard]] Estimate estimate(double at) const;
  /// The estimate; or, if that has lost too many digits and the function has them, a slower result.
  double operator()(double at) const;
  /// The slower result, which is not finite outside the domain. The function must be refinable.
  [[nodiscard]] double precisely(double at) const;
  /// Whether the coefficients have more digits than a double.
  [[nodiscard]] bool isRefinable() const { return refinable_; }

private:
  struct Product {
    double coefficient = 0;
    std::vector<std::pair<std::size_t, int>> factors;
    /// What the coefficient is the sum of, and that sum to many digits once it is needed.
    std::vector<Term> numbers;
    mutable std::optional<BigFloat> precise;
  };
  struct Ratio {
    std::vector<Product> numerator;
    std::vector<Product> denominator;
  };
  /// Its operands use the instructions before it.
  struct Instruction {
    Atom atom;
    std::vector<Ratio> operands;
    RealFunction primitive;
  };

  Ratio translate(const Value& value);
  std::vector<Product> translate(const Polynomial& polynomial);
  std::size_t slotOf(const Atom& atom);

  static Estimate run(const std::vector<Product>& sum, std::span<const Estimate> slots);
  static Estimate run(const Ratio& ratio, std::span<const Estimate> slots);
  static Estimate run(const Instruction& instruction, std::span<const Estimate> slots);

  // In compiled_function_precise.cpp.

  static BigFloat run(const std::vector<Product>& sum, std::span<const BigFloat> slots);
  static BigFloat run(const Ratio& ratio, std::span<const BigFloat> slots);
  static BigFloat run(const Instruction& instruction, std::span<const BigFloat> slots);

  mutable std::mutex preciseMutex_;
  Value function_;
  bool refinable_;
  std::vector<Instruction> instructions_;
  Ratio result_;
};

} // namespace intrados::inline algebra
