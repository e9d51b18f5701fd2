#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace intrados::cli {

// Each throws CommandError, with the path and the system's reason.

/// The bytes of a file, or of standard input for `-`. It stops just past `limit` bytes, so that
/// the caller can refuse an endless file.
std::string readFile(const std::string& path, std::size_t limit);

/// Files that replace their old selves together, or not at all.
class FileBatch {
public:
  FileBatch() = default;
  /// Removes whatever was not committed.
  ~FileBatch();
  FileBatch(const FileBatch&) = delete;
  FileBatch(FileBatch&&) = delete;
  FileBatch& operator=(const FileBatch&) = delete;
  FileBatch& operator=(FileBatch&&) = delete;

  /// Writes the content under a temporary name beside `path`. A device or a pipe is written at
  /// once.
  void add(const std::string& path, std::string_view content);
  void commit();

private:
  struct Pending {
    std::string temporary;
    std::string path;
  };
  std::vector<Pending> pending_;
};

/// Writes one file, leaving any old one whole on failure.
void replaceFile(const std::string& path, std::string_view content);

/// Writes straight into a file, for a folder that is itself temporary. Safe on several threads.
void writeFile(const std::string& path, std::string_view content);

/// As writeFile, keeping what the file holds.
void appendToFile(const std::string& path, std::string_view content);

/// A new folder, removed with its contents when the object ends unless it has been renamed.
class TemporaryFolder {
public:
  /// In the system's temporary folder.
  TemporaryFolder();
  /// Named `prefix` and six random characters.
  explicit TemporaryFolder(const std::string& prefix);
  ~TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder(TemporaryFolder&&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(TemporaryFolder&&) = delete;

  [[nodiscard]] const std::string& path() const { return path_; }

private:
  std::string path_;
};

/// A path as the user typed it, with `/` between its parts. On Windows a drive (`C:`) or a share
/// (`\\server\share`) stays whole as the first part, so that no other code need know of them.
std::string portablePath(std::string typed);

bool isFolder(const std::string& path);

/// Whether both name one regular file.
bool isSameFile(const std::string& first, const std::string& second);

/// The files in a folder and below it whose names end so, sorted. Hidden ones are passed over.
std::vector<std::string> filesUnder(const std::string& folder, std::string_view extension);

} // namespace intrados::cli
