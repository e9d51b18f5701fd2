#include "lang/check/reader.hpp"

#include "lang/check/expressions/arithmetic.hpp"
#include "lang/check/limits.hpp"
#include "lang/check/names/library.hpp"
#include "lang/check/statements/actions.hpp"
#include "lang/check/statements/declarations.hpp"
#include "lang/check/statements/finds_and_conditions.hpp"
#include "lang/check/statements/members.hpp"
#include "lang/check/statements/presentation.hpp"
#include "lang/check/statements/ribs.hpp"
#include "lang/check/statements/settings.hpp"
#include "lang/check/statements/shapes.hpp"
#include "lang/syntax/errors/suggest.hpp"
#include "lang/syntax/limits.hpp"
#include "lang/syntax/parser.hpp"
#include "lang/syntax/text/characters.hpp"
#include "lang/syntax/text/encoding.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/math_error.hpp"

#include <array>
#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

namespace intrados::check {

using syntax::Node;
using syntax::reject;
using syntax::Source;
using syntax::Word;

namespace {

StatementReaders allReaders() {
  StatementReaders all;
  for (const auto family :
       {declarationReaders, shapeReaders, actionReaders, questionReaders, memberReaders, ribReaders,
        settingReaders, trussReaders, presentationReaders}) {
    all.merge(family());
  }
  return all;
}

void useLibrary(const Node& name, Draft& draft) {
  if (const Scope* found = library(syntax::lowered(name.name()))) {
    draft.scope->use(*found);
    return;
  }
  const std::vector<std::string_view> names = mapped(libraryFiles(), &LibraryFile::name);
  reject(name.span, fmt::format("there is no library `{}`", name.text()),
         fmt::format("use {}; a file's name goes in quotes", syntax::alternatives(names)));
}

/// The names that a faulty declaration would have made are kept from raising errors of their own.
void declareAsFailed(std::string_view rest, const syntax::Span& line, Scope& scope) {
  for (rest = syntax::trimmed(rest); syntax::nameLength(rest) > 0;) {
    const std::size_t length = syntax::nameLength(rest);
    scope.declare(syntax::plainName(rest.substr(0, length)), {FailedDeclaration{}, line});
    rest.remove_prefix(length);
    rest.remove_prefix(syntax::blanksLength(rest));
    rest.remove_prefix(rest.starts_with(',') ? 1 + syntax::blanksLength(rest.substr(1)) : 0);
  }
}

void recover(const syntax::Span& line, Draft& draft) {
  const std::string_view text = syntax::trimmed(line.text());
  const Word word = syntax::statementOf(text);
  if (syntax::declaresNames(word)) {
    declareAsFailed(text.substr(syntax::wordLength(word, text)), line, *draft.scope);
  } else if ((word == Word::None || word == Word::Pull || word == Word::CableLength) &&
             syntax::trimmed(text.substr(syntax::nameLength(text))).starts_with('=')) {
    declareAsFailed(text, line, *draft.scope);
  }
  draft.usage.namesInDoubt |= word == Word::Use;
  using enum Word;
  constexpr std::array mayGiveShape{
      None,    Use,     Arch,    Cable, Girder,      Span,    Rise,     Sag,     Radius, Angle,
      Through, Axis,    Segment, Hinge, Tie,         Support, Level,    CrownAt, Rib,    Depth,
      Given,   Unknown, Joint,   Bars,  CableLength, Pull,    Minimise, Maximise};
  draft.shapeInDoubt |= std::ranges::count(mayGiveShape, word) > 0;
}

std::string pathBeside(const std::string& file, std::string name) {
  std::ranges::replace(name, '\\', '/');
  return (std::filesystem::path(file).parent_path() / name).lexically_normal().generic_string();
}

} // namespace

bool startsWith(std::string_view line, Word word) {
  return syntax::wordLength(word, line.substr(syntax::blanksLength(line))) > 0;
}

std::shared_ptr<const Source> Reader::open(const std::string& path, std::string_view bytes) {
  const syntax::Span start{std::make_shared<const Source>(path, "")};
  if (bytes.size() > syntax::limits::fileBytes) {
    reject(start,
           fmt::format("this file is larger than the limit of {} MiB",
                       syntax::limits::fileBytes >> 20U),
           "split it into several files");
  }
  syntax::DecodedText decoded = syntax::decodeText(bytes);
  if (decoded.fault) {
    reject(start, "this file is not plain text: " + *decoded.fault,
           "save it as plain text (.txt), and name it .arch");
  }
  file_.sources.push_back(std::make_shared<const Source>(path, std::move(decoded.text)));
  return file_.sources.back();
}

void Reader::readLine(const std::shared_ptr<const Source>& source, std::size_t number,
                      Draft& draft) {
  const syntax::Span line = syntax::spanOfLine(source, number);
  diagnostics_.beginStatement();
  budget_.beginStatement();
  const bool sound = diagnostics_.attempt([&] {
    if (!chain_.empty()) {
      budget_.spend(1 + line.text().size() / 64, line);
    }
    if (const auto statement = syntax::parseLine(source, number)) {
      budget_.spend(operationsPerStatement, statement->span);
      try {
        read(*statement, draft);
      } catch (const MathError& error) {
        throw syntax::Rejected(explain(error, statement->span));
      }
    }
  });
  if (!sound) {
    recover(line, draft);
  }
}

void Reader::read(const Node& statement, Draft& draft) {
  static const StatementReaders readers = allReaders();
  if (const auto found = readers.find(statement.word); found != readers.end()) {
    Typer typer(*draft.scope, diagnostics_, budget_, draft.usage);
    found->second({statement, draft, typer});
    return;
  }
  if (statement.word == Word::Problem) {
    reject(statement.span, "a file that another uses cannot hold problems",
           "move what the two files share into a third");
  }
  if (statement.word != Word::Use) {
    throw std::logic_error("the grammar has a statement that is not read");
  }
  for (const Node& name : statement.children) {
    if (name.kind == Node::Kind::Text) {
      useFile(name, draft);
    } else {
      useLibrary(name, draft);
    }
  }
}

void Reader::useFile(const Node& name, Draft& draft) {
  const std::string path =
      pathBeside(name.span.source->name(), syntax::unescaped(name.inside().text()));
  if (std::ranges::find(chain_, path) != chain_.end() ||
      path == std::filesystem::path(file_.sources.front()->name()).lexically_normal()) {
    reject(name.span, fmt::format("`{}` ends up using itself", path),
           "remove this `use`, or move what the files share into another");
  }
  if (chain_.size() == limits::importDepth) {
    reject(name.span,
           fmt::format("files use one another deeper than the limit of {}", limits::importDepth),
           "use the innermost files directly");
  }
  if (!draft.imports.insert(path).second) {
    return;
  }
  const auto source = sourceAt(path, name.span);
  chain_.push_back(path);
  for (std::size_t line = 1; line <= source->lineCount() && !diagnostics_.exhausted(); ++line) {
    readLine(source, line, draft);
  }
  chain_.pop_back();
}

std::shared_ptr<const Source> Reader::sourceAt(const std::string& path, const syntax::Span& use) {
  if (const auto found = opened_.find(path); found != opened_.end()) {
    return found->second;
  }
  if (std::ranges::find(file_.imports, path) == file_.imports.end()) {
    file_.imports.push_back(path);
  }
  const FileContents contents = files_.read(path);
  if (!contents.bytes) {
    reject(use, fmt::format("cannot read `{}`: {}", path, contents.failure),
           "the name is taken from the folder of the file that uses it");
  }
  return opened_[path] = open(path, *contents.bytes);
}

} // namespace intrados::check
