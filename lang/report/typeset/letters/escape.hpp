#pragma once

#include "lang/syntax/text/encoding.hpp"

#include <string>
#include <string_view>

namespace intrados::report {

// Each makes any UTF-8 text come out as typed. Control characters become spaces.

/// For the content or a quoted attribute of XML and HTML.
std::string escapeXml(std::string_view text);
void appendXml(std::string& out, std::string_view text);

std::string escapeMarkdown(std::string_view text);

/// For a terminal, which must not be sent escape sequences.
std::string escapeTerminal(std::string_view text);

/// A JSON string, with its quotes. It keeps control characters, escaped.
std::string quoteJson(std::string_view text);

using syntax::displayWidth;

} // namespace intrados::report
