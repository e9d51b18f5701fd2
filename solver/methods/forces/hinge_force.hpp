#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"

#include <map>

namespace intrados {

/// The force that the two parts of a structure put on each other at its hinge.
class HingeForce {
public:
  explicit HingeForce(LoadedStructure& loaded) : loaded_(&loaded) {}

  /// One answer, or two where a load on the hinge makes the sides differ and none is named.
  std::vector<Answer> find(const Effect& effect, const Page& user);

  /// Its components, size and direction.
  Findings findAll(const Page& user);

private:
  [[nodiscard]] bool jumps(Scalar scalar) const;
  const Quantity& force(Scalar scalar, Side side, const Page& user);
  const Page& page(const Page& user);

  LoadedStructure* loaded_;
  Lazy<Page> page_;
  Side part_ = Side::Left;
  std::map<std::pair<Scalar, Side>, Quantity> found_;
  std::optional<std::vector<Remark>> directions_;
};

/// The effect with the hinge for its section, if it is a force there. Refuses if there is no hinge.
Effect atHingeIfOfIt(const Structure& structure, Effect effect);

} // namespace intrados
