#include "solver/math/real_function.hpp"

#include "solver/math/algebra/memo.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/numeric/compiled_function.hpp"

#include <memory>

namespace intrados {

namespace {

/// The coordinates of an axis are short, and are asked for by every check and every figure.
bool isWorthRemembering(const Value& function) {
  constexpr std::size_t heaviest = 24;
  const Contents contents = contentsOf(function);
  return !contents.integrals && contents.weight <= heaviest;
}

RealFunction compiledFunction(const Value& function, const Value& variable, double tolerance) {
  if (const auto number = plainNumber(function)) {
    return [constant = number->toDouble()](double) { return constant; };
  }
  if (compareStructure(function, variable) == 0) {
    return [](double at) { return at; };
  }
  const auto work = [&] { return std::make_shared<const CompiledFunction>(function, variable); };
  auto compiled = isWorthRemembering(function)
                      ? remembered(&Memo::compiled, {function, variable}, work)
                      : work();
  if (tolerance <= 0) {
    return [compiled = std::move(compiled)](double at) { return (*compiled)(at); };
  }
  return [tolerance, compiled = std::move(compiled)](double at) {
    constexpr double rounding = 1e-15;
    const CompiledFunction::Estimate rough = compiled->estimate(at);
    return rounding * rough.size <= tolerance ? rough.value : (*compiled)(at);
  };
}

} // namespace

RealFunction compile(const Value& function, const Value& variable, const Bindings& symbols) {
  return compiledFunction(substitute(function, symbols), variable, 0);
}

RealFunction compileWithin(double tolerance, const Value& function, const Value& variable,
                           const Bindings& symbols) {
  return compiledFunction(substitute(function, symbols), variable, tolerance);
}

RealFunction compileRate(const Value& function, const Value& variable, const Bindings& symbols) {
  const auto work = [&] { return derivative(function, variable); };
  return compile(isWorthRemembering(function) && !function.hasSymbols()
                     ? remembered(&Memo::rates, {function, variable}, work)
                     : work(),
                 variable, symbols);
}

double bisect(const RealFunction& function, double low, double high, double tolerance) {
  const bool startsNegative = function(low) < 0;
  // A double has no more digits to halve than this, whatever the tolerance.
  constexpr int mostHalvings = 64;
  for (int step = 0; step < mostHalvings && high - low > tolerance; ++step) {
    const double middle = (low + high) / 2;
    ((function(middle) < 0) == startsNegative ? low : high) = middle;
  }
  return (low + high) / 2;
}

} // namespace intrados
