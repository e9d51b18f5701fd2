// Checks that the editors' grammars hold just the words of the table, or with --refresh makes
// them so. Each group of words is one list, on one line; the rest of a grammar is written by hand.

#include "lang/syntax/words.hpp"

#include <algorithm>
#include <cctype>
#include <fstream>
#include <iostream>
#include <map>
#include <set>
#include <sstream>
#include <string>
#include <vector>

namespace {

using intrados::syntax::Role;

/// Where a grammar lists a group: from the first `opening` after the group's heading to `closing`.
struct Grammar {
  std::string path;
  std::string beforeGroup;
  std::string afterGroup;
  std::string opening;
  char separator;
  char closing;
};

/// The separate words of every spelling with one of these roles. Editors colour word by word.
std::string listOfWords(const std::set<Role>& roles, char separator) {
  const auto isPlain = [](unsigned char byte) { return byte == '_' || std::isalnum(byte) != 0; };
  std::set<std::string> words;
  for (const intrados::syntax::WordEntry& entry : intrados::syntax::wordTable()) {
    std::string spaced(roles.contains(entry.role) ? entry.spellings : "");
    std::ranges::replace_if(spaced, [](char each) { return each == '|' || each == '-'; }, ' ');
    std::istringstream parts(spaced);
    for (std::string part; parts >> part;) {
      if (std::ranges::all_of(part, isPlain) && std::isdigit(part.front()) == 0) {
        words.insert(part);
      }
    }
  }
  std::string list;
  for (const std::string& word : words) {
    list.append(list.empty() ? 0 : 1, separator).append(word);
  }
  return list;
}

std::string refreshed(std::string text, const Grammar& grammar) {
  const std::map<std::string, std::set<Role>> groups{
      {"Statement", {Role::Statement}},
      {"Keyword", {Role::Keyword, Role::Request, Role::Connective}},
      {"Letter", {Role::Letter}},
      {"Builtin", {Role::Result, Role::Function}},
      {"Unit", {Role::LengthUnit, Role::ForceUnit, Role::OtherUnit}}};
  for (const auto& [group, roles] : groups) {
    const std::string heading = grammar.beforeGroup + group + grammar.afterGroup;
    const std::size_t begin =
        text.find(grammar.opening, text.find(heading) + heading.size()) + grammar.opening.size();
    text.replace(begin, text.find(grammar.closing, begin) - begin,
                 listOfWords(roles, grammar.separator));
  }
  return text;
}

} // namespace

int main(int count, char** arguments) {
  const std::vector<std::string> given(arguments + 1, arguments + count);
  const std::string folder = INTRADOS_SOURCE_DIR "/lang/editors/";
  int stale = 0;
  for (const Grammar& grammar :
       {Grammar{folder + "vim/syntax/intrados.vim", "syntax keyword intrados", "", " ", ' ', '\n'},
        Grammar{folder + "vscode/intrados.tmLanguage.json", "\"", "\": {", "(?:", '|', ')'}}) {
    std::ostringstream committed;
    committed << std::ifstream(grammar.path).rdbuf();
    const std::string fresh = refreshed(committed.str(), grammar);
    if (given == std::vector<std::string>{"--refresh"}) {
      std::ofstream(grammar.path) << fresh;
    } else if (fresh != committed.str()) {
      std::cerr << grammar.path << " is out of date: run " << arguments[0] << " --refresh\n";
      ++stale;
    }
  }
  return stale;
}
