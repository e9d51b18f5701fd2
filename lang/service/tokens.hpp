#pragma once

#include "lang/service/text_range.hpp"
#include "lang/syntax/words.hpp"

#include <map>
#include <vector>

namespace intrados::service {

struct Token {
  enum class Kind : std::uint8_t {
    Comment,
    Text,
    Number,
    Statement,
    Keyword,
    Unit,
    Result,
    Function,
    Name
  };

  Kind kind = Kind::Name;
  syntax::Word word = syntax::Word::None;
  /// In bytes, within its line.
  std::size_t begin = 0;
  std::size_t end = 0;
};

/// The words of a text, which need not be sound. Signs and brackets are no tokens.
class Tokens {
public:
  explicit Tokens(std::string text);

  [[nodiscard]] const syntax::Source& source() const { return source_; }
  /// Lines count from 0. Past `mostLines` they have no tokens.
  [[nodiscard]] std::span<const Token> onLine(std::size_t line) const;
  [[nodiscard]] std::string_view textOf(std::size_t line, const Token& token) const;
  /// The lines on which `let`, `symbol`, `unknown` and `unit` declare each name.
  [[nodiscard]] const std::multimap<std::string, std::size_t>& declarations() const {
    return declarations_;
  }

  /// Nobody edits a longer file by hand, and each keystroke reads it again.
  static constexpr std::size_t mostLines = 20'000;

private:
  syntax::Source source_;
  std::vector<std::vector<Token>> lines_;
  std::multimap<std::string, std::size_t> declarations_;
};

/// How a word is used where it stands as this kind of token; empty if that needs no showing.
std::string exampleOf(syntax::Word word, Token::Kind kind);

/// The text without its comments and `expect` lines, which may give the answers away.
std::string withoutAnswers(const std::string& text);

} // namespace intrados::service
