#include "lang/report/typeset/math.hpp"

#include "lang/syntax/text/characters.hpp"

#include <algorithm>
#include <limits>

namespace intrados::report {
namespace {

Math::Kind meaningOf(Math::Kind kind) {
  using enum Math::Kind;
  switch (kind) {
  case Dot:
  case Adjacent:
  case Spaced:
    return Times;
  case LinearOpen:
  case CodeOpen:
    return Open;
  case LinearClose:
  case CodeClose:
    return Close;
  default:
    return kind;
  }
}

} // namespace

bool readsSame(const Math& left, const Math& right) {
  return left.size() == right.size() &&
         std::ranges::equal(left, right, [](Math::Token one, Math::Token other) {
           return meaningOf(one.kind) == meaningOf(other.kind) && one.text == other.text;
         });
}

Math& Math::addLong(Kind kind, std::string_view text) {
  // A very long text goes on in a second token, cut between two characters.
  constexpr std::size_t longest = std::numeric_limits<unsigned char>::max();
  while (!text.empty()) {
    std::size_t length = std::min(text.size(), longest);
    while (length > 1 && length < text.size() && !syntax::startsCharacter(text[length])) {
      --length;
    }
    tokens_ += static_cast<char>(kind);
    tokens_ += static_cast<char>(length);
    tokens_ += text.substr(0, length);
    text.remove_prefix(length);
  }
  return *this;
}

} // namespace intrados::report
