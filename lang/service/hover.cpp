#include "lang/service/hover.hpp"

#include "lang/syntax/text/characters.hpp"

#include <algorithm>

namespace intrados::service {

std::optional<Hover> hoverAt(const Tokens& tokens, TextPosition position) {
  const syntax::Source& source = tokens.source();
  for (const Token& token : tokens.onLine(position.line)) {
    const std::string_view line = source.line(position.line + 1);
    const std::size_t start = unitsIn(line.substr(0, token.begin));
    const std::string_view text = tokens.textOf(position.line, token);
    Hover hover{{{position.line, start}, {position.line, start + unitsIn(text)}}};
    if (position.character < start || position.character > hover.range.end.character) {
      continue;
    }
    // Some keywords, such as `stress` and `force`, are also results.
    const syntax::Word result = syntax::builtinNamed(text);
    const bool isResult = token.kind == Token::Kind::Keyword && result != syntax::Word::None &&
                          syntax::entryOf(token.word).meaning.empty();
    const syntax::Word word = isResult ? result : token.word;
    hover.meaning = syntax::entryOf(word).meaning;
    if (!hover.meaning.empty()) {
      hover.code = exampleOf(word, token.kind);
      return hover;
    }
    // The last declaration above it is the one in force.
    const auto [first, last] = tokens.declarations().equal_range(syntax::plainName(text));
    for (auto each = first;
         token.kind == Token::Kind::Name && each != last && each->second <= position.line; ++each) {
      hover.meaning = "Declared on line " + std::to_string(each->second + 1) + '.';
      hover.code = syntax::trimmed(source.line(each->second + 1));
    }
    if (!hover.code.empty()) {
      return hover;
    }
  }
  return std::nullopt;
}

} // namespace intrados::service
