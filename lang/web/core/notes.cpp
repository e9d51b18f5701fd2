#include "lang/web/core/notes.hpp"

#include "lang/homework/bad_input.hpp"
#include "solver/math/lists.hpp"

#include <fmt/format.h>

namespace intrados::web {
namespace {

std::string asSentence(std::string text) {
  // A file's name keeps its case.
  const bool startsWithName = text.find('.') < text.find(' ');
  if (!text.empty() && text.front() >= 'a' && text.front() <= 'z' && !startsWithName) {
    text.front() = static_cast<char>(text.front() - 'a' + 'A');
  }
  return text + '.';
}

std::string sentencesOf(const syntax::Diagnostic& diagnostic) {
  const syntax::Span& span = diagnostic.span;
  const std::string message = syntax::shortened(diagnostic.message);
  std::string text =
      !span.source ? asSentence(message)
      : span.source->text().empty()
          ? fmt::format("{}: {}.", span.source->name(), message)
          : fmt::format("{}, line {}: {}.", span.source->name(), span.location().line, message);
  for (const std::string& hint : diagnostic.hints) {
    text += hint.find("`--") == std::string::npos ? ' ' + asSentence(syntax::shortened(hint)) : "";
  }
  return text;
}

} // namespace

Json notesOf(std::vector<syntax::Diagnostic> diagnostics) {
  syntax::tidy(diagnostics);
  Json notes = Json::array();
  for (const syntax::Diagnostic& diagnostic : diagnostics) {
    notes.push_back(
        {{"severity", diagnostic.severity == syntax::Severity::Note ? "note" : "warning"},
         {"text", sentencesOf(diagnostic)}});
  }
  return notes;
}

Message refusingPlainly(Message (*handler)(const Request&), const Request& request) {
  try {
    return handler(request);
  } catch (const homework::BadInput& failure) {
    std::vector<syntax::Diagnostic> diagnostics = failure.diagnostics();
    syntax::tidy(diagnostics);
    return {{{"error", joined(diagnostics, "\n", sentencesOf)}}};
  }
}

} // namespace intrados::web
