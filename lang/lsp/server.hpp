#pragma once

// The Language Server Protocol, from messages to messages, with no input or output of its own.
// `workspace` holds the open documents and what `lang/service` says of each; `translate` spells
// that in the protocol's JSON. A document is solved only when an answer needs it or the client
// falls quiet, so a burst of keystrokes costs one solution.

#include "lang/check/files.hpp"
#include "lang/lsp/uri.hpp"

#include <functional>
#include <memory>
#include <string_view>

namespace intrados::lsp {

class Server {
public:
  /// Takes one message for the client, as JSON.
  using Send = std::function<void(const std::string&)>;

  /// `disk` has the files that are used but not open, and must outlive the server.
  Server(const check::Files& disk, Paths paths, Send send);
  ~Server();
  Server(const Server&) = delete;
  Server(Server&&) = delete;
  Server& operator=(const Server&) = delete;
  Server& operator=(Server&&) = delete;

  void receive(std::string_view message);
  /// Sends the diagnostics of all that has changed. For when no message is waiting.
  void publish();

  [[nodiscard]] bool hasExited() const;
  [[nodiscard]] bool wasShutDown() const;

private:
  class Session;
  std::unique_ptr<Session> session_;
};

} // namespace intrados::lsp
