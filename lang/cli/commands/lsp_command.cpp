#include "lang/cli/commands/lsp_command.hpp"

#include "lang/cli/system/host.hpp"
#include "lang/cli/system/message_reader.hpp"
#include "lang/cli/system/problem_file.hpp"
#include "lang/cli/system/terminal.hpp"
#include "lang/lsp/server.hpp"

#include <fmt/format.h>
#include <memory>

namespace intrados::cli {
namespace {

ExitStatus serve() {
  const lsp::Paths paths = hostIsWindows() ? lsp::Paths::Windows : lsp::Paths::Posix;
  lsp::Server server(diskFiles(), paths, [](const std::string& message) {
    printOutput(fmt::format("Content-Length: {}\r\n\r\n{}", message.size(), message));
  });
  MessageReader reader;
  while (!server.hasExited()) {
    if (!reader.isWaiting()) {
      server.publish();
    }
    const std::optional<std::string> message = reader.next();
    if (!message) {
      break;
    }
    server.receive(*message);
  }
  // The protocol asks for status 1 where no `shutdown` came first.
  return server.wasShutDown() ? ExitStatus::Success : ExitStatus::ExpectationFailed;
}

} // namespace

Command lspCommand() {
  const auto stdio = std::make_shared<bool>();
  return {.name = "lsp",
          .summary = "Serve an editor over the Language Server Protocol",
          .examples = {"intrados lsp"},
          .options = {{.names = "--stdio",
                       .target = stdio.get(),
                       .help = "Talk on standard input and output, as it does anyway"}},
          .run = [stdio] { return serve(); }};
}

} // namespace intrados::cli
