#pragma once

#include <filesystem>
#include <fstream>
#include <set>
#include <sstream>
#include <stdexcept>
#include <string>

namespace intrados::testing {

/// The bytes of a file, which must exist. A relative path starts from the top of the project.
inline std::string projectFile(const std::filesystem::path& path) {
  const std::ifstream file(INTRADOS_SOURCE_DIR / path, std::ios::binary);
  if (!file) {
    throw std::runtime_error("cannot read " + path.string());
  }
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

/// The .arch files at any depth below a folder of the project.
inline std::set<std::filesystem::path> problemFilesUnder(const std::filesystem::path& folder) {
  std::set<std::filesystem::path> paths;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(INTRADOS_SOURCE_DIR / folder)) {
    if (entry.path().extension() == ".arch") {
      paths.insert(entry.path());
    }
  }
  return paths;
}

} // namespace intrados::testing
