#include "lang/service/notices.hpp"

#include "lang/syntax/limits.hpp"
#include "lang/syntax/text/characters.hpp"
#include "lang/syntax/words.hpp"

#include <algorithm>

namespace intrados::service {
namespace {

/// The line that names a used file; or else the first that uses any.
TextRange rangeOfUse(const std::shared_ptr<const syntax::Source>& source, std::string_view path) {
  std::optional<syntax::Span> found;
  for (std::size_t number = 1; number <= source->lineCount(); ++number) {
    const std::string_view line = source->line(number);
    if (syntax::statementOf(line) == syntax::Word::Use &&
        (!found || line.find(path.substr(path.rfind('/') + 1)) != std::string_view::npos)) {
      found = syntax::spanOfLine(source, number);
    }
  }
  return found ? rangeOf(*found) : TextRange();
}

} // namespace

std::vector<Notice> noticesOf(const check::CheckedFile& file,
                              std::vector<syntax::Diagnostic> diagnostics,
                              const check::Files& files) {
  syntax::tidy(diagnostics);
  diagnostics.resize(std::min(diagnostics.size(), 2 * syntax::limits::errors));
  FixFinder finder(file, files);
  std::vector<Notice> notices;
  for (const syntax::Diagnostic& diagnostic : diagnostics) {
    Notice& notice = notices.emplace_back(
        Notice{.severity = diagnostic.severity, .message = syntax::shortened(diagnostic.message)});
    std::ranges::transform(diagnostic.hints, std::back_inserter(notice.hints), syntax::shortened);
    if (!diagnostic.span.source || file.sources.empty()) {
      continue;
    }
    if (diagnostic.span.source == file.sources.front()) {
      notice.range = rangeOf(diagnostic.span);
      notice.fixes = finder.fixesOf(diagnostic);
    } else {
      notice.range = rangeOfUse(file.sources.front(), diagnostic.span.source->name());
      notice.message.insert(0, diagnostic.span.place() + ": ");
    }
  }
  return notices;
}

} // namespace intrados::service
