#pragma once

#include <span>
#include <string_view>

namespace intrados::cli {

/// A problem file that the build has put into the program; see rules.cmake.
struct BuiltInFile {
  /// Its path in its folder, without `.arch`.
  std::string_view name;
  std::string_view text;
};

/// The files of lang/cli/starters.
std::span<const BuiltInFile> builtInStarters();

/// The files under examples.
std::span<const BuiltInFile> builtInExamples();

/// The licences of the libraries that the program may hold.
std::string_view builtInNotices();

} // namespace intrados::cli
