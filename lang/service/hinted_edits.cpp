#include "lang/service/hinted_edits.hpp"

#include "lang/service/tokens.hpp"
#include "lang/syntax/errors/suggest.hpp"

#include <algorithm>
#include <array>

namespace intrados::service {
namespace {

enum class Advice : std::uint8_t { None, Write, Respell, Add };

/// What the words before a piece of code say to do with it. In "`a` or `b`" they go on as before.
Advice adviceIn(std::string_view words, Advice earlier) {
  constexpr auto phrases = std::to_array<std::pair<std::string_view, Advice>>({
      {"such as", Advice::None},
      {"as in", Advice::None},
      {"in place of", Advice::None},
      {"ask for ", Advice::None},
      {"declare ", Advice::None},
      {"name ", Advice::None},
      {"did you mean ", Advice::Respell},
      {"add ", Advice::Add},
  });
  if (words.ends_with("write ")) {
    return Advice::Write;
  }
  const auto* found = std::ranges::find_if(phrases, [&](const auto& phrase) {
    return words.find(phrase.first) != std::string_view::npos;
  });
  return found == phrases.end() ? earlier : found->second;
}

/// The words at the fault that are most like the suggestion: `on rigth half` for `on right half`.
syntax::Span misspeltWords(const syntax::Span& fault, const syntax::Span& line,
                           std::string_view meant) {
  const std::string& text = line.source->text();
  syntax::Span best = fault;
  syntax::Span tried = fault;
  for (int words = 1; words < 4 && tried.end < line.end; ++words) {
    tried.end = std::min({text.find_first_of(" ,()#\n", tried.end + 1), text.size(), line.end});
    if (syntax::editDistance(tried.text(), meant) < syntax::editDistance(best.text(), meant)) {
      best = tried;
    }
  }
  return best;
}

/// What a piece of text states, whatever its keywords.
struct Data {
  std::string digits;
  std::vector<std::string> units;
  std::vector<std::string> names;
  std::size_t words = 0;

  explicit Data(std::string_view text) {
    // After a keyword, no name is taken for the start of a statement.
    const Tokens tokens("find " + std::string(text));
    for (const Token& token : tokens.onLine(0).subspan(1)) {
      const std::string_view typed = tokens.textOf(0, token);
      ++words;
      if (token.kind == Token::Kind::Number && tokens.source().text()[token.begin - 1] != '^') {
        std::ranges::copy_if(typed, std::back_inserter(digits),
                             [](char byte) { return syntax::isDigit(byte); });
      } else if (token.kind == Token::Kind::Unit) {
        units.emplace_back(syntax::unitSpelled(syntax::plainName(typed))->usual());
      } else if (token.kind == Token::Kind::Name) {
        names.emplace_back(typed);
      }
    }
    std::ranges::sort(units);
    std::ranges::sort(names);
  }
};

/// A unit may gain or lose a factor, as in `kN` for `kN/m`, and a lone word may be any other.
bool keepsData(std::string_view typed, std::string_view written) {
  const Data before(typed);
  const Data after(written);
  return before.digits == after.digits &&
         (before.words <= 1 || ((std::ranges::includes(after.units, before.units) ||
                                 std::ranges::includes(before.units, after.units)) &&
                                std::ranges::includes(after.names, before.names)));
}

std::optional<Edit> replacement(const syntax::Span& fault, const syntax::Span& line,
                                std::string_view code, Advice advice) {
  if (advice == Advice::Respell) {
    // A result is shown with a position, which gives way to the one that was typed.
    if (line.source->text().compare(fault.end, 1, "(") == 0) {
      code = code.substr(0, code.find('('));
    }
    return code.find('(') == std::string_view::npos || Data(code).digits.empty()
               ? std::optional(Edit{misspeltWords(fault, line, code), std::string(code), true})
               : std::nullopt;
  }
  // "Write `let a = 2 m`" is of the whole statement, where only its first word is blamed.
  syntax::Span span = fault;
  if (const std::string_view whole = syntax::trimmed(line.text());
      whole.data() == fault.text().data() && code.ends_with(whole)) {
    span.end = span.begin + whole.size();
  }
  return keepsData(span.text(), code) ? std::optional(Edit{span, std::string(code)}) : std::nullopt;
}

std::optional<Edit> addition(const syntax::Span& line, const std::string& code, bool above) {
  const syntax::Word statement = syntax::statementOf(code);
  // An `assume` orders values that the problem has already.
  if (statement != syntax::Word::Assume && !Data(code).digits.empty()) {
    return std::nullopt;
  }
  if (statement != syntax::Word::None) {
    const std::size_t at = above ? line.begin : line.end;
    return Edit{{line.source, at, at}, above ? code + '\n' : '\n' + code};
  }
  const std::size_t end =
      line.begin + line.text().substr(0, line.text().find('#')).find_last_not_of(" \t") + 1;
  return Edit{{line.source, end, end}, ' ' + code};
}

void addRespellings(const syntax::Span& span, std::vector<Edit>& edits) {
  const std::string_view typed = span.text();
  for (const syntax::WordEntry& entry : syntax::wordTable()) {
    for (std::string_view rest = entry.spellings; !rest.empty();) {
      const std::string_view word = rest.substr(0, rest.find('|'));
      rest.remove_prefix(std::min(word.size() + 1, rest.size()));
      if (word.size() > 2 && word.size() + 1 >= typed.size() && typed.size() + 1 >= word.size() &&
          syntax::editDistance(typed, word) == 1) {
        edits.push_back({span, std::string(word), true});
        break;
      }
    }
  }
}

} // namespace

std::vector<Edit> respellings(const syntax::Diagnostic& fault) {
  constexpr std::size_t mostWords = 60;
  const std::size_t number = fault.span.location().line;
  const syntax::Span line = syntax::spanOfLine(fault.span.source, number);
  const Tokens tokens(line.source->text().substr(0, line.end));
  const std::span<const Token> words = tokens.onLine(number - 1);
  std::vector<Edit> edits;
  const auto isUnknown = [&](const Token& word) {
    return word.kind == Token::Kind::Name &&
           !tokens.declarations().contains(syntax::plainName(tokens.textOf(number - 1, word)));
  };
  // A keyword may have up to three words.
  for (std::size_t first = 0; first < std::min(words.size(), mostWords); ++first) {
    for (std::size_t count = 1; count <= 3 && first + count <= words.size(); ++count) {
      const std::span<const Token> run = words.subspan(first, count);
      const syntax::Span span{line.source, line.begin + run.front().begin,
                              line.begin + run.back().end};
      if (span.text().size() > 2 && std::ranges::any_of(run, isUnknown) &&
          run.back().kind != Token::Kind::Number) {
        addRespellings(span, edits);
      }
    }
  }
  return edits;
}

std::vector<Edit> hintedEdits(const syntax::Diagnostic& fault) {
  const syntax::Span line = syntax::spanOfLine(fault.span.source, fault.span.location().line);
  std::vector<Edit> edits;
  for (std::string_view hint : fault.hints) {
    Advice advice = Advice::None;
    for (std::size_t open = 0; (open = hint.find('`')) != std::string_view::npos;) {
      advice = adviceIn(hint.substr(0, open), advice);
      const std::size_t close = std::min(hint.find('`', open + 1), hint.size() - 1);
      const std::string code(hint.substr(open + 1, close - open - 1));
      hint.remove_prefix(close + 1);
      if (advice == Advice::None) {
        continue;
      }
      if (auto edit = advice == Advice::Add ? addition(line, code, hint.starts_with(" above"))
                                            : replacement(fault.span, line, code, advice)) {
        edits.push_back(std::move(*edit));
      }
    }
  }
  return edits;
}

} // namespace intrados::service
