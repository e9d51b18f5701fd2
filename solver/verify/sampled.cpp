#include "solver/verify/sampled.hpp"

namespace intrados {

Value valueAtSample(const Formula& formula, const Bindings& sample) {
  return formula.evaluate(
      [&](const Value& leaf) { return leaf.hasSymbols() ? valueAtSample(leaf, sample) : leaf; });
}

} // namespace intrados
