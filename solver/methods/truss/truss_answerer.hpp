#pragma once

#include "solver/methods/kinds/answerer.hpp"

#include <memory>

// A trussed arch. `truss_plans` chooses the joints and the cuts, `truss_terms` writes their
// equations, and `truss_statics` solves those in turn. `truss_forces` adds the redundants, by the
// table of bars that displacements use too. `truss_check` confirms all by the stiffness method.

namespace intrados {

/// For a problem of joints and bars, which must outlive it.
std::unique_ptr<Answerer> answererOfTruss(const Problem& problem, Worksheet& sheet);

} // namespace intrados
