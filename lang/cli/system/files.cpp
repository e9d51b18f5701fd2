#include "lang/cli/system/files.hpp"

#include "lang/cli/exit_status.hpp"
#include "lang/cli/system/descriptor.hpp"
#include "lang/cli/system/host.hpp"

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <fcntl.h>
#include <filesystem>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

namespace intrados::cli {
namespace {

constexpr mode_t newFileMode = 0666;

[[noreturn]] void failOn(std::string_view action, const std::string& path, int error) {
  throw CommandError(fmt::format("cannot {} {}: {}", action, path, reasonOf(error)));
}

void fillAndClose(Descriptor& file, const std::string& path, std::string_view content) {
  int error = file.isOpen() ? writeAll(file.number(), content) : errno;
  error = error != 0 ? error : file.close();
  if (error != 0) {
    failOn("write", path, error);
  }
}

void writeInMode(const std::string& path, std::string_view content, int mode) {
  Descriptor file(::open(path.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC | mode, newFileMode));
  fillAndClose(file, path, content);
}

/// A name for an open stream, which may lead to a regular file but must not replace it.
bool namesStream(const std::string& path) {
  return path == "/dev/stdout" || path == "/dev/stderr" || path.starts_with("/dev/fd/");
}

std::filesystem::path throughLinks(std::filesystem::path path) {
  constexpr int mostLinks = 40;
  std::error_code error;
  for (int link = 0; link < mostLinks && std::filesystem::is_symlink(path, error); ++link) {
    path = path.parent_path() / std::filesystem::read_symlink(path, error);
  }
  return path;
}

std::string temporaryFolderPrefix() {
  std::error_code error;
  const std::filesystem::path folder = std::filesystem::temp_directory_path(error);
  return ((error ? "/tmp" : folder) / "intrados-").string();
}

} // namespace

std::string readFile(const std::string& path, std::size_t limit) {
  const Descriptor file(path == "-" ? ::dup(STDIN_FILENO)
                                    : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  std::string bytes;
  if (const int error = file.isOpen() ? readAll(file.number(), limit, bytes) : errno; error != 0) {
    failOn("read", path == "-" ? "standard input" : path, error);
  }
  return bytes;
}

void writeFile(const std::string& path, std::string_view content) {
  writeInMode(path, content, namesStream(path) ? O_APPEND : O_TRUNC);
}

void appendToFile(const std::string& path, std::string_view content) {
  writeInMode(path, content, O_APPEND);
}

FileBatch::~FileBatch() {
  for (const Pending& file : pending_) {
    ::unlink(file.temporary.c_str());
  }
}

void FileBatch::add(const std::string& path, std::string_view content) {
  struct stat old{};
  const bool exists = ::stat(path.c_str(), &old) == 0;
  if (exists && (!S_ISREG(old.st_mode) || namesStream(path))) {
    writeFile(path, content);
    return;
  }
  if (exists ? ::access(path.c_str(), W_OK) != 0 : errno != ENOENT) {
    failOn("write", path, errno);
  }
  static std::atomic<unsigned> serial = 0;
  const std::filesystem::path target = throughLinks(path);
  std::string temporary;
  int number = -1;
  do {
    temporary = target.parent_path() / fmt::format(".intrados-{}-{}", ::getpid(), serial++);
    number = ::open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, newFileMode);
  } while (number < 0 && errno == EEXIST);
  Descriptor file(number);
  if (!file.isOpen()) {
    failOn("write", path, errno);
  }
  pending_.push_back({std::move(temporary), target.string()});
  if (exists) {
    ::fchmod(number, old.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));
  }
  fillAndClose(file, path, content);
}

void FileBatch::commit() {
  for (const Pending& file : pending_) {
    if (::rename(file.temporary.c_str(), file.path.c_str()) != 0) {
      failOn("write", file.path, errno);
    }
  }
  pending_.clear();
}

void replaceFile(const std::string& path, std::string_view content) {
  FileBatch batch;
  batch.add(path, content);
  batch.commit();
}

TemporaryFolder::TemporaryFolder() : TemporaryFolder(temporaryFolderPrefix()) {}

TemporaryFolder::TemporaryFolder(const std::string& prefix) : path_(prefix + "XXXXXX") {
  if (::mkdtemp(path_.data()) == nullptr) {
    const int error = errno;
    const std::string parent = std::filesystem::path(prefix).parent_path().string();
    failOn("make a folder in", parent.empty() ? "." : parent, error);
  }
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::string portablePath(std::string typed) {
  if (!hostIsWindows()) {
    return typed;
  }
  std::ranges::replace(typed, '\\', '/');
  if (typed.starts_with("//")) {
    // `\\?\UNC\server\share` is the long way to write a share.
    const int separatorsInRoot = typed.starts_with("//?/UNC/") ? 5 : 3;
    for (int count = 0; count < separatorsInRoot && typed.find('/') != std::string::npos; ++count) {
      typed[typed.find('/')] = '\\';
    }
  }
  return typed;
}

bool isFolder(const std::string& path) {
  std::error_code error;
  return std::filesystem::is_directory(path, error);
}

bool isSameFile(const std::string& first, const std::string& second) {
  std::error_code error;
  return std::filesystem::is_regular_file(first, error) &&
         std::filesystem::equivalent(first, second, error);
}

std::vector<std::string> filesUnder(const std::string& folder, std::string_view extension) {
  std::vector<std::string> paths;
  std::error_code error;
  for (std::filesystem::recursive_directory_iterator entry(folder, error), end;
       !error && entry != end; entry.increment(error)) {
    const std::string name = entry->path().filename().string();
    if (name.starts_with('.')) {
      entry.disable_recursion_pending();
    } else if (name.ends_with(extension) && !isFolder(entry->path().string())) {
      paths.push_back(entry->path().string());
    }
  }
  if (error) {
    failOn("search", folder, error.value());
  }
  std::ranges::sort(paths);
  return paths;
}

} // namespace intrados::cli
