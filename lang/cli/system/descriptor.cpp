#include "lang/cli/system/descriptor.hpp"

#include <algorithm>
#include <cerrno>
#include <poll.h>
#include <system_error>
#include <unistd.h>
#include <utility>

namespace intrados::cli {
namespace {

/// Whether a failed call is to be made again. A parent may hand us a pipe that does not block.
bool waitToRetry(int descriptor, short event) {
  if (errno == EAGAIN) {
    pollfd waiting{descriptor, event, 0};
    return ::poll(&waiting, 1, -1) >= 0 || errno == EINTR;
  }
  return errno == EINTR;
}

} // namespace

int Descriptor::close() noexcept {
  return isOpen() && ::close(std::exchange(number_, -1)) != 0 ? errno : 0;
}

int writeAll(int descriptor, std::string_view bytes) noexcept {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(static_cast<std::size_t>(written));
    } else if (!waitToRetry(descriptor, POLLOUT)) {
      return errno;
    }
  }
  return 0;
}

int readSome(int descriptor, std::size_t most, std::string& bytes) {
  const std::size_t before = bytes.size();
  bytes.resize(before + most);
  ssize_t count = -1;
  do {
    count = ::read(descriptor, &bytes[before], most);
  } while (count < 0 && waitToRetry(descriptor, POLLIN));
  const int error = count < 0 ? errno : 0;
  bytes.resize(before + static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
  return error;
}

int readAll(int descriptor, std::size_t limit, std::string& bytes) {
  constexpr std::size_t firstChunk = 4096;
  constexpr std::size_t largestChunk = std::size_t{1} << 16U;
  while (bytes.size() <= limit) {
    const std::size_t before = bytes.size();
    const std::size_t chunk =
        std::min(std::clamp(before, firstChunk, largestChunk) - 1, limit - before) + 1;
    if (const int error = readSome(descriptor, chunk, bytes); bytes.size() == before) {
      return error;
    }
  }
  return 0;
}

std::string reasonOf(int error) { return std::generic_category().message(error); }

} // namespace intrados::cli
