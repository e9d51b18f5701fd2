#pragma once

#include "lang/report/typeset/math.hpp"

#include <vector>

namespace intrados::report {

/// On one line of plain text: w = 25 kN/m, V_A, M₀, wl²/(8h).
std::string toUnicode(const Math& math);

/// A stretch of one line of maths in one style, for a medium with no maths of its own, such as SVG.
struct Run {
  enum class Level : std::uint8_t { Base, Subscript, Superscript };

  std::string text;
  Level level = Level::Base;
  bool italic = false;
};

std::vector<Run> toRuns(const Math& math);

} // namespace intrados::report
