#pragma once

#include "lang/report/figures/scene/scene.hpp"

#include <string>

namespace intrados::report {

/// A Word file numbers its drawings, which one figure cannot know how to do.
inline constexpr std::string_view unnumberedDrawing = R"(<wp:docPr id="")";

/// Maths as runs of ordinary text, which wrap where an equation would be clipped.
std::string toWordRuns(const Math& text, std::string_view font = {}, std::string_view size = {});

/// A `w:drawing` element: a group of Word's own shapes, which stay sharp and can be edited.
std::string toDrawingMl(const Scene& scene);

} // namespace intrados::report
