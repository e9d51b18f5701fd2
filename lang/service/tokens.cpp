#include "lang/service/tokens.hpp"

#include "lang/check/expressions/queries.hpp"
#include "lang/syntax/text/characters.hpp"
#include "lang/syntax/text/quotes.hpp"
#include "solver/model/scalar_kind.hpp"

#include <algorithm>

namespace intrados::service {
namespace {

using syntax::Role;
using syntax::Word;

std::size_t numberLength(std::string_view text) {
  const std::size_t end = std::min(text.find_first_not_of("0123456789."), text.size());
  const std::size_t digits = text.find_first_not_of("+-", end + 1);
  const bool exponent = end > 0 && digits <= end + 2 && syntax::lowerCase(text[end]) == 'e' &&
                        syntax::isDigit(text[digits]);
  return exponent ? std::min(text.find_first_not_of("0123456789", digits), text.size()) : end;
}

class LineReader {
public:
  LineReader(std::string_view line, std::size_t number,
             std::multimap<std::string, std::size_t>& declarations)
      : line_(line), number_(number), declarations_(&declarations) {}

  std::vector<Token> read() && {
    while ((at_ += syntax::blanksLength(line_.substr(at_))) < line_.size()) {
      readToken(line_.substr(at_));
    }
    return std::move(tokens_);
  }

private:
  void take(Token::Kind kind, std::size_t length, Word word = Word::None) {
    tokens_.push_back({kind, word, at_, at_ + length});
    at_ += length;
  }

  [[nodiscard]] bool follows(Token::Kind kind) const {
    return !tokens_.empty() && tokens_.back().kind == kind;
  }

  void readToken(std::string_view rest) {
    using enum Token::Kind;
    const std::size_t name = syntax::nameLength(rest);
    const auto [word, length] =
        tokens_.empty()
            ? syntax::longestWord(rest, {Role::Statement, Role::Keyword})
            : syntax::longestWord(rest, {Role::Keyword, Role::Request, Role::Connective});
    if (rest.starts_with('#')) {
      take(Comment, rest.size());
    } else if (const std::size_t quoted = syntax::quotedLength(rest).value_or(rest.size());
               quoted > 0) {
      take(Text, quoted);
    } else if (tokens_.empty() && length > 0) {
      declaring_ = declaresNames(word);
      take(Statement, length, word);
    } else if (name > 0 && (length <= name || declaring_) &&
               readName(rest.substr(0, name), length > 0)) {
      return;
    } else if (length > 0) {
      take(Keyword, length, word);
    } else if (const std::size_t number = numberLength(rest); number > 0) {
      take(Number, number);
    } else {
      declaring_ = declaring_ && rest.starts_with(',');
      afterValue_ = rest.starts_with(')');
      at_ += std::max<std::size_t>(syntax::firstCharacter(rest).length, 1);
    }
  }

  /// False if it is the keyword that it also spells.
  bool readName(std::string_view typed, bool isKeywordToo) {
    using enum Token::Kind;
    const std::string name = syntax::plainName(typed);
    const Word builtin = syntax::builtinNamed(name);
    const bool measures = follows(Number) || follows(Unit) || afterValue_ ||
                          (!tokens_.empty() && tokens_.back().word == Word::As);
    const bool isUnit =
        syntax::unitSpelled(name) != nullptr && !line_.substr(at_ + typed.size()).starts_with('(');
    if (declaring_) {
      declarations_->emplace(name, number_);
      take(Name, typed.size());
    } else if (declarations_->contains(name) && !isKeywordToo) {
      take(Name, typed.size());
    } else if (isUnit && (isKeywordToo ? follows(Number) : measures || builtin == Word::None)) {
      take(Unit, typed.size());
    } else if (isKeywordToo) {
      return false;
    } else {
      take(builtin == Word::None                             ? Name
           : syntax::entryOf(builtin).role == Role::Function ? Function
                                                             : Result,
           typed.size(), builtin);
    }
    afterValue_ = false;
    return true;
  }

  std::string_view line_;
  std::size_t number_;
  std::multimap<std::string, std::size_t>* declarations_;
  std::size_t at_ = 0;
  std::vector<Token> tokens_;
  bool declaring_ = false;
  bool afterValue_ = false;
};

} // namespace

Tokens::Tokens(std::string text) : source_("", std::move(text)) {
  // A longer line is a list of points, and the rest of it is more of the same.
  constexpr std::size_t mostBytes = 10'000;
  for (std::size_t line = 0; line < std::min(source_.lineCount(), mostLines); ++line) {
    lines_.push_back(
        LineReader(source_.line(line + 1).substr(0, mostBytes), line, declarations_).read());
  }
}

std::span<const Token> Tokens::onLine(std::size_t line) const {
  return line < lines_.size() ? lines_[line] : std::span<const Token>();
}

std::string_view Tokens::textOf(std::size_t line, const Token& token) const {
  return source_.line(line + 1).substr(token.begin, token.end - token.begin);
}

std::string exampleOf(Word word, Token::Kind kind) {
  if (const auto scalar = check::scalarOf(word)) {
    return takesPosition(*scalar) ? check::exampleOf(*scalar) : "";
  }
  const syntax::WordEntry& entry = syntax::entryOf(word);
  const bool fits = entry.role != Role::Statement || kind == Token::Kind::Statement;
  return fits ? std::string(entry.example) : "";
}

std::string withoutAnswers(const std::string& text) {
  const syntax::Source source("", text);
  std::multimap<std::string, std::size_t> declarations;
  std::string kept;
  for (std::size_t number = 1; number <= source.lineCount(); ++number) {
    std::string_view line = source.line(number);
    const std::vector<Token> tokens = LineReader(line, number, declarations).read();
    if (!tokens.empty() && tokens.back().kind == Token::Kind::Comment) {
      line = line.substr(0, tokens.back().begin);
    }
    if (!syntax::trimmed(line).empty() && syntax::statementOf(line) != Word::Expect) {
      (kept += syntax::trimmed(line)) += '\n';
    }
  }
  return kept;
}

} // namespace intrados::service
