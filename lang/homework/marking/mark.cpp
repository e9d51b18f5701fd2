#include "lang/homework/marking/mark.hpp"

#include "lang/homework/marking/submission.hpp"
#include "lang/homework/responses/sent_again.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/csv.hpp"
#include "lang/homework/students/student_index.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/variants/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <fmt/format.h>
#include <map>
#include <unordered_map>
#include <utility>
#include <variant>

namespace intrados::homework {
namespace {

std::optional<std::size_t> problemIndex(std::string text, std::size_t count) {
  std::ranges::replace(text, ',', '.');
  const double number = plainNumber(text).value_or(0);
  if (number < 1 || number > static_cast<double>(count) || number != std::floor(number)) {
    return std::nullopt;
  }
  return static_cast<std::size_t>(number) - 1;
}

/// The student who sent a row; or else what to tell whoever did.
std::variant<std::size_t, std::string> studentOf(const Sender& sender, const StudentIndex& students,
                                                 std::vector<syntax::Diagnostic>& warnings) {
  const StudentMatch match = students.find(sender.identities);
  const auto warn = [&](const std::string& message, std::string hint = {}) {
    warnings.push_back(syntax::warning(sender.span, message, std::move(hint)));
  };
  switch (match.kind) {
  case StudentMatch::Kind::Found:
    if (!match.second.empty()) {
      warn(fmt::format("`{}` is no student's; this row is marked for `{}`", match.second,
                       match.first));
    }
    return match.student;
  case StudentMatch::Kind::Ambiguous:
    warn(fmt::format("`{}` fits more than one student, so this row scores 0", match.first),
         "add the student's id to the row");
    return report::wordedPlainly("mark.ambiguous_student"_phrase, {match.first});
  case StudentMatch::Kind::Disagree:
    warn(fmt::format("`{}` and `{}` disagree: they are two students, so this row scores 0",
                     match.first, match.second),
         "find out who sent it, and correct the row");
    return report::wordedPlainly("mark.two_students"_phrase, {match.first, match.second});
  case StudentMatch::Kind::Unknown:
    break;
  }
  warn(fmt::format("{} no student of the homework, and scores 0",
                   sender.typed().empty()
                       ? "this row names"
                       : fmt::format("this row, from `{}`, names", sender.typed())));
  return report::wordedPlainly("mark.unknown_student"_phrase);
}

using Senders = std::unordered_map<const Sender*, std::variant<std::size_t, std::string>>;

Senders sendersOf(const Assignment& assignment, std::span<const Response> responses,
                  std::vector<syntax::Diagnostic>& warnings) {
  const StudentIndex students(assignment.students);
  Senders senders;
  for (const Response& response : responses) {
    if (const Sender* sender = response.sender.get(); !senders.contains(sender)) {
      senders[sender] = studentOf(*sender, students, warnings);
    }
  }
  return senders;
}

/// Omits the answers that their students sent again.
void passOverEarlierRows(const Assignment& assignment, std::span<const Response> responses,
                         const Senders& senders, Marking& marking) {
  std::map<std::size_t, std::vector<const Response*>> ofStudent;
  for (const Response& response : responses) {
    const auto* student = std::get_if<std::size_t>(&senders.at(response.sender.get()));
    if (student != nullptr && response.sender->isWholeSheet) {
      ofStudent[*student].push_back(&response);
    }
  }
  for (const auto& [student, own] : ofStudent) {
    for (const Response* earlier :
         supersededAmong(own, assignment.students[student], marking.warnings)) {
      marking.marks[static_cast<std::size_t>(earlier - responses.data())].omitted = true;
    }
  }
}

/// Rows that belong to no submission get their mark here.
std::vector<Submission> sortIntoSubmissions(const Assignment& assignment,
                                            std::span<const Response> responses, Marking& marking) {
  const report::InLocale locale(assignment.file.locale());
  const Senders senders = sendersOf(assignment, responses, marking.warnings);
  passOverEarlierRows(assignment, responses, senders, marking);
  const std::size_t problems = assignment.file.problems.size();
  std::unordered_map<std::size_t, std::size_t> places;
  std::vector<Submission> submissions;
  for (std::size_t row = 0; row < responses.size(); ++row) {
    const Response& response = responses[row];
    const auto sender = senders.find(response.sender.get());
    const std::optional<std::size_t> problem = problemIndex(response.problem, problems);
    if (marking.marks[row].omitted) {
      continue;
    }
    if (const auto* feedback = std::get_if<std::string>(&sender->second)) {
      marking.marks[row].feedback = *feedback;
    } else if (!problem) {
      marking.marks[row].feedback =
          report::wordedPlainly("mark.unknown_problem"_phrase, {std::to_string(problems)});
      marking.warnings.push_back(syntax::warning(
          response.sender->span, "this row names no problem of the homework, and scores 0"));
    } else {
      const std::size_t student = std::get<std::size_t>(sender->second);
      const auto [place, isNew] =
          places.emplace((student * problems) + *problem, submissions.size());
      if (isNew) {
        submissions.push_back({student, *problem});
      }
      submissions[place->second].responses.push_back(&response);
    }
  }
  return submissions;
}

} // namespace

double Mark::score() const {
  switch (grade) {
  case Grade::Right:
    return 1;
  case Grade::FollowsThrough:
  case Grade::RoundedEarly:
    return 0.5;
  case Grade::Wrong:
  case Grade::Unread:
    break;
  }
  return 0;
}

Marking mark(const Assignment& assignment, std::span<const Response> responses, double tolerance,
             std::size_t threads, const Progress& progress) {
  std::atomic<std::size_t> done = 0;
  Marking marking{.marks = std::vector<Mark>(responses.size())};
  const std::vector<Submission> submissions = sortIntoSubmissions(assignment, responses, marking);
  std::vector<Marking> parts(submissions.size());
  variants::forEachInParallel(
      submissions.size(),
      [&](std::size_t index) {
        parts[index] = markSubmission(assignment, submissions[index], tolerance);
        if (progress) {
          progress(++done, submissions.size());
        }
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
    if (!marks[row].omitted) {
      csv += csvLine({response.sender->typed(), response.problem, response.query, response.value,
                      response.unit, marks[row].grade == Mark::Grade::Right ? "1" : "0",
                      fmt::format("{}", marks[row].score()), marks[row].feedback});
    }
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
