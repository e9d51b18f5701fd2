#include "lang/homework/marking/mark.hpp"

#include "lang/homework/marking/submission.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/local_number.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/variants/parallel.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <fmt/core.h>
#include <unordered_map>

namespace intrados::homework {
namespace {

std::optional<double> plainNumber(std::string_view text) {
  double number = 0;
  const bool read =
      isPlainNumber(text) &&
      std::from_chars(text.data(), text.data() + text.size(), number).ec == std::errc();
  return read ? std::optional(number) : std::nullopt;
}

/// Finds students by their id; failing that by their name, or by an id that a spreadsheet took
/// for a number, where only one student has it.
class StudentIndex {
public:
  explicit StudentIndex(std::span<const Student> students) {
    for (std::size_t index = 0; index < students.size(); ++index) {
      byId_.emplace(folded(students[index].id), index);
      for (const std::string& alias : {students[index].name, students[index].id}) {
        const auto entry = byAlias_.emplace(looseForm(alias), index).first;
        if (entry->second != index) {
          entry->second.reset();
        }
      }
    }
    byAlias_.erase("");
  }

  [[nodiscard]] std::optional<std::size_t> find(const std::string& text) const {
    if (const auto found = byId_.find(folded(text)); found != byId_.end()) {
      return found->second;
    }
    const auto found = byAlias_.find(looseForm(text));
    return found == byAlias_.end() ? std::nullopt : found->second;
  }

private:
  static std::string looseForm(const std::string& text) {
    const Readings readings = readLocalNumbers(replaceAll(text, ".", ","), DecimalMark::Point);
    const std::optional<double> number = plainNumber(readings.other.value_or(readings.text));
    return number ? fmt::format("{}", *number) : folded(text);
  }

  std::unordered_map<std::string, std::size_t> byId_;
  std::unordered_map<std::string, std::optional<std::size_t>> byAlias_;
};

std::optional<std::size_t> problemIndex(std::string text, std::size_t count) {
  std::ranges::replace(text, ',', '.');
  const double number = plainNumber(text).value_or(0);
  if (number < 1 || number > static_cast<double>(count) || number != std::floor(number)) {
    return std::nullopt;
  }
  return static_cast<std::size_t>(number) - 1;
}

/// Rows that belong to no submission get their mark here.
std::vector<Submission> sortIntoSubmissions(const Assignment& assignment,
                                            std::span<const Response> responses, Marking& marking) {
  const StudentIndex students(assignment.students);
  const std::size_t problems = assignment.file.problems.size();
  std::unordered_map<std::size_t, std::size_t> places;
  std::vector<Submission> submissions;
  for (std::size_t row = 0; row < responses.size(); ++row) {
    const Response& response = responses[row];
    const std::optional<std::size_t> student = students.find(response.student);
    const std::optional<std::size_t> problem = problemIndex(response.problem, problems);
    if (student && problem) {
      const auto [place, isNew] =
          places.emplace(*student * problems + *problem, submissions.size());
      if (isNew) {
        submissions.push_back({*student, *problem});
      }
      submissions[place->second].responses.push_back(&response);
      continue;
    }
    marking.marks[row].feedback = report::wordedPlainly(student ? "mark.unknown_problem"_phrase
                                                                : "mark.unknown_student"_phrase,
                                                        {std::to_string(problems)});
    marking.warnings.push_back(syntax::warning(
        response.span, student ? "this row names no problem of the homework, and scores 0"
                               : "this row names no student of the homework, and scores 0"));
  }
  return submissions;
}

std::string_view scoreOf(Mark::Grade grade) {
  switch (grade) {
  case Mark::Grade::Right:
    return "1";
  case Mark::Grade::FollowsThrough:
    return "0.5";
  case Mark::Grade::Wrong:
    break;
  }
  return "0";
}

} // namespace

Marking mark(const Assignment& assignment, std::span<const Response> responses, double tolerance,
             std::size_t threads) {
  Marking marking{.marks = std::vector<Mark>(responses.size())};
  const std::vector<Submission> submissions = sortIntoSubmissions(assignment, responses, marking);
  std::vector<Marking> parts(submissions.size());
  variants::forEachInParallel(
      submissions.size(),
      [&](std::size_t index) {
        parts[index] = markSubmission(assignment, submissions[index], tolerance);
      },
      threads);
  for (std::size_t index = 0; index < submissions.size(); ++index) {
    for (std::size_t row = 0; row < parts[index].marks.size(); ++row) {
      const auto place =
          static_cast<std::size_t>(submissions[index].responses[row] - responses.data());
      marking.marks[place] = std::move(parts[index].marks[row]);
    }
    std::ranges::move(parts[index].warnings, std::back_inserter(marking.warnings));
  }
  return marking;
}

std::string marksAsCsv(std::span<const Response> responses, std::span<const Mark> marks) {
  std::string csv = "student,problem,query,value,unit,correct,score,feedback\n";
  for (std::size_t row = 0; row < responses.size(); ++row) {
    const Response& response = responses[row];
    csv += csvLine({response.student, response.problem, response.query, response.value,
                    response.unit, marks[row].grade == Mark::Grade::Right ? "1" : "0",
                    scoreOf(marks[row].grade), marks[row].feedback});
  }
  return csv;
}

std::optional<double> readTolerance(std::string_view text) {
  const bool hasSign = text.ends_with('%');
  const std::optional<double> percent =
      plainNumber(tidied(text.substr(0, text.size() - (hasSign ? 1 : 0))));
  if (!percent || *percent < 0 || *percent >= 100 || (!hasSign && *percent > 0 && *percent < 1)) {
    return std::nullopt;
  }
  return *percent / 100;
}

} // namespace intrados::homework
