#include "lang/lsp/server.hpp"

#include "lang/lsp/translate.hpp"
#include "lang/lsp/workspace.hpp"

#include <algorithm>

namespace intrados::lsp {
namespace {

enum class ErrorCode : std::int16_t {
  NotJson = -32700,
  InvalidRequest = -32600,
  UnknownMethod = -32601,
  InvalidParameters = -32602,
  NotInitialised = -32002,
};

class RequestError : public std::runtime_error {
public:
  RequestError(ErrorCode reason, const std::string& message)
      : std::runtime_error(message), code(reason) {}
  ErrorCode code;
};

Json capabilities() {
  constexpr int wholeText = 1;
  return {{"positionEncoding", "utf-16"},
          {"textDocumentSync", {{"openClose", true}, {"change", wholeText}, {"save", true}}},
          {"completionProvider", Json::object()},
          {"hoverProvider", true},
          {"codeActionProvider", {{"codeActionKinds", {"quickfix"}}}},
          {"inlayHintProvider", true}};
}

bool isSet(const Json& json, const char* path) {
  const Json::json_pointer pointer(path);
  return json.contains(pointer) && json.at(pointer) == true;
}

std::string uriIn(const Json& parameters) {
  return parameters.at("textDocument").at("uri").get<std::string>();
}

/// Deeper than any message of the protocol; copying a deeper one could overflow the stack.
Json parsed(std::string_view message) {
  constexpr int mostDepth = 64;
  return Json::parse(
      message, [](int depth, Json::parse_event_t, Json&) { return depth < mostDepth; }, false);
}

} // namespace

class Server::Session {
public:
  Session(const check::Files& disk, Send send) : workspace_(disk), send_(std::move(send)) {}

  void receive(std::string_view text) {
    const Json message = parsed(text);
    if (!message.is_object()) {
      refuse(nullptr, message.is_discarded() ? ErrorCode::NotJson : ErrorCode::InvalidRequest,
             "a message must be a JSON object");
    } else if (message.contains("method")) { // Any other is a reply, and none is awaited.
      handle(message);
    }
  }

  void publish() {
    const std::vector<std::string> changed = workspace_.takeChanged();
    for (const std::string& uri : changed) {
      Json diagnostics = Json::array();
      for (const service::Notice& notice : workspace_.findings(uri).notices) {
        diagnostics.push_back(diagnosticOf(notice));
      }
      announce(uri, std::move(diagnostics));
    }
    // A client asks again for the hints of what it edits, but not of the files that use it.
    if (changed.size() > 1 && refreshesHints_) {
      send({{"id", ++requestsSent_}, {"method", "workspace/inlayHint/refresh"}});
    }
  }

  bool exited = false;
  bool shutDown = false;

private:
  void send(Json message) const {
    message["jsonrpc"] = "2.0";
    send_(message.dump(-1, ' ', false, Json::error_handler_t::replace));
  }

  void refuse(const Json& id, ErrorCode code, std::string_view reason) const {
    send({{"id", id}, {"error", {{"code", static_cast<int>(code)}, {"message", reason}}}});
  }

  void announce(const std::string& uri, Json diagnostics) const {
    send({{"method", "textDocument/publishDiagnostics"},
          {"params", {{"uri", uri}, {"diagnostics", std::move(diagnostics)}}}});
  }

  void handle(const Json& message) {
    const auto fail = [&](ErrorCode code, const std::exception& error) {
      if (message.contains("id")) {
        refuse(message.at("id"), code, error.what());
      }
    };
    try {
      const auto method = message.at("method").get<std::string>();
      const Json parameters = message.value("params", Json::object());
      if (message.contains("id")) {
        Json result = answer(method, parameters);
        send({{"id", message.at("id")}, {"result", std::move(result)}});
      } else {
        note(method, parameters);
      }
    } catch (const RequestError& error) {
      fail(error.code, error);
    } catch (const Json::exception& error) {
      fail(ErrorCode::InvalidParameters, error);
    } catch (const NotOpen& error) {
      fail(ErrorCode::InvalidParameters, error);
    }
  }

  void note(const std::string& method, const Json& parameters) {
    exited = exited || method == "exit";
    if (!initialised_) {
      return;
    }
    if (method == "textDocument/didOpen") {
      workspace_.write(uriIn(parameters), parameters.at("textDocument").at("text"));
    } else if (method == "textDocument/didChange") {
      for (const Json& change : parameters.at("contentChanges")) {
        workspace_.write(uriIn(parameters), change.at("text"));
      }
    } else if (method == "textDocument/didClose") {
      workspace_.close(uriIn(parameters));
      announce(uriIn(parameters), Json::array());
    } else if (method == "textDocument/didSave" || method == "workspace/didChangeWatchedFiles") {
      workspace_.rereadDisk();
    }
  }

  Json answer(const std::string& method, const Json& parameters) {
    if (method == "initialize") {
      initialised_ = true;
      takesSnippets_ =
          isSet(parameters, "/capabilities/textDocument/completion/completionItem/snippetSupport");
      refreshesHints_ = isSet(parameters, "/capabilities/workspace/inlayHint/refreshSupport");
      return {{"capabilities", capabilities()}, {"serverInfo", {{"name", "intrados"}}}};
    }
    if (!initialised_ || shutDown) {
      throw shutDown ? RequestError(ErrorCode::InvalidRequest, "the server has been shut down")
                     : RequestError(ErrorCode::NotInitialised, "`initialize` must come first");
    }
    if (method == "shutdown") {
      shutDown = true;
      return nullptr;
    }
    return answerOfDocument(method, parameters);
  }

  Json answerOfDocument(const std::string& method, const Json& parameters) {
    const auto tokens = [&] { return service::Tokens(workspace_.text(uriIn(parameters))); };
    const auto findings = [&]() -> const Findings& {
      return workspace_.findings(uriIn(parameters));
    };
    if (method == "textDocument/completion") {
      return itemsOf(service::completionsAt(tokens(), parameters.at("position")), takesSnippets_);
    }
    if (method == "textDocument/hover") {
      const auto found = service::hoverAt(tokens(), parameters.at("position"));
      return found ? hoverOf(*found) : Json();
    }
    if (method == "textDocument/codeAction") {
      return actionsOf(findings().notices, uriIn(parameters), parameters.at("range"));
    }
    if (method == "textDocument/inlayHint") {
      return hintsOf(findings().hints, parameters.at("range"));
    }
    if (method == "intrados/solution") {
      const std::optional<std::string>& html = findings().solution;
      return html ? Json{{"html", *html}} : Json();
    }
    throw RequestError(ErrorCode::UnknownMethod, "there is no method " + method);
  }

  Workspace workspace_;
  Send send_;
  bool initialised_ = false;
  bool takesSnippets_ = false;
  bool refreshesHints_ = false;
  int requestsSent_ = 0;
};

Server::Server(const check::Files& disk, Send send)
    : session_(std::make_unique<Session>(disk, std::move(send))) {}

Server::~Server() = default;

void Server::receive(std::string_view message) { session_->receive(message); }

void Server::publish() { session_->publish(); }

bool Server::hasExited() const { return session_->exited; }

bool Server::wasShutDown() const { return session_->shutDown; }

} // namespace intrados::lsp
