#pragma once

#include <cstdint>
#include <exception>
#include <string_view>

namespace intrados::cli {

enum class Stream : std::uint8_t { Output, Error };

/// The reader of standard output has gone, as `head` does; the program ends quietly.
class PipeClosed : public std::exception {};

/// Writes to standard output, unbuffered. Throws PipeClosed, or CommandError on a full disk.
void printOutput(std::string_view text);

/// As printOutput(), but a closed pipe is passed over: for a command whose exit status still
/// counts.
void printOutputWhileRead(std::string_view text);

/// Writes to standard error; it never fails.
void printError(std::string_view text) noexcept;

/// Writes `intrados: error: <what>` to standard error.
void printFailure(const std::exception& error);

bool isTerminal(Stream stream);

/// On a terminal that is not dumb, unless NO_COLOR is set.
bool wantsColour(Stream stream);

} // namespace intrados::cli
