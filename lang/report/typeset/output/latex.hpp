#pragma once

#include "lang/report/typeset/math.hpp"

namespace intrados::report {

/// Who is to read the maths. MathJax, KaTeX and pandoc know fewer commands, and take Unicode.
enum class Tex : std::uint8_t { OfLatex, OfWeb };

/// For LaTeX's maths mode, without the dollars; it needs amsmath and amssymb.
std::string toLatex(const Math& math, Fractions fractions = Fractions::Inline,
                    Tex tex = Tex::OfLatex);

/// Upright words in maths mode.
std::string latexWords(std::string_view words, Tex tex);

} // namespace intrados::report
