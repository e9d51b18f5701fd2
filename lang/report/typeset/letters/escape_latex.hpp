#pragma once

#include <string>
#include <string_view>

namespace intrados::report {

/// For LaTeX's text mode, in ASCII. A character that pdflatex has no glyph for prints as U+XXXX.
std::string escapeLatex(std::string_view text);

} // namespace intrados::report
