#pragma once

#include <cstdint>
#include <stdexcept>

namespace intrados::cli {

enum class ExitStatus : std::uint8_t {
  Success = 0,
  ExpectationFailed = 1,
  BadInput = 2,
  InternalError = 3,
};

/// Whether there is a report, though an `expect` in it may have failed.
constexpr bool isSolved(ExitStatus status) {
  return status == ExitStatus::Success || status == ExitStatus::ExpectationFailed;
}

/// Ends a command with `intrados: error: <what>` and ExitStatus::BadInput.
class CommandError : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

} // namespace intrados::cli
