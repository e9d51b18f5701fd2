#pragma once

#include "lang/report/figures/scene/scene.hpp"

namespace intrados::report::drawing {

/// A size that the text stays within, in TeX's Computer Modern and in any common serif font.
Vec extentOf(const Math& text);

} // namespace intrados::report::drawing
