#pragma once

#include "lang/report/figures/scene/scene.hpp"

namespace intrados::report {

/// A `tikzpicture` in a box no wider than \linewidth and no taller than 0.6\textheight. It needs
/// the packages tikz (no libraries), graphicx and amsmath.
std::string toTikz(const Scene& scene);

} // namespace intrados::report
