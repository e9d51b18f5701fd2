#pragma once

#include "lang/homework/asked.hpp"
#include "lang/homework/marking/mark.hpp"

namespace intrados::homework {

/// One question of one student, and the answer that counts: the last, if they gave one.
struct Score {
  /// Its place among the class's questions.
  std::size_t question = 0;
  const Response* response = nullptr;
  const Mark* mark = nullptr;
};

struct StudentScores {
  std::vector<Score> scores;

  [[nodiscard]] bool handedIn() const;
  [[nodiscard]] double total() const;
};

/// One for each student of the homework. The responses and marks must outlive it.
std::vector<StudentScores> scoresOf(const ClassQuestions& questions,
                                    std::span<const Response> responses,
                                    std::span<const Mark> marks);

} // namespace intrados::homework
