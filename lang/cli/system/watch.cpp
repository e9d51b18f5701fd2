#include "lang/cli/system/watch.hpp"

#include <atomic>
#include <chrono>
#include <csignal>
#include <sys/stat.h>
#include <thread>
#include <utility>

namespace intrados::cli {
namespace {

std::atomic<bool> stopRequested = false;

void requestStop(int signal) {
  stopRequested = true;
  // A second one ends a run that is taking too long.
  std::signal(signal, SIG_DFL);
}

} // namespace

Watcher::Watcher() {
  stopRequested = false;
  std::signal(SIGINT, requestStop);
  std::signal(SIGTERM, requestStop);
}

Watcher::~Watcher() {
  std::signal(SIGINT, SIG_DFL);
  std::signal(SIGTERM, SIG_DFL);
}

Watcher::Stamp Watcher::stampOf(const std::string& path) {
  struct stat status{};
  if (::stat(path.c_str(), &status) != 0) {
    return {};
  }
  return {status.st_ino, status.st_size, status.st_ctim.tv_sec, status.st_ctim.tv_nsec};
}

void Watcher::add(const std::string& path) { files_.emplace_back(path, stampOf(path)); }

bool Watcher::refresh() {
  bool changed = false;
  for (auto& [path, stamp] : files_) {
    const Stamp before = std::exchange(stamp, stampOf(path));
    changed = changed || before != stamp;
  }
  return changed;
}

bool Watcher::waitForChange() {
  constexpr std::chrono::milliseconds interval(60);
  bool changed = false;
  while (!stopRequested) {
    std::this_thread::sleep_for(interval);
    if (refresh()) {
      changed = true;
    } else if (changed) {
      break;
    }
  }
  files_.clear();
  return !stopRequested;
}

} // namespace intrados::cli
