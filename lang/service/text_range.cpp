#include "lang/service/text_range.hpp"

#include "lang/syntax/text/characters.hpp"

#include <algorithm>

namespace intrados::service {
namespace {

std::size_t unitsOfByte(char byte) {
  return !syntax::startsCharacter(byte) ? 0 : static_cast<unsigned char>(byte) >= 0xF0U ? 2 : 1;
}

TextPosition positionOf(const syntax::Source& source, std::size_t offset) {
  const std::size_t line = source.locate(offset).line;
  const std::size_t start = source.offsetOfLine(line);
  return {line - 1, unitsIn(std::string_view(source.text()).substr(start, offset - start))};
}

} // namespace

std::size_t unitsIn(std::string_view text) {
  std::size_t units = 0;
  for (const char byte : text) {
    units += unitsOfByte(byte);
  }
  return units;
}

std::size_t offsetOf(const syntax::Source& source, TextPosition position) {
  if (position.line >= source.lineCount()) {
    return source.text().size();
  }
  const std::string_view line = source.line(position.line + 1);
  std::size_t at = 0;
  for (std::size_t units = 0;
       at < line.size() && units + unitsOfByte(line[at]) <= position.character; ++at) {
    units += unitsOfByte(line[at]);
  }
  return source.offsetOfLine(position.line + 1) + at;
}

TextRange rangeOf(const syntax::Span& span) {
  return {positionOf(*span.source, span.begin), positionOf(*span.source, span.end)};
}

} // namespace intrados::service
