#include "solver/model/loads/intensity.hpp"

namespace intrados {

Quantity Intensity::at(const Value& fraction) const {
  if (isUniform() || fraction.isZero()) {
    return start;
  }
  return fraction == 1
             ? end
             : Quantity{{}, start.value + (end.value - start.value) * fraction, dim::intensity};
}

} // namespace intrados
