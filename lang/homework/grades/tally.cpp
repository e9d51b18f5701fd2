#include "lang/homework/grades/tally.hpp"

namespace intrados::homework {

bool isEvidence(const Response& response, const Mark& mark) {
  return !mark.omitted && !response.value.empty() && mark.grade != Mark::Grade::Unread;
}

void Tally::add(const Mark& mark) {
  ++given;
  right += mark.grade == Mark::Grade::Right ? 1 : 0;
  if (mark.grade == Mark::Grade::RoundedEarly) {
    ++vague;
  } else if (mark.grade == Mark::Grade::Right || mark.slip) {
    ++fitting;
  }
  students.insert(mark.student);
}

bool Tally::isTooPoor(std::size_t fewestStudents) const {
  constexpr std::size_t fewestAnswers = 4;
  constexpr std::size_t fewestOfOneStudent = 10;
  const std::size_t telling = given - vague;
  // Under another draw a few are right all the same, where values happen to agree.
  return 4 * fitting < telling &&
         ((students.size() >= fewestStudents && telling >= fewestAnswers) ||
          (fewestStudents <= 2 && telling >= fewestOfOneStudent));
}

} // namespace intrados::homework
