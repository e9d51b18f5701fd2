#include "lang/syntax/diagnostic.hpp"

#include "lang/syntax/limits.hpp"
#include "lang/syntax/text/characters.hpp"
#include "lang/syntax/text/encoding.hpp"

#include <fmt/format.h>
#include <tuple>

#include <algorithm>

namespace intrados::syntax {
namespace {

/// Bytes of a long line that are shown on each side of a fault, and of the fault itself.
constexpr std::size_t shownBytes = 100;
/// Messages quote the user's text, which may be as long as a line.
constexpr std::size_t messageBytes = 400;

/// Control characters would act on the terminal, and a tab has no fixed width.
std::string printable(std::string_view text) {
  std::string shown;
  while (!text.empty()) {
    const Character next = firstCharacter(text);
    const bool control = isControl(next.code);
    if (next.code == '\t') {
      shown += "    ";
    } else {
      appendCharacter(shown, control ? U'\uFFFD' : next.code);
    }
    text.remove_prefix(std::max<std::size_t>(next.length, 1));
  }
  return shown;
}

std::size_t boundaryAfter(std::string_view text, std::size_t at) {
  while (at < text.size() && firstCharacter(text.substr(at)).length == 0) {
    ++at;
  }
  return at;
}

std::string opening(std::string_view text, std::size_t bytes) {
  return text.size() <= bytes ? printable(text)
                              : printable(text.substr(0, boundaryAfter(text, bytes))) + "…";
}

auto orderKey(const Diagnostic& diagnostic) {
  const Span& span = diagnostic.span;
  return std::tuple(span.source ? std::string_view(span.source->name()) : std::string_view(),
                    span.begin, std::string_view(diagnostic.message));
}

std::string closing(std::string_view text, std::size_t bytes) {
  return text.size() <= bytes
             ? printable(text)
             : "…" + printable(text.substr(boundaryAfter(text, text.size() - bytes)));
}

} // namespace

std::string render(const Diagnostic& diagnostic, bool colour) {
  const bool isError = diagnostic.severity == Severity::Error;
  const auto painted = [&](const std::string& text) {
    return colour ? fmt::format("\x1B[1;{}m{}\x1B[0m", isError ? 31 : 33, text) : text;
  };
  const Span& span = diagnostic.span;
  const std::size_t number = span.location().line;
  const std::string margin(std::to_string(number).size() + 2, ' ');

  std::string out = span.source ? printable(span.place()) + ": " : "";
  out += fmt::format("{}: {}\n",
                     painted(isError                                 ? "error"
                             : diagnostic.severity == Severity::Note ? "note"
                                                                     : "warning"),
                     shortened(diagnostic.message));
  if (span.source && !span.source->line(number).empty()) {
    const std::string_view line = span.source->line(number);
    const std::size_t begin = span.begin - span.source->offsetOfLine(number);
    const std::size_t end = std::min(begin + (span.end - span.begin), line.size());
    const std::string before = closing(line.substr(0, begin), shownBytes);
    const std::string fault = opening(line.substr(begin, end - begin), shownBytes);
    const std::string carets(std::max<std::size_t>(displayWidth(fault), 1), '^');
    out +=
        fmt::format(" {} | {}{}{}\n", number, before, fault, opening(line.substr(end), shownBytes));
    out +=
        fmt::format("{}| {}{}\n", margin, std::string(displayWidth(before), ' '), painted(carets));
  }
  for (const std::string& hint : diagnostic.hints) {
    out += fmt::format("{}= help: {}\n", margin, shortened(hint));
  }
  return out;
}

std::string shortened(std::string_view message) { return opening(message, messageBytes); }

bool hasErrors(std::span<const Diagnostic> diagnostics) {
  return std::ranges::any_of(
      diagnostics, [](const Diagnostic& each) { return each.severity == Severity::Error; });
}

Diagnostic error(Span span, std::string message, std::string hint) {
  Diagnostic diagnostic{std::move(span), std::move(message)};
  if (!hint.empty()) {
    diagnostic.hints.push_back(std::move(hint));
  }
  return diagnostic;
}

Diagnostic warning(Span span, std::string message, std::string hint) {
  Diagnostic diagnostic = error(std::move(span), std::move(message), std::move(hint));
  diagnostic.severity = Severity::Warning;
  return diagnostic;
}

void reject(Span span, std::string message, std::string hint) {
  throw Rejected(error(std::move(span), std::move(message), std::move(hint)));
}

void tidy(std::vector<Diagnostic>& diagnostics) {
  std::ranges::stable_sort(diagnostics, {}, orderKey);
  const auto repeats = std::ranges::unique(diagnostics, {}, orderKey);
  diagnostics.erase(repeats.begin(), repeats.end());
}

std::string renderAll(std::vector<Diagnostic> diagnostics, bool colour) {
  tidy(diagnostics);
  // The checker stops at its own limit, and says so in one more.
  const std::size_t most = limits::errors + 1;
  std::size_t errors = 0;
  std::string text;
  for (const Diagnostic& diagnostic : diagnostics) {
    errors += diagnostic.severity == Severity::Error ? 1 : 0;
    text += errors <= most ? render(diagnostic, colour) : "";
  }
  if (errors > most) {
    text += fmt::format("intrados: {} more errors are not shown\n", errors - most);
  }
  return text;
}

Diagnostic note(Span span, std::string message) {
  return {std::move(span), std::move(message), {}, Severity::Note};
}

} // namespace intrados::syntax
