#include "lang/check/load.hpp"

#include "lang/check/completeness.hpp"
#include "lang/check/library.hpp"
#include "lang/check/limits.hpp"
#include "lang/check/reader.hpp"
#include "lang/syntax/parser.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace intrados::check {
namespace {

/// Parts one file into its problems, and finishes each.
class Loader {
public:
  Loader(const Files& files, CheckedFile& file, Log& log)
      : reader_(files, file, log), file_(file), log_(log) {}

  void load(const std::string& path, std::string_view bytes) {
    source_ = reader_.open(path, bytes);
    Draft shared(std::make_shared<Scope>());
    shared.scope->use(*library("units"));
    readStatements(shared);
    const bool sharedIsSound = log_.failures() == 0;
    if (log_.exhausted()) {
      return;
    }
    if (line_ > source_->lineCount()) {
      file_.isLibrary = sharedIsSound && shared.claimOf("arch") == nullptr &&
                        shared.description.finds.empty() && shared.description.expectations.empty();
      const syntax::Span& structure = shared.description.structure;
      finish(shared, {.span = structure.source ? structure : syntax::Span{source_}}, sharedIsSound);
    }
    for (std::size_t number = 1; line_ <= source_->lineCount() && !log_.exhausted(); ++number) {
      readProblem(shared, number, sharedIsSound);
    }
  }

private:
  /// Up to the next `problem`.
  void readStatements(Draft& draft) {
    for (; line_ <= source_->lineCount() && !log_.exhausted(); ++line_) {
      if (startsWith(source_->line(line_), syntax::Word::Problem)) {
        return;
      }
      reader_.readLine(source_, line_, draft);
    }
  }

  void readProblem(const Draft& shared, std::size_t number, bool sharedIsSound) {
    const std::size_t failuresBefore = log_.failures();
    const std::size_t begin = source_->offsetOfLine(line_);
    CheckedProblem problem{.number = number,
                           .span = {source_, begin, begin + source_->line(line_).size()}};
    if (number > limits::problems) {
      log_.giveUp();
      syntax::reject(
          problem.span,
          fmt::format("this file has more problems than the limit of {}", limits::problems),
          "split it into several files");
    }
    log_.spendOnFile(operationsPerStatement * (shared.size() + 1), problem.span);
    log_.beginStatement();
    log_.attempt([&] {
      const syntax::Node statement = syntax::parseLine(source_, line_).value();
      problem.span = statement.span;
      if (const syntax::Node* title = statement.value()) {
        problem.title = syntax::unescaped(title->inside().text());
      }
    });
    ++line_;
    Draft draft = shared.heir();
    readStatements(draft);
    finish(draft, std::move(problem), sharedIsSound && log_.failures() == failuresBefore);
  }

  void finish(Draft& draft, CheckedProblem problem, bool sound) {
    log_.beginStatement();
    if (draft.shapeInDoubt || log_.exhausted() ||
        !log_.attempt([&] { requireComplete(draft, problem.span); }) || !sound) {
      return;
    }
    warnOfIdleStatements(draft, *source_, log_);
    draft.description.scope = draft.scope;
    problem.variables = std::move(draft.variables);
    problem.units = workingUnitsOf(draft.description);
    problem.expectationCount = draft.description.expectations.size();
    problem.description = std::make_shared<const Description>(std::move(draft.description));
    file_.problems.push_back(std::move(problem));
  }

  Reader reader_;
  CheckedFile& file_;
  Log& log_;
  std::shared_ptr<const syntax::Source> source_;
  std::size_t line_ = 1;
};

} // namespace

CheckedFile load(const std::string& path, std::string_view bytes, const Files& files) {
  CheckedFile file;
  Log log;
  log.attempt([&] { Loader(files, file, log).load(path, bytes); });
  if (log.exhausted()) {
    file.problems.clear();
  }
  file.diagnostics = log.take();
  // A missing statement is noticed at the end of its problem, but belongs at the start.
  if (file.sources.size() == 1) {
    std::ranges::stable_sort(file.diagnostics, {},
                             [](const syntax::Diagnostic& each) { return each.span.begin; });
  }
  return file;
}

} // namespace intrados::check
