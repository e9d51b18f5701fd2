#include "lang/cli/loading.hpp"

#include "lang/cli/descriptor.hpp"
#include "lang/cli/files.hpp"
#include "lang/cli/terminal.hpp"
#include "lang/syntax/limits.hpp"

#include <algorithm>
#include <cerrno>
#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <tuple>

namespace intrados::cli {
namespace {

class DiskFiles final : public check::Files {
public:
  [[nodiscard]] check::FileContents read(const std::string& path) const override {
    // Opening a named pipe would otherwise wait for a writer.
    const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
    struct stat status{};
    if (!file.isOpen() || ::fstat(file.number(), &status) != 0) {
      return {.failure = reasonOf(errno)};
    }
    if (!S_ISREG(status.st_mode)) {
      return {.failure = S_ISDIR(status.st_mode) ? reasonOf(EISDIR) : "Not an ordinary file"};
    }
    std::string bytes;
    if (const int error = readAll(file.number(), syntax::limits::fileBytes, bytes); error != 0) {
      return {.failure = reasonOf(error)};
    }
    return {.bytes = std::move(bytes)};
  }
};

auto orderKey(const syntax::Diagnostic& diagnostic) {
  const syntax::Span& span = diagnostic.span;
  return std::tuple(span.source ? std::string_view(span.source->name()) : std::string_view(),
                    span.begin, std::string_view(diagnostic.message));
}

} // namespace

check::CheckedFile loadFile(const std::string& path) {
  return check::load(path == "-" ? "<stdin>" : path, readFile(path, syntax::limits::fileBytes),
                     DiskFiles());
}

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
