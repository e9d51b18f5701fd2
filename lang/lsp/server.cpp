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

/// Null if it is absent.
Json fieldOf(const Json& json, const char* path) {
  const Json::json_pointer pointer(path);
  return json.contains(pointer) ? json.at(pointer) : Json();
}

/// A client may ask only for other kinds of action, as when it saves a file.
bool wantsFixes(const Json& parameters) {
  const Json only = fieldOf(parameters, "/context/only");
  return !only.is_array() || std::ranges::any_of(only, [](const Json& kind) {
    return kind == "quickfix" || kind.get<std::string>().empty();
  });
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
  Session(const check::Files& disk, Paths paths, Send send)
      : workspace_(disk, paths), send_(std::move(send)) {}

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
      announce(uri, inEditor(std::move(diagnostics), workspace_.text(uri)));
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
          fieldOf(parameters,
                  "/capabilities/textDocument/completion/completionItem/snippetSupport") == true;
      refreshesHints_ =
          fieldOf(parameters, "/capabilities/workspace/inlayHint/refreshSupport") == true;
      hoverMarkup_ =
          markupFrom(fieldOf(parameters, "/capabilities/textDocument/hover/contentFormat"));
      itemMarkup_ = markupFrom(fieldOf(
          parameters, "/capabilities/textDocument/completion/completionItem/documentationFormat"));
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
    const auto text = [&]() -> const EditorText& { return workspace_.text(uriIn(parameters)); };
    const auto tokens = [&] { return service::Tokens(text().plain()); };
    const auto position = [&] { return text().inPlain(parameters.at("position")); };
    const auto range = [&] {
      const service::TextRange asked = parameters.at("range");
      return service::TextRange{text().inPlain(asked.start), text().inPlain(asked.end)};
    };
    const auto findings = [&]() -> const Findings& {
      return workspace_.findings(uriIn(parameters));
    };
    if (method == "textDocument/completion") {
      return inEditor(
          itemsOf(service::completionsAt(tokens(), position()), takesSnippets_, itemMarkup_),
          text());
    }
    if (method == "textDocument/hover") {
      const auto found = service::hoverAt(tokens(), position());
      return found ? inEditor(hoverOf(*found, hoverMarkup_), text()) : Json();
    }
    if (method == "textDocument/codeAction") {
      return wantsFixes(parameters)
                 ? inEditor(actionsOf(findings().notices, uriIn(parameters), range()), text())
                 : Json::array();
    }
    if (method == "textDocument/inlayHint") {
      return inEditor(hintsOf(findings().hints, range()), text());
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
  Markup hoverMarkup_ = Markup::PlainText;
  Markup itemMarkup_ = Markup::PlainText;
  int requestsSent_ = 0;
};

Server::Server(const check::Files& disk, Paths paths, Send send)
    : session_(std::make_unique<Session>(disk, paths, std::move(send))) {}

Server::~Server() = default;

void Server::receive(std::string_view message) { session_->receive(message); }

void Server::publish() { session_->publish(); }

bool Server::hasExited() const { return session_->exited; }

bool Server::wasShutDown() const { return session_->shutDown; }

} // namespace intrados::lsp
