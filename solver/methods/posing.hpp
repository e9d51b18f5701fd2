#pragma once

#include "solver/derivation/derivation.hpp"
#include "solver/methods/idle_data.hpp"

namespace intrados {

/// What a question needs beside its problem.
struct Posing {
  /// The numbers that stand in for the problem's unknowns: see standIn().
  Bindings standIns;
  /// The sections to mark in the figure.
  std::vector<Position> sections;
  DataUsed used;
};

/// The question alone: a derivation with no steps. Nothing is asked of the structure, and each
/// unknown is its letter, so the question cannot give an answer away. Throws Refused.
Derivation pose(Problem problem, const Posing& posing);

} // namespace intrados
