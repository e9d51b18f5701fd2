#pragma once

#include "lang/syntax/text/source.hpp"

namespace intrados::service {

/// A place as editors count it: both from 0, and the character in UTF-16 units.
struct TextPosition {
  std::size_t line = 0;
  std::size_t character = 0;
};

struct TextRange {
  TextPosition start;
  TextPosition end;
};

/// The UTF-16 units in valid UTF-8 text.
std::size_t unitsIn(std::string_view text);

/// The byte at which a position lies; one past the end of its line or of the text is at that end.
std::size_t offsetOf(const syntax::Source& source, TextPosition position);

TextRange rangeOf(const syntax::Span& span);

} // namespace intrados::service
