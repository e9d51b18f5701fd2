#include "lang/homework/sheets/set_warnings.hpp"

#include "lang/homework/sheets/moodle.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::homework {

void warnOfUnequalQuestions(const ClassQuestions& questions, const check::CheckedFile& file,
                            std::vector<syntax::Diagnostic>& warnings) {
  std::vector<std::size_t> askedOf(questions.all.size());
  for (const std::vector<std::size_t>& own : questions.ofStudent) {
    for (const std::size_t question : own) {
      ++askedOf[question];
    }
  }
  for (std::size_t question = 0; question < askedOf.size(); ++question) {
    if (const Asked& asked = questions.all[question];
        askedOf[question] < questions.ofStudent.size()) {
      warnings.push_back(syntax::warning(
          file.problems[asked.problem].span,
          fmt::format("only {} of {} students are asked for `{}`; the others leave it blank",
                      askedOf[question], questions.ofStudent.size(), asked.query),
          "for one form that fits all, name each result in the `find`"));
    }
  }
}

void warnOfMoodle(const Assignment& assignment, std::span<const std::string> parts,
                  std::size_t partBytes, std::vector<syntax::Diagnostic>& warnings) {
  const std::vector<check::CheckedProblem>& problems = assignment.file.problems;
  for (std::size_t problem = 0; problem < problems.size(); ++problem) {
    if (!fitsGaps(assignment.solve(0, problem))) {
      warnings.push_back(syntax::warning(
          problems[problem].span, "Moodle marks only the answers that are numbers",
          "the others get no gap; a problem with no gap becomes an essay question"));
    }
  }
  const std::vector<check::Variable>& variables = problems.front().variables;
  if (problems.size() > 1 && !variables.empty() && variables.front().shared) {
    warnings.push_back(syntax::warning(
        variables.front().span,
        "a shared value does not hold across a quiz: Moodle draws each random question by itself",
        "a student may get one value in one problem and another in the next; if that matters, join "
        "the problems into one"));
  }
  const double megabytes = static_cast<double>(partBytes) / 1e6;
  if (std::ranges::any_of(parts,
                          [&](const std::string& part) { return part.size() > partBytes; })) {
    warnings.push_back(syntax::warning(
        {}, fmt::format("a single Moodle question is larger than {} MB, and so is its part",
                        megabytes)));
  } else if (!parts.empty()) {
    warnings.push_back(
        syntax::note({}, fmt::format("moodle.xml is larger than {} MB, so it is also written as "
                                     "moodle-1.xml to moodle-{}.xml; import either",
                                     megabytes, parts.size())));
  }
}

} // namespace intrados::homework
