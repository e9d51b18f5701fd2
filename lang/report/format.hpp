#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace intrados::report {

/// A PDF is written as LaTeX; the command line has TeX compile it.
enum class Format : std::uint8_t { Text, Markdown, Html, Latex, Pdf, Json };

/// From `text`, `markdown`, `html`, `latex`, `pdf` or `json`.
std::optional<Format> formatNamed(std::string_view name);

/// From the extension of a file's name, in any case.
std::optional<Format> formatOfFile(std::string_view path);

/// With its dot: `.txt`, `.md`, `.html`, `.tex`, `.pdf`, `.json`.
std::string_view extensionOf(Format format);

} // namespace intrados::report
