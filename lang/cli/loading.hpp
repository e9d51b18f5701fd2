#pragma once

#include "lang/check/load.hpp"

namespace intrados::cli {

/// Reads and checks a problem file, or standard input for `-`, with its imports from the disk.
/// Throws CommandError if the file itself cannot be read.
check::CheckedFile loadFile(const std::string& path);

/// Puts diagnostics in the order of the source, each once.
void tidy(std::vector<syntax::Diagnostic>& diagnostics);

/// Prints to standard error in the order of the source, each diagnostic once.
void printDiagnostics(std::vector<syntax::Diagnostic> diagnostics);

} // namespace intrados::cli
