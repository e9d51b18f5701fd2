#pragma once

#include <optional>
#include <string>

namespace intrados::cli {

/// Reads standard input as messages that each follow a `Content-Length` header.
class MessageReader {
public:
  /// None at the end of the input. Throws CommandError where the headers make no sense, since the
  /// start of the next message is then lost.
  std::optional<std::string> next();
  /// Whether more has arrived already.
  [[nodiscard]] bool isWaiting() const;

private:
  /// False at the end of the input.
  bool readMore();

  std::string unread_;
};

} // namespace intrados::cli
