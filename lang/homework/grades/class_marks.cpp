#include "lang/homework/grades/class_marks.hpp"

#include "lang/homework/grades/feedback.hpp"
#include "lang/homework/grades/gradebook.hpp"
#include "lang/report/writers/html_writer.hpp"

#include <fmt/format.h>

namespace intrados::homework {
namespace {

report::Rendering asHtml(const report::Article& article) {
  return report::htmlWriter.write(article, {});
}

std::string pageOf(const report::Article& article) {
  return report::bind(std::vector{asHtml(article)}, report::Format::Html, article.headline).text;
}

} // namespace

ClassMarks markClass(const Assignment& assignment, const NamedFile& answers,
                     const MarkOrder& order) {
  // They take as long as the marking, and a plain list of answers does without them.
  std::optional<ClassQuestions> known;
  const auto questions = [&]() -> const ClassQuestions& {
    return known ? *known : known.emplace(questionsOf(assignment));
  };

  Responses responses =
      readResponses(answers.name, answers.bytes, [&] { return std::span(questions().all); });
  const Marking marking = mark(assignment, responses.all, order.tolerance, 0, order.progress);
  ClassMarks marks{.csv = marksAsCsv(responses.all, marking.marks),
                   .warnings = std::move(responses.warnings)};
  marks.warnings.insert(marks.warnings.end(), marking.warnings.begin(), marking.warnings.end());
  if (order.gradebook.empty()) {
    return marks;
  }

  const std::vector<StudentScores> scores = scoresOf(questions(), responses.all, marking.marks);
  const std::string title = order.column.empty() ? assignment.title() : order.column;
  const std::string stem = order.gradebook.substr(0, order.gradebook.rfind('.'));
  const report::Article summary = summaryOf(assignment, scores, questions().all, title);
  marks.summary = asHtml(summary).text;
  marks.files = {{order.gradebook, gradebookOf(assignment, scores, title, marks.warnings)},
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

} // namespace intrados::homework
