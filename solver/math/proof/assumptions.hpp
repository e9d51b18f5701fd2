#pragma once

#include "solver/math/value.hpp"

#include <vector>

namespace intrados {

/// Facts about symbols and variables, in force on this thread while the object lives.
///
/// Scopes nest: an inner one adds to the outer ones. They are ambient because √(a²) and |a| need
/// them deep inside ordinary arithmetic.
class Assumptions {
public:
  /// Each of `positives` is taken to be greater than zero.
  explicit Assumptions(const std::vector<Value>& positives);
  ~Assumptions();
  Assumptions(const Assumptions&) = delete;
  Assumptions(Assumptions&&) = delete;
  Assumptions& operator=(const Assumptions&) = delete;
  Assumptions& operator=(Assumptions&&) = delete;
};

inline namespace algebra {

struct Facts;

/// Null where nothing is assumed.
Facts* factsInForce();

} // namespace algebra

} // namespace intrados
