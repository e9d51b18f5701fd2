#include "lang/homework/grades/class_marks.hpp"

#include "lang/homework/grades/doubts.hpp"
#include "lang/homework/grades/feedback.hpp"
#include "lang/homework/grades/gradebook.hpp"
#include "lang/homework/grades/other_sheets.hpp"
#include "lang/homework/grades/unanswered.hpp"
#include "lang/homework/sets/file_kind.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/writers/html_writer.hpp"
#include "solver/math/lists.hpp"

#include <fmt/format.h>

namespace intrados::homework {
namespace {

report::Rendering asHtml(const report::Article& article) {
  return report::htmlWriter.write(article, {});
}

std::string pageOf(const report::Article& article) {
  return report::bind(std::vector{asHtml(article)}, report::Format::Html, article.headline).text;
}

std::vector<Asked> everyHeading(const ClassQuestions& questions) {
  std::vector<Asked> asked = questions.all;
  asked.insert(asked.end(), questions.sides.begin(), questions.sides.end());
  return asked;
}

} // namespace

ClassMarks markClass(const Assignment& assignment, const NamedFile& answers,
                     const MarkOrder& order) {
  // They take as long as the marking, and a plain list of answers does without them.
  std::optional<ClassQuestions> known;
  const auto questions = [&]() -> const ClassQuestions& {
    return known ? *known : known.emplace(questionsOf(assignment));
  };

  using enum FileKind;
  refuseUnless(answers, {Answers, Key, Table, Roster}, "the answers");
  std::vector<Asked> headings;
  Responses responses = readResponses(
      answers.name, answers.bytes,
      {assignment.students, [&] { return std::span(headings = everyHeading(questions())); },
       order.choices});
  const double tolerance = order.tolerance.value_or(assignment.tolerance);
  const Marking marking = mark(assignment, responses.all, tolerance, 0, order.progress);
  ClassMarks marks{.csv = marksAsCsv(responses.all, marking.marks),
                   .doubts = doubtsAbout(answers.name, responses, marking.marks, assignment),
                   .warnings = std::move(responses.warnings)};
  const auto addTo = [](auto& list, const auto& more) {
    list.insert(list.end(), more.begin(), more.end());
  };
  const OtherSheets otherSheets =
      otherSheetsAmong(responses.all, marking.marks, assignment, order.otherRecords, tolerance);
  addTo(marks.warnings, marking.warnings);
  addTo(marks.warnings, warnOfUnanswered(assignment, responses.all, marking.marks, questions));
  if (marks.doubts.empty()) {
    addTo(marks.warnings, otherSheets.suspected);
  }
  addTo(marks.doubts, otherSheets.found);
  if (responses.all.empty()) {
    marks.doubts.push_back(
        syntax::warning({}, answers.name + " holds no answers: nobody has filled it in"));
  }
  if (order.gradebook.empty()) {
    return marks;
  }

  const std::vector<StudentScores> scores = scoresOf(questions(), responses.all, marking.marks);
  const std::string title = order.column.empty() ? assignment.title() : order.column;
  const std::string stem = order.gradebook.substr(0, order.gradebook.rfind('.'));
  std::string gradebook = gradebookOf(assignment, scores, {title, order.points}, marks.warnings);
  const report::InLocale locale(assignment.file.locale());
  const report::Article summary = summaryOf(assignment, scores, questions().all, title);
  marks.summary = asHtml(summary).text;
  marks.files = {{order.gradebook, std::move(gradebook)},
                 {stem + "-summary.html", pageOf(summary)}};
  const std::vector<std::string> stems = fileStems(assignment.students);
  for (std::size_t student = 0; student < scores.size(); ++student) {
    if (assignment.students[student].enrolled || scores[student].handedIn()) {
      marks.files.push_back({fmt::format("{}-feedback/{}.html", stem, stems[student]),
                             pageOf(feedbackFor(assignment.students[student], scores[student],
                                                questions().all, title))});
    }
  }
  return marks;
}

AnswerColumnsRead readAnswerColumns(Assignment assignment, const NamedFile& answers,
                                    std::span<const ColumnChoice> choices) {
  // A few students show what is asked, and each must be solved for.
  constexpr std::size_t enough = 8;
  const std::vector<Student> students = assignment.students;
  assignment.students.resize(std::min(students.size(), enough));
  const std::vector<Asked> asked = everyHeading(questionsOf(assignment));
  AnswerColumnsRead read{.questions = mapped(asked, &Asked::heading)};
  try {
    read.columns = readResponses(answers.name, answers.bytes,
                                 {students, [&] { return std::span(asked); }, choices})
                       .columns;
  } catch (const UnclearColumns& unclear) {
    read.columns = unclear.columns();
    read.isClear = false;
  }
  return read;
}

} // namespace intrados::homework
