#include "lang/cli/system/message_reader.hpp"

#include "lang/cli/exit_status.hpp"
#include "lang/cli/system/descriptor.hpp"
#include "lang/syntax/limits.hpp"
#include "lang/syntax/text/characters.hpp"

#include <algorithm>
#include <charconv>
#include <poll.h>
#include <unistd.h>

namespace intrados::cli {
namespace {

constexpr std::string_view endOfHeaders = "\r\n\r\n";
constexpr std::size_t mostHeaderBytes = 4096;
/// Room for a file well past its limit, so that the editor is told of that limit.
constexpr std::size_t mostMessageBytes = 32 * syntax::limits::fileBytes;

std::size_t contentLength(std::string_view asSent) {
  const std::string headers = syntax::lowered(asSent);
  constexpr std::string_view name = "content-length:";
  const std::size_t named = headers.find(name);
  const std::size_t digits =
      named == std::string::npos ? named : headers.find_first_not_of(' ', named + name.size());
  std::size_t length = 0;
  if (digits == std::string::npos ||
      std::from_chars(&headers[digits], std::to_address(headers.end()), length).ec != std::errc() ||
      length > mostMessageBytes) {
    throw CommandError("a message has no usable Content-Length\n"
                       "  `intrados lsp` is for an editor to start; see docs/editors.md");
  }
  return length;
}

} // namespace

bool MessageReader::readMore() {
  constexpr std::size_t chunk = 65536;
  const std::size_t before = unread_.size();
  return readSome(STDIN_FILENO, chunk, unread_) == 0 && unread_.size() > before;
}

std::optional<std::string> MessageReader::next() {
  while (unread_.find(endOfHeaders) == std::string::npos && unread_.size() < mostHeaderBytes) {
    if (!readMore()) {
      return std::nullopt;
    }
  }
  const std::size_t headerBytes = unread_.find(endOfHeaders);
  const std::size_t length =
      contentLength(headerBytes == std::string::npos ? "" : unread_.substr(0, headerBytes));
  const std::size_t start = headerBytes + endOfHeaders.size();
  while (unread_.size() < start + length) {
    if (!readMore()) {
      return std::nullopt;
    }
  }
  std::string message = unread_.substr(start, length);
  unread_.erase(0, start + length);
  return message;
}

bool MessageReader::isWaiting() const {
  pollfd input{.fd = STDIN_FILENO, .events = POLLIN};
  return !unread_.empty() || (::poll(&input, 1, 0) > 0 && input.revents == POLLIN);
}

} // namespace intrados::cli
