#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace intrados::lsp {

/// The system whose files an editor's URIs name.
enum class Paths : std::uint8_t { Posix, Windows };

/// With no `.` or `..` that can be taken out.
std::string normalPath(const std::string& path);

/// On Windows the first part of the path is its drive, `c:`, or its share, `\\server\share`. A
/// document that was never saved has no folder, and is known by its URI.
std::string pathOf(std::string_view uri, Paths paths);

} // namespace intrados::lsp
