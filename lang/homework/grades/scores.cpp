#include "lang/homework/grades/scores.hpp"

#include <algorithm>

#include "lang/homework/responses/sent_again.hpp"

namespace intrados::homework {

bool StudentScores::handedIn() const {
  return std::ranges::any_of(scores, [](const Score& score) { return score.mark != nullptr; });
}

double StudentScores::total() const {
  double sum = 0;
  for (const Score& score : scores) {
    sum += score.mark != nullptr ? score.mark->score() : 0;
  }
  return sum;
}

std::vector<StudentScores> scoresOf(const ClassQuestions& questions,
                                    std::span<const Response> responses,
                                    std::span<const Mark> marks) {
  std::vector<StudentScores> students;
  for (const std::vector<std::size_t>& own : questions.ofStudent) {
    std::ranges::transform(own, std::back_inserter(students.emplace_back().scores),
                           [](std::size_t question) { return Score{question}; });
  }
  for (std::size_t row = 0; row < marks.size(); ++row) {
    const Mark& mark = marks[row];
    if (mark.query.empty()) {
      continue;
    }
    std::vector<Score>& own = students[mark.student].scores;
    const auto scoreFor = [&](const std::string& query) {
      return std::ranges::find_if(own, [&](const Score& score) {
        const Asked& asked = questions.all[score.question];
        return asked.problem == mark.problem && asked.query == query;
      });
    };
    auto score = scoreFor(mark.query);
    score = score != own.end() ? score : scoreFor(withoutSide(mark.query));
    if (score != own.end() &&
        (score->response == nullptr || supersedes(responses[row], *score->response))) {
      *score = {score->question, &responses[row], &mark};
    }
  }
  return students;
}

} // namespace intrados::homework
