#pragma once

#include "lang/lsp/workspace.hpp"
#include "lang/service/completion.hpp"
#include "lang/service/hover.hpp"
#include "lang/service/text_range_json.hpp"

namespace intrados::lsp {

using Json = nlohmann::json;

enum class Markup : std::uint8_t { PlainText, Markdown };

/// The first of a client's list of formats; plain text if it gives none.
Markup markupFrom(const Json& formats);

/// The message with each position in it as the editor counts it.
Json inEditor(Json message, const EditorText& text);

Json diagnosticOf(const service::Notice& notice);
/// The fixes of the notices on the lines of `within`.
Json actionsOf(std::span<const service::Notice> notices, const std::string& uri,
               service::TextRange within);
/// With snippets, a result brings its brackets.
Json itemsOf(const service::Completions& completions, bool snippets, Markup markup);
Json hoverOf(const service::Hover& hover, Markup markup);
Json hintsOf(std::span<const Hint> hints, service::TextRange within);

} // namespace intrados::lsp
