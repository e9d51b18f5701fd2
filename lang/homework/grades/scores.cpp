#include "lang/homework/grades/scores.hpp"

#include <algorithm>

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
    for (Score& score : mark.query.empty() ? std::span<Score>() : students[mark.student].scores) {
      const Asked& asked = questions.all[score.question];
      if (asked.problem == mark.problem && asked.query == mark.query &&
          (score.response == nullptr ||
           !responses[row].sender->time.isBefore(score.response->sender->time))) {
        score = {score.question, &responses[row], &mark};
      }
    }
  }
  return students;
}

} // namespace intrados::homework
