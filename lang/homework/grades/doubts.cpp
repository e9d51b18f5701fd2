#include "lang/homework/grades/doubts.hpp"

#include "lang/homework/grades/tally.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <set>

namespace intrados::homework {
namespace {

/// No class is right to eight figures in every answer.
bool isKey(const Responses& responses, std::span<const Mark> marks, const Assignment& assignment) {
  constexpr double keyTolerance = 1e-8;
  const auto areRight = [](std::span<const Mark> all) {
    return std::ranges::count(all, Mark::Grade::Right, &Mark::grade) == std::ssize(all);
  };
  std::set<std::pair<std::size_t, std::size_t>> answered;
  for (const Mark& mark : marks) {
    answered.emplace(mark.student, mark.problem);
  }
  // The key of a class that has since grown lacks some of it.
  const bool isMostOfClass =
      2 * answered.size() > assignment.enrolled() * assignment.file.problems.size();
  return isMostOfClass && !responses.all.front().sender->isWholeSheet && areRight(marks) &&
         areRight(mark(assignment, responses.all, keyTolerance).marks);
}

} // namespace

std::vector<syntax::Diagnostic> doubtsAbout(const std::string& fileName, const Responses& responses,
                                            std::span<const Mark> marks,
                                            const Assignment& assignment) {
  if (isKey(responses, marks, assignment)) {
    return {syntax::warning(
        {},
        fmt::format(
            "{} seems to be the key, and not the students' answers: everyone has full marks",
            fileName),
        "give the export of the form, or the answer sheet filled in")};
  }
  const auto foreign = [&](const std::string& what, const std::string& why) {
    return syntax::warning({}, fmt::format("{} do not seem to belong to this set: {}", what, why),
                           fmt::format("this is {}; see that the students' sheets say the same",
                                       assignment.describe()));
  };
  Tally all;
  std::vector<Tally> ofProblem(assignment.file.problems.size());
  std::size_t unplaced = 0;
  for (std::size_t row = 0; row < marks.size(); ++row) {
    const Mark& mark = marks[row];
    if (!isEvidence(responses.all[row], mark)) {
      continue;
    }
    if (mark.query.empty()) {
      ++unplaced;
    } else {
      all.add(mark);
      ofProblem[mark.problem].add(mark);
    }
  }
  const auto share = [](const Tally& tally) {
    return fmt::format("{} of {} fit its numbers", tally.fitting, tally.given);
  };
  const auto answerColumns =
      std::ranges::count_if(responses.columns, [](const ColumnReading& each) {
        return AnswerHeading(each.meaning).problem.has_value();
      });
  if (unplaced > all.given && unplaced > 2) {
    return {foreign("these answers", "most are from other students, or to other questions")};
  }
  if (responses.strayColumns > static_cast<std::size_t>(answerColumns)) {
    return {foreign("these answers", "most of their columns are for other questions")};
  }
  if (all.isTooPoor(2)) {
    return {foreign("these answers", share(all))};
  }
  std::vector<syntax::Diagnostic> doubts;
  for (std::size_t problem = 0; problem < ofProblem.size(); ++problem) {
    if (ofProblem[problem].isTooPoor(fewestForOneProblem)) {
      doubts.push_back(foreign(fmt::format("the answers to problem {}", problem + 1),
                               share(ofProblem[problem])));
    }
  }
  return doubts;
}

} // namespace intrados::homework
