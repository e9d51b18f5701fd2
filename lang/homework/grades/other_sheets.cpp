#include "lang/homework/grades/other_sheets.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/grades/tally.hpp"
#include "lang/homework/record.hpp"
#include "solver/math/lists.hpp"

#include <fmt/format.h>
#include <map>

namespace intrados::homework {
namespace {

/// One student's answers to one problem.
struct Work {
  std::vector<Response> responses;
  Tally tally;
  /// The record under which most of them are right, if it is not this set's; and how many are.
  const NamedFile* record = nullptr;
  std::size_t rightThere = 0;
};

/// By student.
using ClassWork = std::map<std::size_t, Work>;

/// Notes the work that has more right under this record, and of which at least half fits it.
void tryRecord(const NamedFile& record, std::span<ClassWork> problems, double tolerance) try {
  std::vector<Response> responses;
  std::vector<Work*> doubtful;
  for (ClassWork& problem : problems) {
    for (auto& [student, work] : problem) {
      if (std::max(work.tally.right, work.rightThere) < work.tally.given) {
        responses.insert(responses.end(), work.responses.begin(), work.responses.end());
        doubtful.push_back(&work);
      }
    }
  }
  if (doubtful.empty()) {
    return;
  }
  const Marking marking = mark(readRecord(record.name, record.bytes), responses, tolerance);
  auto next = marking.marks.begin();
  for (Work* work : doubtful) {
    Tally there;
    while (there.given < work->responses.size()) {
      there.add(*next++);
    }
    if (there.right > std::max(work->tally.right, work->rightThere) &&
        2 * there.fitting >= there.given) {
      work->record = &record;
      work->rightThere = there.right;
    }
  }
} catch (const BadInput&) {
  return; // This set's marks do not depend on it.
}

std::string counted(std::size_t students) {
  return fmt::format("{} student{}", students, students == 1 ? "" : "s");
}

void addSigns(std::size_t number, const ClassWork& problem, const Assignment& assignment,
              OtherSheets& signs) {
  std::map<std::string, std::vector<std::string>> ofRecord;
  std::vector<std::string> unfit;
  for (const auto& [student, work] : problem) {
    if (work.record != nullptr) {
      ofRecord[work.record->name].push_back(headingFor(assignment.students[student]));
    } else if (work.tally.fitting == 0 && work.tally.given - work.tally.vague > 1) {
      unfit.push_back(headingFor(assignment.students[student]));
    }
  }
  for (const auto& [record, names] : ofRecord) {
    const bool isEveryone = names.size() == problem.size() && names.size() > fewestForOneProblem;
    signs.found.push_back(syntax::warning(
        {},
        fmt::format("the answers of {} to problem {} fit {}, and not this set: {}",
                    counted(names.size()), number, record,
                    isEveryone ? "everyone who answered it" : joined(names, "; ")),
        "they seem to have that set's sheets; give `mark` that record for their marks"));
  }
  // Any class has a student who gets a problem wrong. It takes many, or numbers that have changed.
  const bool hasChanged = assignment.label.code != assignment.label.origin;
  const bool areMany = unfit.size() >= fewestForOneProblem && 4 * unfit.size() >= problem.size();
  if (!unfit.empty() && (hasChanged || areMany)) {
    signs.suspected.push_back(syntax::warning(
        {},
        fmt::format("none of the answers of {} to problem {} fit this set: {}",
                    counted(unfit.size()), number, joined(unfit, "; ")),
        fmt::format("this is {}; see that their sheets say the same", assignment.describe())));
  }
}

} // namespace

OtherSheets otherSheetsAmong(std::span<const Response> responses, std::span<const Mark> marks,
                             const Assignment& assignment, std::span<const NamedFile> records,
                             double tolerance) {
  std::vector<ClassWork> problems(assignment.file.problems.size());
  for (std::size_t row = 0; row < marks.size(); ++row) {
    if (const Mark& mark = marks[row]; isEvidence(responses[row], mark) && !mark.query.empty()) {
      Work& work = problems[mark.problem][mark.student];
      work.responses.push_back(responses[row]);
      work.tally.add(mark);
    }
  }
  for (const NamedFile& record : records) {
    tryRecord(record, problems, tolerance);
  }
  OtherSheets signs;
  for (std::size_t problem = 0; problem < problems.size(); ++problem) {
    addSigns(problem + 1, problems[problem], assignment, signs);
  }
  return signs;
}

} // namespace intrados::homework
