#include "lang/cli/system/print_diagnostics.hpp"

#include "lang/cli/system/terminal.hpp"
#include "lang/syntax/limits.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <tuple>

namespace intrados::cli {
namespace {

auto orderKey(const syntax::Diagnostic& diagnostic) {
  const syntax::Span& span = diagnostic.span;
  return std::tuple(span.source ? std::string_view(span.source->name()) : std::string_view(),
                    span.begin, std::string_view(diagnostic.message));
}

} // namespace

void tidy(std::vector<syntax::Diagnostic>& diagnostics) {
  std::ranges::stable_sort(diagnostics, {}, orderKey);
  const auto repeats = std::ranges::unique(diagnostics, {}, orderKey);
  diagnostics.erase(repeats.begin(), repeats.end());
}

void printDiagnostics(std::vector<syntax::Diagnostic> diagnostics) {
  tidy(diagnostics);
  const bool colour = !diagnostics.empty() && wantsColour(Stream::Error);
  // The checker stops at its own limit, and says so in one more.
  const std::size_t most = syntax::limits::errors + 1;
  std::size_t errors = 0;
  std::string text;
  for (const syntax::Diagnostic& diagnostic : diagnostics) {
    errors += diagnostic.severity == syntax::Severity::Error ? 1 : 0;
    text += errors <= most ? syntax::render(diagnostic, colour) : "";
  }
  if (errors > most) {
    text += fmt::format("intrados: {} more errors are not shown\n", errors - most);
  }
  printError(text);
}

} // namespace intrados::cli
