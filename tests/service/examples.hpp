#pragma once

#include <filesystem>
#include <fstream>
#include <map>
#include <sstream>

namespace intrados::service {

/// The text of each example, by its path.
inline std::map<std::string, std::string> exampleFiles() {
  std::map<std::string, std::string> texts;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(INTRADOS_SOURCE_DIR "/examples")) {
    if (entry.path().extension() == ".arch") {
      std::ostringstream text;
      text << std::ifstream(entry.path()).rdbuf();
      texts[entry.path().string()] = text.str();
    }
  }
  return texts;
}

} // namespace intrados::service
