#include "lang/web/core/practising.hpp"

#include "lang/homework/key.hpp"
#include "lang/homework/marking/submission.hpp"
#include "lang/homework/sheets/rendered.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/report/writers/html_writer.hpp"

namespace intrados::web {
namespace {

homework::Assignment practiceOf(const Request& request) {
  return homework::assign(request.checked(), homework::numberedStudents(1),
                          request.wholeNumber("seed"));
}

std::size_t problemIn(const Request& request, const homework::Assignment& assignment) {
  return assignment.file.problems.at(request.fields.at("problem").get<std::size_t>()).number - 1;
}

} // namespace

Message practise(const Request& request) {
  const homework::Assignment assignment = practiceOf(request);
  const std::size_t count = assignment.file.problems.size();
  Json problems = Json::array();
  bool random = false;
  for (std::size_t index = 0; index < count; ++index) {
    const lower::SolvedProblem solved = assignment.solve(0, index);
    Json questions = Json::array();
    for (const lower::Result* result : homework::askedResults(solved)) {
      const report::ResultName name = report::nameOf(*result, solved);
      const bool numeric = result->number.isNumeric();
      questions.push_back(
          {{"query", result->query},
           {"symbol", report::toHtml(name.symbol)},
           {"noun", report::toHtml(name.noun)},
           {"label", report::toUnicode(name.symbol)},
           {"isFormula", !numeric},
           {"unit", numeric ? homework::replaceAll(result->unit.name, "*", "·") : ""}});
    }
    const report::RenderOptions options{.format = report::Format::Html,
                                        .extent = report::Extent::ProblemOnly,
                                        .number = count > 1 ? index + 1 : 0};
    problems.push_back(
        {{"html", homework::rendered(solved, options).text}, {"questions", std::move(questions)}});
    random = random || !solved.drawn.empty();
  }
  return {{{"problems", std::move(problems)}, {"random", random}}};
}

Message checkAnswers(const Request& request) {
  const homework::Assignment assignment = practiceOf(request);
  const auto sender = std::make_shared<const homework::Sender>();
  std::vector<homework::Response> responses;
  for (const Json& answer : request.fields.at("answers")) {
    homework::Response& response = responses.emplace_back(homework::responseOf(
        homework::tidied(answer.at("value").get<std::string>()), homework::DecimalMark::Point));
    response.sender = sender;
    response.query = answer.at("query").get<std::string>();
    response.unit = answer.at("unit").get<std::string>();
  }
  homework::Submission submission{.problem = problemIn(request, assignment)};
  for (const homework::Response& response : responses) {
    submission.responses.push_back(&response);
  }
  Json marks = Json::array();
  for (const homework::Mark& mark :
       homework::markSubmission(assignment, submission, homework::defaultTolerance).marks) {
    marks.push_back({{"score", mark.score()}, {"feedback", mark.feedback}});
  }
  return {{{"marks", std::move(marks)}}};
}

Message steps(const Request& request) {
  const homework::Assignment assignment = practiceOf(request);
  return {{{"html", homework::rendered(assignment.solve(0, problemIn(request, assignment)),
                                       {.format = report::Format::Html, .withoutProblem = true})
                        .text}}};
}

} // namespace intrados::web
