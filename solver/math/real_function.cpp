#include "solver/math/real_function.hpp"

#include "solver/math/numeric/compiled_function.hpp"

#include <memory>

namespace intrados {

RealFunction compile(const Value& function, const Value& variable, const Bindings& symbols) {
  auto compiled = std::make_shared<const CompiledFunction>(substitute(function, symbols), variable);
  return [compiled = std::move(compiled)](double at) { return (*compiled)(at); };
}

RealFunction compileWithin(double tolerance, const Value& function, const Value& variable,
                           const Bindings& symbols) {
  auto compiled = std::make_shared<const CompiledFunction>(substitute(function, symbols), variable);
  return [tolerance, compiled = std::move(compiled)](double at) {
    constexpr double rounding = 1e-15;
    const CompiledFunction::Estimate rough = compiled->estimate(at);
    return rounding * rough.size <= tolerance ? rough.value : (*compiled)(at);
  };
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
