#pragma once

#include <string_view>

namespace intrados::report {

// What pdflatex with the T1 encoding and Latin Modern can set. Each is empty for anything else.

/// A command of maths mode: `\theta` for θ.
std::string_view latexMathGlyph(std::string_view character);

/// Text-mode LaTeX for a character that is not a letter with accents: `\ss{}` for ß.
std::string_view latexTextGlyph(std::string_view character);

/// The command for a combining accent: `\"` for U+0308.
std::string_view latexAccent(char32_t mark);

} // namespace intrados::report
