#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace intrados::report {

/// A PDF is written as LaTeX; the command line has TeX compile it.
enum class Format : std::uint8_t { Text, Markdown, Html, Latex, Pdf, Json, Docx };

/// `text`, `markdown` and so on.
std::vector<std::string> formatNames();

std::optional<Format> formatNamed(std::string_view name);

/// From the extension of a file's name, in any case.
std::optional<Format> formatOfFile(std::string_view path);

/// With its dot: `.txt`, `.md` and so on.
std::string_view extensionOf(Format format);

} // namespace intrados::report
