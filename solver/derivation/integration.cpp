#include "solver/derivation/integration.hpp"

#include "solver/math/calculus.hpp"
#include "solver/math/integrals/elementary.hpp"
#include "solver/math/integrals/quadratic.hpp"
#include "solver/math/integrals/quadrature.hpp"

namespace intrados {

Integral evaluateIntegral(const Name& name, Dimension dimension, const Formula& integrand,
                          const Quantity& variable, const Value& from, const Value& to,
                          Reach reach) {
  const Value& t = variable.value;
  const Value expanded = integrand.evaluate();
  std::optional<Value> primitive = elementaryAntiderivative(expanded, t);
  if (!primitive && (reach == Reach::Any || expanded.hasSymbols())) {
    primitive = antiderivative(expanded, t);
  }
  Value value;
  if (primitive) {
    value = substitute(*primitive, t, to) - substitute(*primitive, t, from);
  } else if (from.hasVariables()) {
    value = -quadrature(expanded, t, to, from);
  } else {
    value = quadrature(expanded, t, from, to);
  }
  return {{name, value, dimension}, integrand, expanded, variable, from, to, primitive};
}

Quantity record(const OpenStep& step, Integral integral) {

  Quantity result = integral.result;
  step.add(std::move(integral));
  return result;
}

} // namespace intrados
