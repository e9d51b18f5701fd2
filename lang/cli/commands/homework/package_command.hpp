#pragma once

#include "lang/homework/lesson/scorm_package.hpp"

namespace intrados::cli {

/// What `homework --format scorm` is given.
struct PackageOptions {
  homework::tutor::TypedRules rules;
  std::uint64_t seed = 0;
  /// The path of the page. By default it is looked for where the program is installed.
  std::optional<std::string> page;
  std::string folder;
  bool force = false;
};

/// Writes the package into the folder. Throws CommandError and homework::BadInput.
void writePackage(check::CheckedFile file, const PackageOptions& options);

} // namespace intrados::cli
