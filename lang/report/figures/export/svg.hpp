#pragma once

#include "lang/report/figures/scene/scene.hpp"

namespace intrados::report {

enum class SvgUse : std::uint8_t {
  Inline, ///< an element of an HTML page; it needs no style sheet, has no ids, and shrinks to fit
  Marked, ///< the same, and each label lists its names as `data-symbol`
  File,
  Image, ///< a file that is only ever shown by an `img`, which has the description
};

std::string toSvg(const Scene& scene, SvgUse use);

} // namespace intrados::report
