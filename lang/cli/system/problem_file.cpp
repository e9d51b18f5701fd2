#include "lang/cli/system/problem_file.hpp"

#include "lang/cli/system/descriptor.hpp"
#include "lang/cli/system/files.hpp"
#include "lang/syntax/limits.hpp"

#include <cerrno>
#include <fcntl.h>
#include <sys/stat.h>

namespace intrados::cli {
namespace {

class DiskFiles final : public check::Files {
public:
  [[nodiscard]] check::FileContents read(const std::string& path) const override {
    // Opening a named pipe would otherwise wait for a writer.
    const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
    struct stat status{};
    if (!file.isOpen() || ::fstat(file.number(), &status) != 0) {
      return {.failure = reasonOf(errno)};
    }
    if (!S_ISREG(status.st_mode)) {
      return {.failure = S_ISDIR(status.st_mode) ? reasonOf(EISDIR) : "Not an ordinary file"};
    }
    std::string bytes;
    if (const int error = readAll(file.number(), syntax::limits::fileBytes, bytes); error != 0) {
      return {.failure = reasonOf(error)};
    }
    return {.bytes = std::move(bytes)};
  }
};

} // namespace

const check::Files& diskFiles() {
  static const DiskFiles files;
  return files;
}

check::CheckedFile loadFile(const std::string& path, const std::optional<std::string>& language) {
  check::CheckedFile file =
      check::checkFile(path == "-" ? std::string(check::standardInputName) : path,
                       readFile(path, syntax::limits::fileBytes), diskFiles());
  if (const check::Language* chosen = check::languageCalled(language.value_or(""))) {
    file.chooseLanguage(*chosen);
  }
  return file;
}

} // namespace intrados::cli
