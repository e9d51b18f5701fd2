#include "lang/check/expressions/queries.hpp"
#include "lang/check/names/library.hpp"
#include "lang/syntax/parser.hpp"
#include "solver/model/scalar_kind.hpp"
#include "tests/language/helpers.hpp"
#include "tests/support/files.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <regex>
#include <set>
#include <sstream>

namespace intrados::testing {
namespace {

using syntax::Role;

using WordList = std::set<std::string>;

std::vector<syntax::WordEntry> wordsWithRole(Role role) {
  std::vector<syntax::WordEntry> words;
  std::ranges::copy_if(syntax::wordTable(), std::back_inserter(words),
                       [&](const syntax::WordEntry& entry) { return entry.role == role; });
  return words;
}

TEST_CASE("the example of each statement is that statement, and the checker reads it") {
  for (const syntax::WordEntry& entry : wordsWithRole(Role::Statement)) {
    INFO(entry.example);
    const auto source = std::make_shared<const syntax::Source>("", std::string(entry.example));
    CHECK(syntax::parseLine(source, 1)->word == entry.word);
    CHECK_NOTHROW(loadText(entry.example));
  }
}

TEST_CASE("completion offers each keyword in some statement") {
  // These are refused, belong to the library, or are other spellings of `as` and `/`.
  using enum syntax::Word;
  std::set<syntax::Word> offered{FourHinged, Base, In, Per};
  for (const syntax::WordEntry& statement : wordsWithRole(Role::Statement)) {
    offered.insert(statement.keywords);
  }
  for (const Role role : {Role::Keyword, Role::Connective}) {
    for (const syntax::WordEntry& entry : wordsWithRole(role)) {
      INFO(entry.usual());
      CHECK(offered.contains(entry.word));
    }
  }
}

/// `find ITEM`, on the first structure that answers it. Every answer passes the solver's own check.
std::optional<lower::SolvedProblem> answered(const std::string& item) {
  const std::string rib = "rib rectangle 0.4 m by 0.9 m\nE 30 GPa\nalpha 1e-5/degC\n";
  const std::string cable = "cable\nspan 40 m\nsag 4 m\nload uniform 2 kN/m\n";
  const std::array structures{
      loadedArch + rib + "temperature rise 20 degC\n",
      std::string("arch three-hinged circular\nspan 16 m\nrise 4 m\ntie\nload point 8 kN at 3 m\n"),
      cable + "E 200 GPa\narea 0.01 m^2\nalpha 1e-5/degC\ntemperature rise 20 degC\n",
      cable + "girder three-hinged\nhangers 7\nbackstay 40 deg pulley\ntower 9 m\n",
      std::string("arch trussed\njoint A at (0, 0)\njoint B at (8 m, 0)\njoint D at (4 m, 3 m)\n"
                  "bars A to D to B\nload point 8 kN at D\n")};
  for (const std::string& structure : structures) {
    const check::CheckedFile file = loadText(structure + "find " += item);
    for (const check::CheckedProblem& problem : file.problems) {
      if (lower::Outcome outcome = lower::solve(problem); outcome.solved) {
        return std::move(outcome.solved);
      }
    }
  }
  return std::nullopt;
}

TEST_CASE("every result and every request has a method, whose answer agrees with its row") {
  for (const ScalarEntry& entry : scalarTable()) {
    const std::string item = check::exampleOf(entry.scalar);
    INFO(item);
    const auto solved = answered(item);
    REQUIRE(solved);
    const lower::Result& result = solved->results.at(0);
    const ScalarEntry& row = entryOf(result.solverQuery.value().effect.scalar);
    INFO(result.quantity.name.identifier);
    CHECK(result.quantity.name.role() == row.name.role());
    CHECK(result.quantity.dimension == row.dimension);
    CHECK((result.sense == row.sense || result.sense == Sense::None));
  }
  for (const syntax::WordEntry& entry : wordsWithRole(Role::Request)) {
    INFO(entry.usual());
    CHECK(answered(std::string(entry.usual())));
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
  // A statement or a result must stand there as code, and not merely as a word of English.
  std::string code;
  std::istringstream pieces(language);
  for (std::string prose, piece;
       std::getline(pieces, prose, '`') && std::getline(pieces, piece, '`');) {
    code += '\n' + piece;
  }
  for (const Role role : {Role::Statement, Role::Request, Role::Letter, Role::Result}) {
    for (const syntax::WordEntry& entry : wordsWithRole(role)) {
      const std::string before = role == Role::Statement ? "\n" : "\\b";
      INFO(entry.usual());
      CHECK(std::regex_search(code, std::regex(before + std::string(entry.usual()) + "\\b")));
    }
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
