#include "lang/check/check_file.hpp"

#include "lang/check/limits.hpp"
#include "lang/check/names/library.hpp"
#include "lang/check/reader.hpp"
#include "lang/check/statements/trusses.hpp"
#include "lang/check/units/working_units.hpp"
#include "lang/check/whole_problem/book_data.hpp"
#include "lang/check/whole_problem/fitting_members.hpp"
#include "lang/check/whole_problem/idle_statements.hpp"
#include "lang/check/whole_problem/shape_dimensions.hpp"
#include "lang/check/whole_problem/unknown_data.hpp"
#include "lang/syntax/parser.hpp"
#include "lang/syntax/text/encoding.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace intrados::check {
namespace {

/// Parts one file into its problems, and finishes each.
class FileChecker {
public:
  FileChecker(const Files& files, CheckedFile& file, Diagnostics& diagnostics)
      : budget_(diagnostics), reader_(files, file, diagnostics, budget_), file_(file),
        diagnostics_(diagnostics) {}

  void check(const std::string& path, std::string_view bytes) {
    source_ = reader_.open(path, bytes);
    Draft shared(std::make_shared<Scope>());
    shared.scope->use(*library("units"));
    readStatements(shared);
    file_.head = shared.head;
    const bool sharedIsSound = diagnostics_.failures() == 0;
    if (diagnostics_.exhausted()) {
      return;
    }
    if (line_ > source_->lineCount()) {
      file_.isLibrary = sharedIsSound && shared.seen("arch") == nullptr &&
                        shared.description.finds.empty() && shared.description.expectations.empty();
      const syntax::Span& structure = shared.description.structure;
      finish(shared, {.span = structure.source ? structure : syntax::Span{source_}}, sharedIsSound);
    }
    for (std::size_t number = 1; line_ <= source_->lineCount() && !diagnostics_.exhausted();
         ++number) {
      readProblem(shared, number, sharedIsSound);
    }
  }

private:
  /// Up to the next `problem`.
  void readStatements(Draft& draft) {
    for (std::size_t ahead = line_;
         ahead <= source_->lineCount() && !startsWith(source_->line(ahead), syntax::Word::Problem);
         ++ahead) {
      noteJointAhead(source_->line(ahead), draft.usage);
    }
    for (; line_ <= source_->lineCount() && !diagnostics_.exhausted(); ++line_) {
      if (startsWith(source_->line(line_), syntax::Word::Problem)) {
        return;
      }
      reader_.readLine(source_, line_, draft);
    }
  }

  void readProblem(const Draft& shared, std::size_t number, bool sharedIsSound) {
    const std::size_t failuresBefore = diagnostics_.failures();
    CheckedProblem problem{.number = number, .span = syntax::spanOfLine(source_, line_)};
    if (number > limits::problems) {
      diagnostics_.giveUp();
      syntax::reject(
          problem.span,
          fmt::format("this file has more problems than the limit of {}", limits::problems),
          "split it into several files");
    }
    budget_.spendOnFile(operationsPerStatement * (shared.size() + 1), problem.span);
    diagnostics_.beginStatement();
    diagnostics_.attempt([&] {
      const syntax::Node statement = syntax::parseLine(source_, line_).value();
      problem.span = statement.span;
      if (const syntax::Node* title = statement.value()) {
        problem.title = syntax::unescaped(title->inside().text());
      }
    });
    ++line_;
    Draft draft = shared.heir();
    readStatements(draft);
    finish(draft, std::move(problem), sharedIsSound && diagnostics_.failures() == failuresBefore);
  }

  void finish(Draft& draft, CheckedProblem problem, bool sound) {
    draft.description.scope = draft.scope;
    diagnostics_.beginStatement();
    if (draft.shapeInDoubt || diagnostics_.exhausted() || !diagnostics_.attempt([&] {
          implyUnknownThrust(draft);
          requireOneShape(draft, problem.span);
          requireFittingMembers(draft);
          implyFromBookData(draft);
          requireOneGivenEach(draft);
        }) ||
        !sound) {
      return;
    }
    warnOfIdleStatements(draft, *source_, diagnostics_);

    problem.variables = std::move(draft.variables);
    problem.units = workingUnitsOf(draft.description);
    problem.locale = draft.description.locale;
    problem.description = std::make_shared<const Description>(std::move(draft.description));
    file_.problems.push_back(std::move(problem));
  }

  Budget budget_;
  Reader reader_;
  CheckedFile& file_;
  Diagnostics& diagnostics_;
  std::shared_ptr<const syntax::Source> source_;
  std::size_t line_ = 1;
};

} // namespace

void CheckedFile::chooseLanguage(const Language& language) {
  chosenLanguage = &language;
  for (CheckedProblem& problem : problems) {
    problem.locale.language = &language;
  }
}

std::string CheckedFile::stem() const {
  std::string_view path = sources.empty() ? standardInputName : sources.front()->name();
  path.remove_prefix(path.rfind('/') + 1);
  return path == standardInputName ? "" : syntax::decodeText(path.substr(0, path.rfind('.'))).text;
}

CheckedFile checkFile(const std::string& path, std::string_view bytes, const Files& files) {
  CheckedFile file;
  Diagnostics diagnostics;
  diagnostics.attempt([&] { FileChecker(files, file, diagnostics).check(path, bytes); });
  if (diagnostics.exhausted()) {
    file.problems.clear();
  }
  file.diagnostics = diagnostics.take();
  // A missing statement is noticed at the end of its problem, but belongs at the start.
  if (file.sources.size() == 1) {
    std::ranges::stable_sort(file.diagnostics, {},
                             [](const syntax::Diagnostic& each) { return each.span.begin; });
  }
  return file;
}

} // namespace intrados::check
