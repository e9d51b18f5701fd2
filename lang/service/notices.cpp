#include "lang/service/notices.hpp"

#include "lang/syntax/limits.hpp"
#include "lang/syntax/text/characters.hpp"
#include "lang/syntax/words.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::service {
namespace {

struct Edit {
  std::string title;
  syntax::Span span;
  std::string text;
};

/// A hint says "write `this`" or "add `that`"; each piece of code in it is an edit to try.
std::vector<Edit> editsInHint(std::string_view hint, const syntax::Span& fault) {
  const syntax::Span line = syntax::spanOfLine(fault.source, fault.location().line);
  std::vector<Edit> edits;
  std::string_view verb;
  for (std::size_t open = hint.find('`'); open != std::string_view::npos; open = hint.find('`')) {
    const std::string_view words = hint.substr(0, open);
    const std::size_t close = std::min(hint.find('`', open + 1), hint.size() - 1);
    const std::string code(hint.substr(open + 1, close - open - 1));
    hint.remove_prefix(close + 1);
    for (const std::string_view each :
         {"add ", "write ", "did you mean ", "in place of ", "ask for "}) {
      verb = words.find(each) == std::string_view::npos ? verb : each;
    }
    // "Write it in a unit such as `GPa`" gives a part of the cure, and not the whole.
    if ((verb == "write " && words.find("such as") == std::string_view::npos) ||
        verb == "did you mean ") {
      edits.push_back({fmt::format("Write `{}`", code), fault, code});
    } else if (verb == "add " && syntax::statementOf(code) == syntax::Word::None) {
      const std::size_t end =
          line.begin + line.text().substr(0, line.text().find('#')).find_last_not_of(" \t") + 1;
      edits.push_back({fmt::format("Add `{}`", code), {line.source, end, end}, ' ' + code});
    } else if (verb == "add ") {
      const bool above = hint.starts_with(" above");
      const std::size_t at = above ? line.begin : line.end;
      edits.push_back({fmt::format("Add the line `{}`", code),
                       {line.source, at, at},
                       above ? code + '\n' : '\n' + code});
    }
  }
  return edits;
}

/// Tries edits on a copy of the file, so that only those that work are offered.
class FixFinder {
public:
  FixFinder(const check::CheckedFile& file, const check::Files& files)
      : file_(&file), files_(&files) {}

  std::vector<Fix> fixesOf(const syntax::Diagnostic& fault) {
    std::vector<Fix> fixes;
    for (const std::string& hint : fault.hints) {
      for (Edit& edit : editsInHint(hint, fault.span)) {
        if (cures(edit, fault)) {
          fixes.push_back({std::move(edit.title), rangeOf(edit.span), std::move(edit.text)});
        }
      }
    }
    return fixes;
  }

private:
  bool cures(const Edit& edit, const syntax::Diagnostic& fault) {
    // Each trial reads the whole file, and someone is waiting.
    constexpr std::size_t mostBytesTried = 200'000;
    constexpr std::size_t leastCost = 5'000;
    const syntax::Source& source = *edit.span.source;
    bytesTried_ += std::max(source.text().size(), leastCost);
    if (bytesTried_ > mostBytesTried) {
      return false;
    }
    std::string text = source.text();
    text.replace(edit.span.begin, edit.span.end - edit.span.begin, edit.text);
    const check::CheckedFile edited = check::checkFile(source.name(), text, *files_);
    const std::size_t end = edit.span.begin + edit.text.size();
    return std::ranges::none_of(edited.diagnostics, [&](const syntax::Diagnostic& now) {
      const bool inEdit = now.span.source == edited.sources.front() &&
                          now.span.begin < std::max(end, edit.span.begin + 1) &&
                          now.span.end > edit.span.begin;
      const bool nearby = now.span.location().line - fault.span.location().line <= 1;
      return (nearby && now.message == fault.message) ||
             (now.severity == syntax::Severity::Error && !wasThere(now) &&
              (inEdit || !file_->hasErrors()));
    });
  }

  [[nodiscard]] bool wasThere(const syntax::Diagnostic& diagnostic) const {
    return std::ranges::count(file_->diagnostics, diagnostic.message,
                              &syntax::Diagnostic::message) > 0;
  }

  const check::CheckedFile* file_;
  const check::Files* files_;
  std::size_t bytesTried_ = 0;
};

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
