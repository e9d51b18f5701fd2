#include "lang/service/fixes.hpp"

#include "lang/syntax/words.hpp"
#include "lang/variants/first_variants.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::service {
namespace {

constexpr int mostErrorsOnLine = 3;

/// An error about a whole statement says that something is missing, and not that a word is wrong.
bool blamesWholeLine(const syntax::Diagnostic& diagnostic) {
  const syntax::Span& span = diagnostic.span;
  const syntax::Span line = syntax::spanOfLine(span.source, span.location().line);
  const std::string_view text = line.text();
  const std::string_view after =
      syntax::trimmed(text.substr(std::min(span.end, line.end) - line.begin));
  return syntax::statementOf(text) != syntax::Word::None &&
         syntax::trimmed(text.substr(0, span.begin - line.begin)).empty() &&
         (after.empty() || after.starts_with('#'));
}

bool isGap(char byte) { return byte == ' ' || byte == '\n' || byte == '\t'; }

/// The whole words in which two texts differ.
Fix differenceOf(const syntax::Span& fault, std::string_view after) {
  const std::string_view before = fault.source->text();
  auto begin = static_cast<std::size_t>(std::ranges::mismatch(before, after).in1 - before.begin());
  std::size_t kept = 0;
  while (kept < std::min(before.size(), after.size()) - begin &&
         before[before.size() - 1 - kept] == after[after.size() - 1 - kept]) {
    ++kept;
  }
  const bool addsLine = std::ranges::count(after, '\n') > std::ranges::count(before, '\n');
  const bool addsWords = begin + kept == before.size() && blamesWholeLine({fault});
  begin = addsWords ? begin : std::min(begin, fault.begin);
  while (begin > 0 &&
         (addsLine ? before[begin - 1] != '\n' : !addsWords && !isGap(before[begin - 1]))) {
    --begin;
  }
  while (kept > 0 &&
         (addsLine ? after[after.size() - kept] != '\n' : !isGap(after[after.size() - kept]))) {
    --kept;
  }
  const std::string_view text = after.substr(begin, after.size() - kept - begin);
  const syntax::Span span{fault.source, begin, before.size() - kept};
  std::string title = fmt::format("{} `{}`", addsWords ? "Add" : "Write", syntax::trimmed(text));
  for (std::size_t start = 0; addsLine && start < text.size();) {
    const std::string_view line = text.substr(start, text.find('\n', start) - start);
    if (span.text().find(line) == std::string_view::npos) {
      title = fmt::format("Add the line `{}`", line);
    }
    start += line.size() + 1;
  }
  return {std::move(title), rangeOf(span), std::string(text)};
}

} // namespace

std::vector<Fix> FixFinder::fixesOf(const syntax::Diagnostic& fault) {
  std::vector<Cure> cures = curesOf(fault, hintedEdits(fault), mostErrorsOnLine);
  if (file_->hasErrors() && std::ranges::none_of(cures, &Cure::isComplete) &&
      canAfford(fault.span.end)) {
    std::ranges::move(curesOf(fault, respellings(fault), 1), std::back_inserter(cures));
  }
  const bool someAreComplete = std::ranges::any_of(cures, &Cure::isComplete);
  std::vector<Fix> fixes;
  for (const Cure& cure : cures) {
    Fix fix = differenceOf(fault.span, cure.text);
    if (cure.isComplete == someAreComplete &&
        std::ranges::count(fixes, fix.text, &Fix::text) == 0) {
      fixes.push_back(std::move(fix));
    }
  }
  return fixes;
}

std::vector<FixFinder::Cure> FixFinder::curesOf(const syntax::Diagnostic& fault,
                                                std::span<const Edit> edits, int errorsLeft) {
  const syntax::Source& source = *fault.span.source;
  const std::size_t line = fault.span.location().line;
  const bool isRefusal =
      errorsLeft == mostErrorsOnLine &&
      std::ranges::count(file_->diagnostics, fault.span, &syntax::Diagnostic::span) == 0;
  std::vector<Cure> cures;
  for (const Edit& edit : edits) {
    if (!canAfford(source.text().size())) {
      break;
    }
    std::string text = source.text();
    text.replace(edit.span.begin, edit.span.end - edit.span.begin, edit.text);
    const check::CheckedFile edited = check::checkFile(source.name(), text, *files_);
    const auto lastLine = line + static_cast<std::size_t>(std::ranges::count(edit.text, '\n'));
    const auto left = std::ranges::find_if(edited.diagnostics, [&](const syntax::Diagnostic& now) {
      const std::size_t at = now.span.location().line;
      return now.span.source == edited.sources.front() && line <= at && at <= lastLine &&
             (now.message == fault.message ||
              (now.severity == syntax::Severity::Error && !blamesWholeLine(now)));
    });
    if (left == edited.diagnostics.end()) {
      if ((file_->hasErrors() || !edited.hasErrors()) &&
          (!isRefusal || solves(edited, fault.span))) {
        cures.push_back({std::move(text), !edited.hasErrors()});
      }
    } else if (errorsLeft > 1 && !isRefusal && left->message != fault.message) {
      // A guess is not built on a guess: the next edit is to a number, or to a word further on.
      std::vector<Edit> next = hintedEdits(*left);
      std::erase_if(next, [&](const Edit& each) {
        return each.respells ? each.span.begin <= edit.span.begin + edit.text.size()
                             : !syntax::isDigit(text[each.span.begin]);
      });
      std::ranges::move(curesOf(*left, next, errorsLeft - 1), std::back_inserter(cures));
    }
  }
  return cures;
}

bool FixFinder::solves(const check::CheckedFile& edited, const syntax::Span& fault) {
  constexpr std::size_t costOfSolving = 30'000;
  if (edited.problems.empty() || !canAfford(costOfSolving)) {
    return false;
  }
  const auto after = std::ranges::find_if(
      edited.problems.begin() + 1, edited.problems.end(),
      [&](const check::CheckedProblem& problem) { return problem.span.begin > fault.begin; });
  return variants::FirstVariants(std::span(after - 1, 1), variants::defaultSeed)
      .solve(0, 0, false)
      .solved.has_value();
}

bool FixFinder::canAfford(std::size_t bytes) {
  constexpr std::size_t mostBytesTried = 300'000;
  constexpr std::size_t leastCost = 3'000;
  bytesTried_ += std::max(bytes, leastCost);
  return bytesTried_ <= mostBytesTried;
}

} // namespace intrados::service
