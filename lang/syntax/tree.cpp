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

std::size_t longestDecimal(const Node& node) {
  std::size_t longest = 0;
  if (node.kind == Node::Kind::Number && node.text().find('.') != std::string_view::npos) {
    std::string digits = plainNumber(node.text());
    digits.resize(std::min(digits.find('e'), digits.size()));
    std::erase(digits, '.');
    longest = digits.size() - std::min(digits.find_first_not_of("-0"), digits.size());
  }
  for (const Node& child : node.children) {
    longest = std::max(longest, longestDecimal(child));
  }
  return longest;
}

} // namespace intrados::syntax
