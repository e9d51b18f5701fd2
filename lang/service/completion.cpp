#include "lang/service/completion.hpp"

#include "lang/check/expressions/queries.hpp"
#include "lang/check/names/library.hpp"
#include "lang/syntax/text/characters.hpp"
#include "solver/model/scalar_kind.hpp"

#include <algorithm>
#include <set>

namespace intrados::service {
namespace {

Completion completionOf(syntax::Word word, Token::Kind kind) {
  const syntax::WordEntry& entry = syntax::entryOf(word);
  return {kind, std::string(entry.usual()), exampleOf(word, kind), std::string(entry.meaning),
          check::takesArguments(word)};
}

void addWords(std::vector<Completion>& choices, std::initializer_list<syntax::Role> roles,
              Token::Kind kind) {
  for (const syntax::WordEntry& entry : syntax::wordTable()) {
    if (std::ranges::count(roles, entry.role) > 0) {
      choices.push_back(entry.word == syntax::Word::None
                            ? Completion{kind, std::string(entry.usual())}
                            : completionOf(entry.word, kind));
    }
  }
}

/// Those declared above the line, and those of the libraries in use.
void addNames(std::vector<Completion>& choices, const Tokens& tokens, std::size_t line) {
  std::set<std::string> names;
  for (const auto& [name, declared] : tokens.declarations()) {
    if (declared < line) {
      names.insert(name);
    }
  }
  for (std::size_t above = 0; above < std::min(line, Tokens::mostLines); ++above) {
    const std::span<const Token> words = tokens.onLine(above);
    if (words.empty() || words.front().word != syntax::Word::Use) {
      continue;
    }
    for (const Token& used : words.subspan(1)) {
      if (const check::Scope* library = check::library(tokens.textOf(above, used))) {
        for (const std::string_view name : library->names()) {
          if (syntax::unitSpelled(name) == nullptr) {
            names.emplace(name);
          }
        }
      }
    }
  }
  for (const std::string& name : names) {
    choices.push_back({Token::Kind::Name, name});
  }
}

/// Where the word at the end of a text starts. A hyphen between letters is part of it.
std::size_t startOfWord(std::string_view text) {
  std::size_t start = text.size();
  const auto inName = [&](std::size_t at) {
    return syntax::continuesName(static_cast<unsigned char>(text[at])) ||
           static_cast<unsigned char>(text[at]) >= 0x80U;
  };
  while (start > 0 &&
         (inName(start - 1) || (text[start - 1] == '-' && start > 3 && inName(start - 2) &&
                                inName(start - 3) && inName(start - 4)))) {
    --start;
  }
  return std::min(text.find_first_not_of("0123456789", start), text.size());
}

/// Whether the word is one whose argument may be a force along the whole axis: `max(tension)`.
bool takesWholeForce(syntax::Word word) {
  using enum syntax::Word;
  return word == Max || word == Min || word == ArgMax || word == ArgMin || word == Envelope ||
         word == Diagrams;
}

void dropBrackets(std::vector<Completion>& choices, bool ofAll) {
  for (Completion& choice : choices) {
    const auto scalar = check::scalarOf(syntax::builtinNamed(choice.text));
    choice.takesArgument &= !ofAll && !(scalar && (runsAlongAxis(*scalar) || isOfBeam(*scalar)));
  }
}

} // namespace

Completions completionsAt(const Tokens& tokens, TextPosition position) {
  using enum Token::Kind;
  using syntax::Role;
  using syntax::Word;
  const syntax::Source& source = tokens.source();
  position.line = std::min(position.line, source.lineCount() - 1);
  const std::string_view typed =
      source.line(position.line + 1)
          .substr(0, offsetOf(source, position) - source.offsetOfLine(position.line + 1));
  const std::size_t start = startOfWord(typed);
  Completions found{
      {{position.line, unitsIn(typed.substr(0, start))}, {position.line, unitsIn(typed)}}};
  std::vector<Completion>& choices = found.choices;

  const std::span<const Token> line = tokens.onLine(position.line);
  const std::span<const Token> before(
      line.begin(),
      std::ranges::find_if(line, [&](const Token& token) { return token.begin >= start; }));
  if (before.empty()) {
    addWords(choices, {Role::Statement}, Statement);
    return found;
  }
  const Word statement =
      before.front().kind == Statement && syntax::entryOf(before.front().word).role == Role::Keyword
          ? Word::Load
          : before.front().word;
  const bool declaring =
      declaresNames(statement) && typed.find_first_of(":=") == std::string_view::npos;
  if (before.back().kind == Comment || before.back().kind == Text || declaring) {
    return found;
  }
  if (statement == Word::Use) {
    for (const check::LibraryFile& library : check::libraryFiles()) {
      choices.push_back({Name, std::string(library.name)});
    }
    return found;
  }
  const bool afterNumber =
      before.back().kind == Number &&
      syntax::trimmed(typed.substr(0, start).substr(std::min(before.back().end, start))).empty();
  const bool inUnit = before.back().kind == Unit && start > 0 &&
                      (typed[start - 1] == '/' || typed[start - 1] == '*');
  if (afterNumber || inUnit || statement == Word::Units || before.back().word == Word::As) {
    addWords(choices, {Role::LengthUnit, Role::ForceUnit, Role::OtherUnit}, Unit);
  }
  if (statement == Word::Find && !inUnit) {
    addWords(choices, {Role::Request}, Keyword);
  }
  if (!inUnit) {
    for (const Word keyword : syntax::entryOf(statement).keywords) {
      choices.push_back(completionOf(keyword, Keyword));
    }
  }
  const bool asks = statement == Word::Find || statement == Word::Expect ||
                    statement == Word::Given || statement == Word::Require ||
                    statement == Word::Let;
  if (asks && !afterNumber && !inUnit) {
    addWords(choices, {Role::Letter, Role::Result}, Result);
    addWords(choices, {Role::Function}, Function);
  }
  if (statement != Word::Arch) {
    addNames(choices, tokens, position.line);
  }
  const bool hasBracket = source.line(position.line + 1).substr(typed.size()).starts_with('(');
  if (hasBracket ||
      (takesWholeForce(before.back().word) && typed.substr(0, start).ends_with('('))) {
    dropBrackets(choices, hasBracket);
  }
  return found;
}

bool isFinishedAt(const check::CheckedFile& file, TextPosition position) {
  if (file.sources.empty()) {
    return true;
  }
  const syntax::Source& source = *file.sources.front();
  const std::size_t end = offsetOf(source, position);
  const std::size_t line = source.locate(end).line;
  const std::string_view typed = source.line(line).substr(0, end - source.offsetOfLine(line));
  const std::string_view word = typed.substr(startOfWord(typed));
  // A capital is a point or a result, whatever else is wrong with its line.
  if (word.size() == 1 && word.front() != syntax::lowerCase(word.front()) &&
      typed.size() > word.size() && syntax::statementOf(typed) != syntax::Word::Find) {
    return true;
  }
  return std::ranges::none_of(file.diagnostics, [&](const syntax::Diagnostic& fault) {
    return fault.severity == syntax::Severity::Error && fault.span.source == file.sources.front() &&
           fault.span.location().line == line;
  });
}

} // namespace intrados::service
