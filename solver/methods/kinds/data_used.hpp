#pragma once

#include "solver/model/query.hpp"

#include <set>

namespace intrados {

/// Which of the problem's data the answers have used.
struct DataUsed {
  bool displacements = false;
  /// Some result has been worked that leaves the moving load out.
  bool fixedLoadsAlone = false;
  /// Some displacement depends on how the rib bends.
  bool stiffness = false;
  bool stresses = false;
  bool influenceLines = false;
  bool stretch = false;
  /// A cable's stress has been asked for.
  bool area = false;
  bool towers = false;
  /// Symbols leave it open whether a stiffened cable is in tension, and it is taken to be.
  bool tautness = false;
  /// The results that the questions concern.
  std::set<Scalar> results;
};

} // namespace intrados
