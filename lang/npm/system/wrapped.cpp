#include "lang/npm/system/wrapped.hpp"

#include <cerrno>
#include <ctime>

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl*,readability-identifier-naming): the linker's
// names
extern "C" {

SignalHandler __wrap_signal(int signal, SignalHandler handler) {
  return hostSetSignalHandler(signal, handler);
}

int __wrap_flock(int descriptor, int /*operation*/) { return hostLockFolder(descriptor); }

int __wrap_nanosleep(const timespec* span, timespec* /*left*/) {
  hostSleep((1e3 * static_cast<double>(span->tv_sec)) +
            (1e-6 * static_cast<double>(span->tv_nsec)));
  return 0;
}

int __wrap_link(const char* from, const char* to) {
  errno = -hostLink(from, to);
  return errno == 0 ? 0 : -1;
}
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl*,readability-identifier-naming)
