#pragma once

#include "solver/methods/elastic/virtual_work.hpp"

namespace intrados {

/// A force that statics leaves open, with what a unit value of it does to the released structure.
struct Redundant {
  ForceLabel label;
  /// Its place in the names δ₁₂ and Δ₁.
  std::string index;
  InternalForces unit;
};

struct Redundants {
  std::vector<Redundant> list;
  /// At the elastic centre of a symmetric arch no redundant does work through another's movement.
  bool atCentre = false;
  /// ∫ds·I/I_s, where it was found on the way to that centre.
  std::optional<Quantity> elasticWeight;
};

/// What is known of the loads and imposed strains that the redundants are to resist.
enum class Loads : std::uint8_t { Any, Symmetric };

/// Chooses the redundants, and works out their unit systems. `unloaded` must outlive them.
Redundants chooseRedundants(const VirtualWork& work, const Loading& unloaded, Loads loads,
                            const OpenStep& step);

/// Whether it is symmetric and fixed at both ends, with any hinge at midspan.
bool hasElasticCentre(const VirtualWork& work);

/// Whether a unit value of the only redundant causes the moment −y.
bool bendsByHeight(const Structure& structure);

/// What is released to make the structure determinate.
Remark describeRelease(const Structure& structure);

} // namespace intrados
