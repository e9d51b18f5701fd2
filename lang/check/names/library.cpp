#include "lang/check/names/library.hpp"

#include "lang/check/draft.hpp"
#include "lang/check/statements/declarations.hpp"
#include "lang/check/statements/presentation.hpp"
#include "lang/syntax/parser.hpp"

#include <algorithm>
#include <array>
#include <mutex>

namespace intrados::check {
namespace {

constexpr auto builtInFiles = std::to_array<LibraryFile>({
#include "stdlib_files.inc"
});

std::shared_ptr<const Scope> readLibrary(const LibraryFile& file) {
  StatementReaders readers = declarationReaders();
  readers.merge(presentationReaders());
  Draft draft(std::make_shared<Scope>());
  draft.isBuiltIn = true;
  if (file.name != "units") {
    draft.scope->use(*library("units"));
  }
  const auto source = std::make_shared<const syntax::Source>(
      "stdlib/" + std::string(file.name) + ".arch", std::string(file.text));
  Diagnostics diagnostics;
  Budget budget(diagnostics);
  for (std::size_t line = 1; line <= source->lineCount(); ++line) {
    if (const auto statement = syntax::parseLine(source, line)) {
      Typer typer(*draft.scope, diagnostics, budget, draft.usage);
      readers.at(statement->word)({*statement, draft, typer});
    }
  }
  return draft.scope;
}

} // namespace

std::span<const LibraryFile> libraryFiles() { return builtInFiles; }

const Scope* library(std::string_view name) {
  struct Slot {
    std::once_flag once;
    std::shared_ptr<const Scope> scope;
  };
  // Never destroyed: its values must not outlive the algebra's own state, nor cost time at exit.
  static auto* const slots = new std::array<Slot, builtInFiles.size()>();

  const auto* file = std::ranges::find(builtInFiles, name, &LibraryFile::name);
  if (file == builtInFiles.end()) {
    return nullptr;
  }
  Slot& slot = slots->at(static_cast<std::size_t>(file - builtInFiles.begin()));
  std::call_once(slot.once, [&] { slot.scope = readLibrary(*file); });
  return slot.scope.get();
}

std::optional<std::string_view> libraryDeclaring(const std::string& name) {
  for (const LibraryFile& file : builtInFiles) {
    if (file.name != "units" && library(file.name)->findOwn(name) != nullptr) {
      return file.name;
    }
  }
  return std::nullopt;
}

} // namespace intrados::check
