#pragma once

#include "solver/math/quantity.hpp"

namespace intrados {

enum class Side : std::uint8_t { Left, Right };

/// A student's value, carried on with wherever the working arrives at `right` under its name.
struct Slip {
  Quantity right;
  Value wrong;
  /// The support that the student worked from, if not the one that the solution would take.
  std::optional<Side> workFrom;
};

/// Whether results are checked by another route. Those that nobody will see need not be.
enum class Checks : std::uint8_t { Made, LeftOut };

/// Whether the steps are kept. A search that wants only the results is quicker without them.
enum class Steps : std::uint8_t { Recorded, LeftOut };

} // namespace intrados
