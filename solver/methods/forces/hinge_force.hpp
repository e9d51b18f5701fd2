#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"

#include <map>

namespace intrados {

/// The force that the two parts of a structure put on each other at its hinge.
class HingeForce {
public:
  explicit HingeForce(LoadedStructure& loaded) : loaded_(&loaded) {}

  /// One answer, or two where a load on the hinge makes the sides differ and none is named.
  std::vector<Answer> find(const Effect& effect, const OpenStep& user);

  /// Its components, size and direction.
  Findings findAll(const OpenStep& user);

private:
  /// Works the angle of the force on one part, and puts its direction into words.
  Remark direction(Side side, bool twoSided, const OpenStep& user);
  [[nodiscard]] bool jumps(Scalar scalar) const;
  const Quantity& force(Scalar scalar, Side side, const OpenStep& user);
  const OpenStep& step(const OpenStep& user);

  LoadedStructure* loaded_;
  Lazy<OpenStep> step_;
  Side part_ = Side::Left;
  std::map<std::pair<Scalar, Side>, Quantity> found_;
  std::optional<std::vector<Remark>> directions_;
};

/// The effect with the hinge for its section, if it is a force there. Refuses if there is no hinge.
Effect atHingeIfOfIt(const Structure& structure, Effect effect);

} // namespace intrados
