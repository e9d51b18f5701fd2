#include "lang/check/names/library.hpp"
#include "lang/syntax/parser.hpp"
#include "tests/language/helpers.hpp"
#include "tests/support/files.hpp"

#include <algorithm>
#include <cctype>
#include <iterator>
#include <ranges>
#include <set>
#include <sstream>

namespace intrados::testing {
namespace {

using syntax::Role;

using WordList = std::set<std::string>;

/// The separate words of every spelling with one of these roles. Editors colour word by word.
WordList wordsWithRole(std::initializer_list<Role> roles) {
  WordList words;
  for (const syntax::WordEntry& entry : syntax::wordTable()) {
    if (std::ranges::find(roles, entry.role) == roles.end()) {
      continue;
    }
    for (const auto part : std::views::split(entry.spellings, '|')) {
      const std::string_view spelling(part.begin(), part.end());
      std::string spaced(spelling);
      std::ranges::replace(spaced, '-', ' ');
      std::istringstream parts(spaced);
      for (std::string part; parts >> part;) {
        const auto isPlain = [](unsigned char byte) {
          return byte == '_' || std::isalnum(byte) != 0;
        };
        if (std::ranges::all_of(part, isPlain) && std::isdigit(part.front()) == 0) {
          words.insert(part);
        }
      }
    }
  }
  return words;
}

/// The words between each `opening` and the next `closing`.
WordList wordsBetween(const std::string& text, const std::string& opening, char closing) {
  WordList words;
  for (auto at = text.find(opening); at != std::string::npos; at = text.find(opening, at)) {
    at += opening.size();
    std::string list = text.substr(at, text.find(closing, at) - at);
    std::ranges::replace(list, '|', ' ');
    std::istringstream parts(list);
    words.insert(std::istream_iterator<std::string>(parts), {});
  }
  return words;
}

TEST_CASE("the editors know just the words of the grammar") {
  const std::string vim = projectFile("lang/editors/vim/syntax/intrados.vim");
  const std::string textMate = projectFile("lang/editors/vscode/intrados.tmLanguage.json");
  const std::map<std::string, WordList> groups{
      {"Statement", wordsWithRole({Role::Statement})},
      {"Keyword", wordsWithRole({Role::Keyword, Role::Connective})},
      {"Letter", wordsWithRole({Role::Letter})},
      {"Builtin", wordsWithRole({Role::Result, Role::Function})},
      {"Unit", wordsWithRole({Role::LengthUnit, Role::ForceUnit, Role::OtherUnit})}};
  for (const auto& [group, words] : groups) {
    INFO(group);
    CHECK(wordsBetween(vim, "syntax keyword intrados" + group + ' ', '\n') == words);
    const std::string rule = textMate.substr(textMate.find("\"" + group + "\": {"));
    CHECK(wordsBetween(rule.substr(0, rule.find("\n    }")), "(?:", ')') == words);
  }
}

TEST_CASE("the example of each statement is that statement") {
  for (const syntax::WordEntry& entry : syntax::wordTable()) {
    if (entry.role == Role::Statement) {
      const auto source = std::make_shared<const syntax::Source>("", std::string(entry.example));
      CHECK(syntax::parseLine(source, 1)->word == entry.word);
    }
  }
}

TEST_CASE("the table and the library have the same units") {
  WordList inTable;
  for (const syntax::WordEntry& entry : syntax::wordTable()) {
    if (entry.word == syntax::Word::None) {
      inTable.emplace(entry.usual());
    }
  }
  const auto names = check::library("units")->names();
  CHECK(inTable == WordList(names.begin(), names.end()));
}

TEST_CASE("the manual has every word, and every name of the library") {
  const std::string language = projectFile("docs/language.md");
  for (const syntax::WordEntry& entry : syntax::wordTable()) {
    INFO(entry.usual());
    CHECK(language.find(entry.usual()) != std::string::npos);
  }
  const std::string stdlib = projectFile("docs/stdlib.md");
  const std::string proofs = projectFile("tests/scripts/stdlib/formulas.arch") +
                             projectFile("tests/scripts/stdlib/sections.arch");
  for (const check::LibraryFile& file : check::libraryFiles()) {
    const check::Scope& scope = *check::library(file.name);
    for (const std::string_view each : scope.names()) {
      const std::string name(each);
      const check::Binding* own = scope.findOwn(name);
      if (own == nullptr) {
        continue;
      }
      INFO(name);
      CHECK(stdlib.find('`' + name) != std::string::npos);
      if (std::holds_alternative<check::UserFunction>(own->meaning)) {
        CHECK(proofs.find(' ' + name + '(') != std::string::npos);
      }
    }
  }
}

} // namespace
} // namespace intrados::testing
