#pragma once

#include "lang/syntax/diagnostic.hpp"

#include <vector>

namespace intrados::cli {

/// Prints to standard error in the order of the source, each diagnostic once.
void printDiagnostics(std::vector<syntax::Diagnostic> diagnostics);

} // namespace intrados::cli
