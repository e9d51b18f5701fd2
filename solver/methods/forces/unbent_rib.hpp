#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"
#include "solver/methods/sections/extremes.hpp"

namespace intrados {

/// A rib whose axis is the line of thrust of its loads. Its normal force is the whole resultant at
/// a section, so its extremes follow from the reactions, as a cable's tension does.
class UnbentRib {
public:
  explicit UnbentRib(LoadedStructure& loaded) : loaded_(&loaded) {}

  /// None if the rib bends, or if the extreme is neither at a support nor where the axis is level.
  std::optional<Answer> extreme(Extremity which, const OpenStep& user);

private:
  std::optional<Answer> work(Extremity which, const OpenStep& parent);

  LoadedStructure* loaded_;
  std::map<Extremity, Lazy<std::optional<Answer>>> extremes_;
};

} // namespace intrados
