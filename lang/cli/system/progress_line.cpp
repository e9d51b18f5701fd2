#include "lang/cli/system/progress_line.hpp"

#include "lang/cli/system/terminal.hpp"

#include <fmt/format.h>

namespace intrados::cli {

ProgressLine::ProgressLine(std::string things)
    : things_(std::move(things)), shown_(isTerminal(Stream::Error)) {}

void ProgressLine::show(std::size_t done, std::size_t total) {
  const std::size_t percent = 100 * done / total;
  if (shown_ && percent_.exchange(percent) != percent) {
    printError(fmt::format("\r{} of {} {} ({}%){}", done, total, things_, percent,
                           done == total ? "; finishing" : ""));
  }
}

void ProgressLine::clear() {
  constexpr std::size_t lineWidth = 56;
  if (percent_.exchange(0) > 0) {
    printError('\r' + std::string(lineWidth, ' ') + '\r');
  }
}

} // namespace intrados::cli
