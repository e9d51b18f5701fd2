#include "lang/homework/assignment.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/limits.hpp"
#include "lang/lower/solve.hpp"
#include "lang/report/failures.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/syntax/words.hpp"
#include "lang/variants/class_draw.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::homework {

std::size_t Assignment::enrolled() const {
  return static_cast<std::size_t>(std::ranges::count(students, true, &Student::enrolled));
}

std::string Assignment::title() const {
  const report::InLocale locale(file.locale());
  const std::string own = file.head.title.empty() ? file.stem() : file.head.title;
  return own.empty() ? report::wordedPlainly("homework.title"_phrase) : own;
}

std::string Assignment::describe() const {
  return report::wordedPlainly(label.made.empty() ? "set.described"_phrase : "set.dated"_phrase,
                               {title(), label.code, label.made});
}

std::string Assignment::fileStem() const {
  const std::string stem = fileStems(std::vector<Student>{{title()}}).front() + '-' + label.code;
  return label.revision > 1 ? fmt::format("{}-v{}", stem, label.revision) : stem;
}

void Assignment::takeNewCode(std::string_view salt) {
  variants::Generator mixed(seed);
  const auto mix = [&](std::string_view text) {
    for (const char byte : text) {
      mixed = mixed.branch(static_cast<unsigned char>(byte));
    }
  };
  mix(salt);
  for (const auto& source : file.sources) {
    for (std::size_t line = 1; line <= source->lineCount(); ++line) {
      // A sheet shows nothing that depends on an answer, and these two state answers.
      const syntax::Word word = syntax::statementOf(source->line(line));
      mix(word == syntax::Word::Given || word == syntax::Word::Expect ? "" : source->line(line));
    }
  }
  for (const Student& student : students) {
    mix(student.id + '\n');
  }
  // No two of these look alike, and with no vowels they spell nothing.
  constexpr std::string_view letters = "34679CDFGHJKMNPQRTVWX";
  label.code.assign(4, ' ');
  std::ranges::generate(
      label.code, [&] { return letters[static_cast<std::size_t>(mixed.below(letters.size()))]; });
  label.origin = label.code;
}

lower::SolvedProblem Assignment::solve(std::size_t student, std::size_t problem) const {
  lower::Outcome outcome =
      lower::solve(file.problems[problem],
                   {.choices = variants[student][problem], .evaluateExpectations = false});
  if (!outcome.solved) {
    throw BadInput(report::diagnosticsOf(outcome), outcome.internalError);
  }
  return std::move(*outcome.solved);
}

Assignment assign(check::CheckedFile file, std::vector<Student> students, std::uint64_t seed,
                  std::size_t threads) {
  if (file.problems.size() * students.size() > limits::variants) {
    throw BadInput(file.problems.back().span,
                   fmt::format("{} problems for {} students are more than {} variants",
                               file.problems.size(), students.size(), limits::variants),
                   "split the file or the class");
  }
  variants::ClassDraw drawn =
      variants::drawForClass(file.problems, seed, file.hasErrors() ? 1 : students.size(), threads);

  std::vector<syntax::Diagnostic> faults = file.diagnostics;
  bool internal = false;
  const auto gather = [&](const lower::Outcome& outcome) {
    for (syntax::Diagnostic& diagnostic : report::diagnosticsOf(outcome)) {
      faults.push_back(std::move(diagnostic));
    }
    internal = internal || outcome.internalError;
  };
  for (const auto& [problem, failure] : drawn.failures) {
    gather(*failure);
  }
  for (const check::CheckedProblem& problem : file.problems) {
    if (problem.variables.empty()) {
      gather(lower::solve(problem, {.evaluateExpectations = false}));
    }
  }
  if (syntax::hasErrors(faults)) {
    throw BadInput(std::move(faults), internal);
  }
  Assignment assignment{std::move(file), seed, std::move(students), std::move(drawn.variants)};
  assignment.takeNewCode();
  return assignment;
}

} // namespace intrados::homework
