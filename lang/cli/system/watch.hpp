#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace intrados::cli {

/// Notices when files are saved, replaced, created or removed.
///
/// It polls: editors save by renaming a new file over the old, and shared folders send no events.
/// While it lives, Ctrl-C and SIGTERM end the wait and not the program.
class Watcher {
public:
  Watcher();
  ~Watcher();
  Watcher(const Watcher&) = delete;
  Watcher(Watcher&&) = delete;
  Watcher& operator=(const Watcher&) = delete;
  Watcher& operator=(Watcher&&) = delete;

  /// A change counts from now. The file need not exist.
  void add(const std::string& path);

  /// Waits until a file has changed and come to rest, then forgets all the files. False if the
  /// user asked to stop.
  bool waitForChange();

private:
  struct Stamp {
    std::uint64_t inode = 0;
    std::int64_t size = -1;
    std::int64_t seconds = 0;
    std::int64_t nanoseconds = 0;
    friend bool operator==(const Stamp&, const Stamp&) = default;
  };

  static Stamp stampOf(const std::string& path);
  bool refresh();

  std::vector<std::pair<std::string, Stamp>> files_;
};

} // namespace intrados::cli
