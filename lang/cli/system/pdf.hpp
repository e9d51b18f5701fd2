#pragma once

#include <string>
#include <string_view>

namespace intrados::cli {

/// Throws CommandError, saying what to install, unless pdflatex is on the PATH.
void requireTex();

/// The PDF of a LaTeX document, from the user's pdflatex with shell escape off and no shell in
/// between. Throws CommandError. Safe on several threads.
std::string compilePdf(std::string_view latex);

} // namespace intrados::cli
