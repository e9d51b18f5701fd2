#include "lang/cli/system/print_diagnostics.hpp"

#include "lang/cli/system/terminal.hpp"

namespace intrados::cli {

void printDiagnostics(std::vector<syntax::Diagnostic> diagnostics) {
  if (!diagnostics.empty()) {
    printError(syntax::renderAll(std::move(diagnostics), wantsColour(Stream::Error)));
  }
}

} // namespace intrados::cli
