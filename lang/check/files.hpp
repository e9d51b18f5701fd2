#pragma once

#include <map>
#include <optional>
#include <string>

namespace intrados::check {

struct FileContents {
  /// As they are on disk. A reader may stop one byte past syntax::limits::fileBytes.
  std::optional<std::string> bytes;
  /// Why there are none, as in "No such file or directory".
  std::string failure;
};

/// Where `use "course.arch"` gets its file from.
class Files {
public:
  Files() = default;
  virtual ~Files() = default;
  Files(const Files&) = delete;
  Files(Files&&) = delete;
  Files& operator=(const Files&) = delete;
  Files& operator=(Files&&) = delete;

  /// `path` is already joined to the folder of the file that names it.
  [[nodiscard]] virtual FileContents read(const std::string& path) const = 0;
};

/// Files held in memory, by path.
class MemoryFiles final : public Files {
public:
  explicit MemoryFiles(std::map<std::string, std::string> files = {}) : files_(std::move(files)) {}

  [[nodiscard]] FileContents read(const std::string& path) const override {
    const auto found = files_.find(path);
    return found == files_.end() ? FileContents{.failure = "No such file or directory"}
                                 : FileContents{.bytes = found->second};
  }

private:
  std::map<std::string, std::string> files_;
};

} // namespace intrados::check
