#include "lang/syntax/errors/parse_error.hpp"

#include "lang/syntax/errors/comma.hpp"
#include "lang/syntax/errors/suggest.hpp"
#include "lang/syntax/limits.hpp"
#include "lang/syntax/text/characters.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace intrados::syntax {
namespace {

/// The line on each side of a parse error, and the token that stands at it.
struct Surroundings {
  std::string_view before;
  std::string_view rest;
  std::string_view token;
};

/// A name with its hyphens, a number, or one character; nothing at the end of a statement.
std::string_view firstToken(std::string_view text) {
  if (text.empty() || text.front() == '#') {
    return text.substr(0, 0);
  }
  if (isDigit(text.front())) {
    return text.substr(0, text.find_first_not_of("0123456789."));
  }
  std::size_t length = nameLength(text);
  while (length > 0 && text.substr(length).starts_with('-') &&
         nameLength(text.substr(length + 1)) > 1) {
    length += 1 + nameLength(text.substr(length + 1));
  }
  return text.substr(0, length > 0 ? length : firstCharacter(text).length);
}

std::vector<std::string_view> usualSpellings(const WordSet& words) {
  std::vector<std::string_view> spellings;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (words[i] && static_cast<Word>(i) != Word::Per) {
      spellings.push_back(spell(static_cast<Word>(i)));
    }
  }
  return spellings;
}

/// Compares the next one, two and three words, since a keyword may have several.
std::optional<std::string_view> nearestKeyword(const Surroundings& near, const WordSet& offered) {
  const auto candidates = usualSpellings(offered);
  std::optional<std::string_view> found;
  std::size_t fewestSlips = std::string_view::npos;
  std::size_t length = 0;
  for (int words = 0; words < 3; ++words) {
    length += blanksLength(near.rest.substr(length));
    length += firstToken(near.rest.substr(length)).size();
    const std::string_view typed = near.rest.substr(0, length);
    if (const auto word = nearest(typed, candidates); word &&
                                                      editDistance(typed, *word) <= fewestSlips &&
                                                      !typed.ends_with(' ' + std::string(*word))) {
      fewestSlips = editDistance(typed, *word);
      found = word;
    }
  }
  // One slip is most of a word such as `at`. But a factor has no value straight after it.
  const std::string_view after = near.rest.substr(near.token.size());
  const std::string_view next = firstToken(trimmed(after));
  if (!found && nameLength(near.token) > 0 && near.token.size() <= 2 && blanksLength(after) > 0 &&
      !next.empty() && (isDigit(next.front()) || nameLength(next) > 0 || next == "(") &&
      !startsWithConnective(trimmed(after))) {
    const auto oneSlip = std::ranges::find_if(candidates, [&](std::string_view word) {
      return word.size() > 1 && editDistance(near.token, word) == 1;
    });
    found = oneSlip == candidates.end() ? found : *oneSlip;
  }
  return found;
}

std::string describeWanted(const ParseError& parseError) {
  switch (parseError.wanted) {
  case Wanted::Keyword:
    return alternatives(usualSpellings(parseError.offered));
  case Wanted::Name:
    return "a name";
  case Wanted::Text:
    return "text in quotes";
  case Wanted::Point:
    return "a point such as `(4 m, 2 m)`";
  case Wanted::Equals:
    return "`=`";
  case Wanted::Dimension:
    return "`:` and a dimension";
  case Wanted::ClosingBracket:
    return "`)`";
  default:
    return "a value";
  }
}

/// The fix for a habit from some other notation.
std::string fixForHabit(const Surroundings& near, Wanted wanted) {
  const std::string_view token = near.token;
  const std::string_view before = trimmed(near.before);
  const bool afterDigit = !before.empty() && isDigit(before.back());
  const bool afterValue = wanted == Wanted::End || wanted == Wanted::ClosingBracket;
  if (near.rest.starts_with("//") || (token == "/" && before.ends_with('/')) ||
      (token == "%" && !afterDigit)) {
    return "a comment starts with `#`";
  }
  if (token == ";") {
    return "write one statement a line, with no `;`";
  }
  if (wanted == Wanted::End && (token == "." || token == ",") &&
      firstToken(trimmed(near.rest.substr(1))).empty()) {
    return "remove it";
  }
  if (wanted == Wanted::End && token == "=") {
    return "give the value alone, or name it on a line above with `let`";
  }
  if (token == "[" || token == "{") {
    return "use round brackets";
  }
  if (token == ")" && wanted == Wanted::End) {
    return "this bracket closes nothing; remove it";
  }
  if (afterDigit && (token == "'" || token == "’" || token == "′" || token == "\"")) {
    return "write feet as `ft` and inches as `in`, and large numbers with no separator";
  }
  if (token == "½" || token == "¼" || token == "¾") {
    return "write the fraction as a decimal, such as `0.5`";
  }
  if (afterValue && !token.empty() && isDigit(token.front())) {
    return afterDigit ? "write a number with no spaces in it, such as `1600`"
                      : "put a word or a sign between two values: `10 kN at 4 m`, `5 ft + 6 in`";
  }
  if (afterValue && (token == "x" || token == "X")) {
    return "write `*` to multiply";
  }
  return {};
}

std::string fixForStatement(const Surroundings& near) {
  const std::string_view after = trimmed(near.rest.substr(near.token.size()));
  if (near.token == "EI") {
    return "give `E` and `I` on lines of their own, or neither for an answer in terms of EI";
  }
  for (const Word kind :
       {Word::ThreeHinged, Word::TwoHinged, Word::Fixed, Word::Parabolic, Word::Circular}) {
    if (wordLength(kind, near.rest) > 0) {
      return fmt::format("the keyword comes first: `{}`", entryOf(Word::Arch).example);
    }
  }
  if (nameLength(near.token) > 0 && after.starts_with('=')) {
    const Word result = builtinNamed(near.token);
    return result == Word::ResultHeight ? fmt::format("write `axis {}`", trimmed(near.rest))
           : result > Word::Reactions && result != Word::None
               ? fmt::format("for a result that is known, write `given {}`", trimmed(near.rest))
               : fmt::format("to name a value, write `let {}`", trimmed(near.rest));
  }
  return "a line starts with a keyword such as `arch`, `span`, `load` or `find`; "
         "a comment starts with `#`";
}

/// For a name that stands after a whole value.
std::string fixForStrayName(const Surroundings& near, Word statement) {
  const std::string_view before = trimmed(near.before);
  const Word previous = builtinNamed(before.substr(before.find_last_of(" ,(=") + 1));
  if (isFunction(previous)) {
    return fmt::format("put its argument in brackets: `{}(...)`", spell(previous));
  }
  if (statement == Word::Find) {
    return "put `,` between two results, or `*` to multiply them";
  }
  if (near.token.size() <= 2 && !startsWithConnective(near.token) && near.token != "on") {
    return fmt::format("to multiply, write `*{}`", near.token);
  }
  const Word next = statementOf(near.token);
  return next != Word::None && spells(next, near.token)
             ? fmt::format("start a new line before `{}`", near.token)
             : "";
}

std::string fixFor(const ParseError& parseError, const Surroundings& near) {
  if (parseError.statement == Word::Rise && spells(Word::At, near.token)) {
    return "for a known point that is not the crown, write `through (0, 0), (7 m, 3 m), (20 m, 0)` "
           "in place of `span` and `rise`";
  }
  if (parseError.statement == Word::Support && parseError.wanted == Wanted::End &&
      (spells(Word::Vertical, near.token) || spells(Word::Horizontal, near.token))) {
    return "a plain `roller` slides sideways and takes a vertical force; for an end that slides up "
           "and down a wall, write `guide vertical`";
  }
  if (std::string fix = fixForHabit(near, parseError.wanted); !fix.empty()) {
    return fix;
  }
  if (const auto keyword = nearestKeyword(near, parseError.offered)) {
    return fmt::format("did you mean `{}`?", *keyword);
  }
  if (parseError.wanted == Wanted::Statement) {
    return fixForStatement(near);
  }
  const bool afterValue =
      parseError.wanted == Wanted::End || parseError.wanted == Wanted::ClosingBracket;
  if (afterValue && nameLength(near.token) > 0) {
    if (std::string fix = fixForStrayName(near, parseError.statement); !fix.empty()) {
      return fix;
    }
  }
  return parseError.statement == Word::None
             ? std::string()
             : fmt::format("for example: `{}`", entryOf(parseError.statement).example);
}

std::string describeToken(std::string_view token) {
  const Character first = firstCharacter(token);
  const bool odd = first.code < 0x20 || (first.code >= 0x7F && nameLength(token) == 0);
  return odd ? fmt::format("`{}` (U+{:04X})", token, static_cast<std::uint32_t>(first.code))
             : fmt::format("`{}`", token);
}

std::string messageFor(const ParseError& parseError, std::string_view token) {
  if (parseError.wanted == Wanted::Statement) {
    return fmt::format("{} does not start a statement", describeToken(token));
  }
  if (parseError.wanted == Wanted::End) {
    return fmt::format("unexpected {}", describeToken(token));
  }
  return token.empty() ? fmt::format("expected {} here", describeWanted(parseError))
                       : fmt::format("expected {}, found {}", describeWanted(parseError),
                                     describeToken(token));
}

} // namespace

Diagnostic explain(const ParseError& parseError) {
  const std::string_view text = parseError.whole.text();
  const std::size_t at = parseError.offset - parseError.whole.begin;
  const Surroundings near{text.substr(0, at), text.substr(at), firstToken(text.substr(at))};
  const Span span{parseError.whole.source, parseError.offset,
                  parseError.offset + near.token.size()};
  if (parseError.wanted == Wanted::LessNesting) {
    return error(
        span,
        fmt::format("brackets, signs and powers nest deeper than the limit of {}", limits::nesting),
        "name the inner parts with `let`");
  }
  if (parseError.wanted == Wanted::ClosingQuote) {
    return error({span.source, parseError.offset, parseError.whole.end},
                 "this text has no closing quote",
                 "end the line with `\"`; for a longer wording, write several `text` lines");
  }
  if (auto comma = commaInNumber(span)) {
    return std::move(*comma);
  }
  return error(span, messageFor(parseError, near.token), fixFor(parseError, near));
}

} // namespace intrados::syntax
