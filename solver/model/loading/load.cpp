#include "solver/model/loading/load.hpp"

#include <stdexcept>

namespace intrados {

LoadOnPart loadOnPart(const Component& component, const Cut& cut, Side part) {
  const Formula& size = component.size;
  const bool left = part == Side::Left;
  if (component.kind == Component::Kind::Down) {
    return {size, 0, -(size * cut.into(part, component.line))};
  }
  if (component.kind == Component::Kind::Right) {
    const Formula moment = size * cut.above(component.line);
    return {0, size, left ? -moment : moment};
  }
  return {0, 0, left ? size : -size};
}

LoadOnPart Load::onPart(const Cut& /*cut*/, Side /*part*/, const OpenStep& /*step*/) const {
  throw std::logic_error("a cut cannot pass through a concentrated load");
}

} // namespace intrados
