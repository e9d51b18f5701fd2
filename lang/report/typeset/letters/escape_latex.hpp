#pragma once

#include <string>
#include <string_view>

namespace intrados::report {

/// The command before a letter that only XeLaTeX and LuaLaTeX can set properly.
inline constexpr std::string_view foreignLetter = "\\foreign";
/// In TeX's log, before the hexadecimal code of each letter that it could not set.
inline constexpr std::string_view missingLetterNote = "No font has U+";

/// For LaTeX's text mode, in ASCII. A character that pdflatex has no glyph for prints as U+XXXX.
std::string escapeLatex(std::string_view text);

} // namespace intrados::report
