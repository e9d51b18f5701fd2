#include "lang/homework/grades/unanswered.hpp"

#include "lang/homework/key.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <set>

namespace intrados::homework {
namespace {

bool hasEveryAnswer(std::size_t student, const Assignment& assignment,
                    std::span<const Mark> marks) {
  std::set<std::pair<std::size_t, std::string>> answered;
  for (const Mark& mark : marks) {
    if (mark.student == student) {
      answered.emplace(mark.problem, mark.query);
    }
  }
  for (std::size_t problem = 0; problem < assignment.file.problems.size(); ++problem) {
    const lower::SolvedProblem solved = assignment.solve(student, problem);
    for (const lower::Result* result : askedResults(solved)) {
      if (!answered.contains({problem, result->query})) {
        return false;
      }
    }
  }
  return true;
}

} // namespace

std::vector<syntax::Diagnostic>
warnOfUnanswered(const Assignment& assignment, std::span<const Response> responses,
                 std::span<const Mark> marks,
                 const std::function<const ClassQuestions&()>& questions) {
  const auto first =
      std::ranges::find_if(marks, [](const Mark& mark) { return !mark.query.empty(); });
  if (first == marks.end() || hasEveryAnswer(first->student, assignment, marks)) {
    return {};
  }
  std::set<std::size_t> asked;
  std::set<std::size_t> answered;
  for (const StudentScores& student : scoresOf(questions(), responses, marks)) {
    for (const Score& score :
         student.handedIn() ? std::span(student.scores) : std::span<const Score>()) {
      (score.mark != nullptr ? answered : asked).insert(score.question);
    }
  }
  std::vector<std::string> headings;
  for (const std::size_t question : asked) {
    if (!answered.contains(question)) {
      headings.push_back('`' + questions().all[question].heading() + '`');
    }
  }
  if (headings.empty()) {
    return {};
  }
  return {syntax::warning(
      {},
      fmt::format("the answers have no column or row for {}, so everyone scores 0 there",
                  joined(headings, ", ")),
      "see that the form asked all of questions.txt; or say which column it is, with `--read`")};
}

} // namespace intrados::homework
