#include "lang/homework/marking/submission.hpp"

#include "lang/homework/key.hpp"
#include "lang/homework/marking/interpreter.hpp"
#include "lang/homework/marking/judgement.hpp"
#include "lang/report/wording/wording.hpp"
#include "solver/math/order.hpp"

#include <fmt/format.h>
#include <set>

namespace intrados::homework {
namespace {

std::string expectedOf(const lower::Result& result) {
  constexpr int shownDigits = 5;
  // A page of formula is no feedback; the solution has it.
  constexpr std::size_t longest = 400;
  const bool numeric = result.number.isNumeric();
  const std::string unit = numeric && !result.unit.name.empty() ? ' ' + result.unit.name : "";
  const std::string value =
      spellValue(numeric ? result.number : result.quantity.value, shownDigits);
  return report::wordedPlainly(
      value.size() > longest ? "mark.see_solution"_phrase : "mark.expected"_phrase, {value + unit});
}

class SubmissionMarker {
public:
  SubmissionMarker(const Assignment& assignment, const Submission& submission, double tolerance)
      : student_(submission.student), name_(headingFor(assignment.students[student_])),
        problem_(&assignment.file.problems[submission.problem]),
        choices_(&assignment.variants[submission.student][submission.problem]),
        solved_(assignment.solve(submission.student, submission.problem)),
        assumptions_(solved_.positives), comparison_(solved_, tolerance),
        interpreter_(*problem_, *choices_, comparison_, marking_.warnings) {}

  void add(const Response& response) {
    Mark& mark = marking_.marks.emplace_back();
    const std::vector<const lower::Result*> results = resultsNamed(solved_, response.query);
    queries_.push_back(results.empty() ? "" : results.front()->query);
    if (results.empty() && response.sender->isWholeSheet && response.value.empty()) {
      mark.omitted = true;
    } else if (results.empty()) {
      mark.feedback = notAsked();
      warn(response, "this row answers nothing that was asked, and scores 0");
    } else if (response.value.empty() && !response.fault) {
      mark.feedback = report::wordedPlainly("mark.blank"_phrase);
    } else {
      take(response, results);
    }
  }

  Marking finish() {
    Rework rework(*problem_, *choices_, comparison_);
    std::vector<Mark> judged = judge(attempts_, rework);
    for (std::size_t index = 0; index < judged.size(); ++index) {
      const auto& [row, readAs] = rowsOfAttempts_[index];
      marking_.marks[row] = std::move(judged[index]);
      std::string& feedback = marking_.marks[row].feedback;
      const Attempt& attempt = attempts_[index];
      feedback += comparison_.isRight(attempt) ? "" : ' ' + expectedOf(*attempt.result);
      if (attempt.unitAssumed) {
        feedback +=
            ' ' + report::wordedPlainly("mark.unit_assumed"_phrase, {attempt.result->unit.name});
      }
      if (!readAs.empty()) {
        feedback = report::wordedPlainly("mark.correct_as"_phrase, {readAs});
      }
    }
    for (std::size_t row = 0; row < queries_.size(); ++row) {
      Mark& mark = marking_.marks[row];
      mark.query = std::move(queries_[row]);
      mark.student = student_;
      mark.problem = solved_.number - 1;
    }
    return std::move(marking_);
  }

private:
  void warn(const Response& response, std::string message, std::string hint = {}) {
    marking_.warnings.push_back(
        syntax::warning(response.sender->span, std::move(message), std::move(hint)));
  }

  /// `results` are one, or the two sides of a jump, of which either may be meant.
  void take(const Response& response, std::span<const lower::Result* const> results) {
    const lower::Result* result = results.front();
    for (const lower::Result* side : results.subspan(1)) {
      result = interpreter_.closeAttempt(*side, {response.value, response.unit}) ? side : result;
    }
    queries_.back() = result->query;
    const std::string question = fmt::format("{} {}", solved_.number, result->query);
    if (!answered_.insert(result).second) {
      warn(response, fmt::format("{} answered `{}` before", name_, question),
           "both are marked, and the later one counts in a gradebook");
    }
    Reading reading = interpreter_.read(*result, response);
    if (auto* attempt = std::get_if<Attempt>(&reading.outcome)) {
      attempts_.push_back(std::move(*attempt));
      rowsOfAttempts_.emplace_back(marking_.marks.size() - 1, std::move(reading.readAs));
      return;
    }
    marking_.marks.back() = std::get<Mark>(std::move(reading.outcome));
    if (marking_.marks.back().grade == Mark::Grade::Unread) {
      warn(response,
           fmt::format("`{}`, from {}, cannot be read as `{}`", response.value, name_, question),
           "it scores 0 for now; correct that cell, and mark again");
    }
  }

  [[nodiscard]] std::string notAsked() const {
    constexpr std::size_t mostListed = 20;
    std::vector<std::string> queries;
    for (const lower::Result* result : askedResults(solved_)) {
      if (queries.size() < mostListed) {
        queries.push_back(result->query);
      }
    }
    return report::wordedPlainly(queries.empty() ? "mark.no_queries"_phrase
                                                 : "mark.unknown_query"_phrase,
                                 {listedPlainly(queries)});
  }

  std::size_t student_;
  std::string name_;
  const check::CheckedProblem* problem_;
  const check::Choices* choices_;
  lower::SolvedProblem solved_;
  Assumptions assumptions_;
  Comparison comparison_;
  Marking marking_;
  Interpreter interpreter_;
  std::set<const lower::Result*> answered_;
  std::vector<std::string> queries_;
  std::vector<Attempt> attempts_;
  /// For each attempt, its row and Reading::readAs.
  std::vector<std::pair<std::size_t, std::string>> rowsOfAttempts_;
};

} // namespace

Marking markSubmission(const Assignment& assignment, const Submission& submission,
                       double tolerance) {
  SubmissionMarker marker(assignment, submission, tolerance);
  for (const Response* response : submission.responses) {
    marker.add(*response);
  }
  return marker.finish();
}

} // namespace intrados::homework
