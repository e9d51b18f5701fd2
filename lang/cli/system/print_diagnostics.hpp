#pragma once

#include "lang/syntax/diagnostic.hpp"

#include <vector>

namespace intrados::cli {

/// Puts diagnostics in the order of the source, each once.
void tidy(std::vector<syntax::Diagnostic>& diagnostics);

/// Prints to standard error in the order of the source, each diagnostic once.
void printDiagnostics(std::vector<syntax::Diagnostic> diagnostics);

} // namespace intrados::cli
