#include "lang/homework/assignment.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/limits.hpp"
#include "lang/lower/solve.hpp"
#include "lang/report/failures.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/variants/class_draw.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::homework {

std::size_t Assignment::enrolled() const {
  return static_cast<std::size_t>(std::ranges::count(students, true, &Student::enrolled));
}

std::string Assignment::title() const {
  const std::string stem = file.stem();
  return stem.empty() ? report::wordedPlainly("homework.title"_phrase) : stem;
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
  return {std::move(file), seed, std::move(students), std::move(drawn.variants)};
}

} // namespace intrados::homework
