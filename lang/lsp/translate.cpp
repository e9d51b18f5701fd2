#include "lang/lsp/translate.hpp"

#include <fmt/format.h>

namespace intrados::lsp {
namespace {

// The protocol's numbers.
enum class Severity : std::uint8_t { Error = 1, Warning = 2 };
enum class InsertFormat : std::uint8_t { Plain = 1, Snippet = 2 };
enum class ItemKind : std::uint8_t {
  Text = 1,
  Function = 3,
  Variable = 6,
  Property = 10,
  Unit = 11,
  Keyword = 14
};

Json contentOf(std::string text, Markup markup) {
  if (markup == Markup::PlainText) {
    std::erase(text, '`');
  }
  return {{"kind", markup == Markup::Markdown ? "markdown" : "plaintext"}, {"value", text}};
}

ItemKind itemKindOf(service::Token::Kind kind) {
  using enum service::Token::Kind;
  switch (kind) {
  case Statement:
  case Keyword:
    return ItemKind::Keyword;
  case Unit:
    return ItemKind::Unit;
  case Result:
    return ItemKind::Property;
  case Function:
    return ItemKind::Function;
  case Name:
    return ItemKind::Variable;
  case Comment:
  case Text:
  case Number:
    break;
  }
  return ItemKind::Text;
}

bool sharesLine(service::TextRange one, service::TextRange other) {
  return one.start.line <= other.end.line && other.start.line <= one.end.line;
}

} // namespace

Markup markupFrom(const Json& formats) {
  return formats.is_array() && !formats.empty() && formats.front() == "markdown"
             ? Markup::Markdown
             : Markup::PlainText;
}

Json inEditor(Json message, const EditorText& text) {
  if (message.contains("character")) {
    return text.inEditor(message);
  }
  if (message.is_structured()) {
    for (Json& part : message) {
      part = inEditor(std::move(part), text);
    }
  }
  return message;
}

Json diagnosticOf(const service::Notice& notice) {
  std::string message = notice.message;
  for (const std::string& hint : notice.hints) {
    message += "\nhelp: " + hint;
  }
  return {{"range", notice.range},
          {"severity",
           notice.severity == syntax::Severity::Error ? Severity::Error : Severity::Warning},
          {"source", "intrados"},
          {"message", std::move(message)}};
}

Json actionsOf(std::span<const service::Notice> notices, const std::string& uri,
               service::TextRange within) {
  Json actions = Json::array();
  for (const service::Notice& notice : notices) {
    if (!sharesLine(notice.range, within)) {
      continue;
    }
    for (const service::Fix& fix : notice.fixes) {
      Json action{{"title", fix.title},
                  {"kind", "quickfix"},
                  {"diagnostics", Json::array({diagnosticOf(notice)})}};
      action["edit"]["changes"][uri].push_back({{"range", fix.range}, {"newText", fix.text}});
      actions.push_back(std::move(action));
    }
  }
  return actions;
}

Json itemsOf(const service::Completions& completions, bool snippets, Markup markup) {
  Json items = Json::array();
  for (const service::Completion& choice : completions.choices) {
    const bool bracketed = snippets && choice.takesArgument;
    items.push_back({{"label", choice.text},
                     {"kind", itemKindOf(choice.kind)},
                     {"detail", choice.example},
                     {"documentation", contentOf(choice.meaning, markup)},
                     {"sortText", fmt::format("{:06}", items.size())},
                     {"insertTextFormat", bracketed ? InsertFormat::Snippet : InsertFormat::Plain},
                     {"textEdit",
                      {{"range", completions.range},
                       {"newText", bracketed ? choice.text + "($1)" : choice.text}}}});
  }
  return items;
}

Json hoverOf(const service::Hover& hover, Markup markup) {
  // The code is one line and the fence longer than any in it, so a user's comment stays text.
  std::string fence = "```";
  while (hover.code.find(fence) != std::string::npos) {
    fence += fence;
  }
  const std::string code = hover.code.empty() ? ""
                           : markup == Markup::PlainText
                               ? "\n\n" + hover.code
                               : fmt::format("\n\n{0}intrados\n{1}\n{0}", fence, hover.code);
  return {{"range", hover.range}, {"contents", contentOf(hover.meaning + code, markup)}};
}

Json hintsOf(std::span<const Hint> hints, service::TextRange within) {
  Json shown = Json::array();
  for (const Hint& hint : hints) {
    if (sharesLine({hint.position, hint.position}, within)) {
      shown.push_back({{"position", hint.position}, {"label", hint.text}, {"paddingLeft", true}});
    }
  }
  return shown;
}

} // namespace intrados::lsp
