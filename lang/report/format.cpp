#include "lang/report/format.hpp"

#include "lang/syntax/text/characters.hpp"

#include <algorithm>
#include <array>
#include <string>

namespace intrados::report {
namespace {

struct FormatSpelling {
  Format format;
  std::string_view name;
  std::string_view extension;
  std::string_view otherExtension;
};

constexpr auto formatSpellings = std::to_array<FormatSpelling>({
    {Format::Text, "text", ".txt", ".text"},
    {Format::Markdown, "markdown", ".md", ".markdown"},
    {Format::Html, "html", ".html", ".htm"},
    {Format::Docx, "docx", ".docx", ".docx"},
    {Format::Latex, "latex", ".tex", ".latex"},
    {Format::Pdf, "pdf", ".pdf", ".pdf"},
    {Format::Json, "json", ".json", ".json"},
});

} // namespace

std::vector<std::string> formatNames() {
  std::vector<std::string> names(formatSpellings.size());
  std::ranges::transform(formatSpellings, names.begin(), &FormatSpelling::name);
  return names;
}

std::optional<Format> formatNamed(std::string_view name) {
  const auto* const found = std::ranges::find(formatSpellings, name, &FormatSpelling::name);
  return found == formatSpellings.end() ? std::nullopt : std::optional(found->format);
}

std::optional<Format> formatOfFile(std::string_view path) {
  const std::string lowered = syntax::lowered(path);
  for (const FormatSpelling& spelling : formatSpellings) {
    if (lowered.ends_with(spelling.extension) || lowered.ends_with(spelling.otherExtension)) {
      return spelling.format;
    }
  }
  return std::nullopt;
}

std::string_view extensionOf(Format format) {
  return std::ranges::find(formatSpellings, format, &FormatSpelling::format)->extension;
}

} // namespace intrados::report
