#pragma once

#include "lang/report/figures/scene/scene.hpp"
#include "lang/report/report.hpp"

namespace intrados::report {

/// Adds the scene to the rendering as an SVG file, and returns the URL that links to it.
std::string attach(const Scene& scene, Rendering& rendering, const RenderOptions& options);

} // namespace intrados::report
