#include "solver/model/axis/ruler.hpp"

#include "solver/derivation/formula_tools.hpp"

namespace intrados {

Formula Ruler::read(const Marks& marks, const Value& distance) {
  if (distance.isZero()) {
    return 0;
  }
  const Value opposite = -distance;
  for (const auto& [length, name] : marks) {
    if (length == distance) {
      return name;
    }
    if (length == opposite) {
      return -name;
    }
  }
  return signedConstant(distance, dim::length);
}

} // namespace intrados
