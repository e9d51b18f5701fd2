#include "lang/syntax/tree.hpp"

#include "lang/syntax/text/characters.hpp"

#include <algorithm>

namespace intrados::syntax {

const Node* Node::clause(std::initializer_list<Word> words) const {
  const auto found = std::ranges::find_if(children, [&](const Node& child) {
    return child.kind == Kind::Clause && std::ranges::find(words, child.word) != words.end();
  });
  return found == children.end() ? nullptr : &*found;
}

const Node* Node::value() const {
  return children.empty() || children.front().kind == Kind::Clause ? nullptr : &children.front();
}

std::string Node::name() const { return kind == Kind::Name ? plainName(text()) : std::string(); }

Span Node::inside() const {
  const std::string_view quoted = text();
  std::size_t last = quoted.size() - 1;
  while (firstCharacter(quoted.substr(last)).length == 0) {
    --last;
  }
  return {span.source, span.begin + firstCharacter(quoted).length, span.begin + last};
}

std::string unescaped(std::string_view text) {
  std::string plain;
  for (Character next = firstCharacter(text); next.length > 0; next = firstCharacter(text)) {
    if (!text.starts_with("\\\"")) {
      const bool control = isControl(next.code);
      appendCharacter(plain, control ? U' ' : next.code);
    }
    text.remove_prefix(next.length);
  }
  return plain;
}

} // namespace intrados::syntax
