#pragma once

#include "solver/math/functions/substitution.hpp"
#include "solver/model/truss/truss.hpp"

#include <array>
#include <vector>

namespace intrados {

/// What acts on a truss, in plain numbers.
struct TrussActions {
  /// On each joint.
  std::vector<Truss::Sketched> loads;
  /// Of every bar, from temperature.
  double strain = 0;
  /// Of A and of B.
  std::array<Truss::Sketched, 2> movements{};
};

struct TrussResponse {
  /// In each member.
  std::vector<double> forces;
  /// Of each joint.
  std::vector<Truss::Sketched> shifts;
  /// What a force may be wrong by, and a shift.
  double forceTolerance = 0;
  double shiftTolerance = 0;
};

/// Solves for the movements of the joints, with no redundants and no order of working. `rigidities`
/// has EA for each bar. Throws CheckFailed if the truss has no stiffness.
std::vector<TrussResponse> solveByStiffness(const Truss& truss,
                                            const std::vector<double>& rigidities,
                                            const std::vector<TrussActions>& cases,
                                            const Bindings& sample);

} // namespace intrados
