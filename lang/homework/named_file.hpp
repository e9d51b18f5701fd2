#pragma once

#include <functional>
#include <string>

namespace intrados::homework {

struct NamedFile {
  /// For messages; or the path, of a file that is to be written.
  std::string name;
  std::string bytes;
};

/// Called on several threads at once.
using Progress = std::function<void(std::size_t done, std::size_t total)>;

} // namespace intrados::homework
