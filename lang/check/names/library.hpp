#pragma once

#include "lang/check/names/scope.hpp"

namespace intrados::check {

/// A file of stdlib/, as it is built into the program.
struct LibraryFile {
  std::string_view name;
  std::string_view text;
};

std::span<const LibraryFile> libraryFiles();

/// The names that a library declares, or null if there is none so called. Each is read on its
/// first use, and then lives as long as the program.
const Scope* library(std::string_view name);

std::optional<std::string_view> libraryDeclaring(const std::string& name);

} // namespace intrados::check
