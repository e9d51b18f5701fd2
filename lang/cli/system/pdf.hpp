#pragma once

#include <set>
#include <string>
#include <string_view>

namespace intrados::cli {

/// Throws CommandError, saying what to install, unless pdflatex is on the PATH.
void requireTex();

struct Pdf {
  std::string bytes;
  /// Those that stand in it as a code, or with their accents piled up.
  std::set<char32_t> missingLetters;
};

/// The PDF of a LaTeX document, from the user's TeX with shell escape off and no shell in between.
/// Throws CommandError. Safe on several threads.
Pdf compilePdf(std::string_view latex);

/// Prints nothing if there are none.
void warnOfMissingLetters(const std::set<char32_t>& letters);

} // namespace intrados::cli
