#include "lang/homework/grades/gradebook.hpp"

#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/csv.hpp"
#include "lang/syntax/text/characters.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace intrados::homework {
namespace {

/// `week3` is the title `Week 3`, but `Quiz 1.1` is not `Quiz 11`.
std::string titleKey(std::string_view title) {
  const std::string words = lettersAndDigits(folded(title), " ");
  std::string key;
  for (std::size_t at = 0; at < words.size(); ++at) {
    if (words[at] != ' ' || (syntax::isDigit(words[at - 1]) && syntax::isDigit(words[at + 1]))) {
      key += words[at];
    }
  }
  return key;
}

/// Canvas adds ` (101)` to a title, Blackboard ` [Total Pts: …`, and Moodle `Assignment: ` and
/// ` (Real)`.
bool isTitled(std::string_view heading, std::string_view title, CourseSite site) {
  std::string_view bare = heading.substr(0, site == CourseSite::Blackboard
                                                ? std::min(heading.find(" ["), heading.find(" |"))
                                                : heading.rfind(" ("));
  if (const std::size_t colon = bare.find(": ");
      site == CourseSite::Moodle && colon != std::string_view::npos) {
    bare.remove_prefix(colon + 2);
  }
  return heading == title || titleKey(bare) == titleKey(title);
}

std::string pointsCell(double points) { return fmt::format("{}", std::round(points * 100) / 100); }

std::vector<std::string> identityCells(const Student& student,
                                       std::span<const std::string> headings) {
  if (headings.empty()) {
    return {student.id, student.name};
  }
  std::vector<std::string> cells;
  for (const std::string& heading : headings) {
    const auto found = std::ranges::find(student.identities, heading, &Identity::heading);
    cells.push_back(found == student.identities.end() ? "" : found->value);
  }
  return cells;
}

} // namespace

std::string gradebookOf(const Assignment& assignment, std::span<const StudentScores> scores,
                        const std::string& column, std::vector<syntax::Diagnostic>& warnings) {
  const RosterForm& form = assignment.form;
  const auto existing = std::ranges::find_if(form.gradeColumns, [&](const GradeColumn& each) {
    return isTitled(each.heading, column, form.site);
  });
  const GradeColumn grades = existing == form.gradeColumns.end() ? GradeColumn{column} : *existing;
  double points = 0;
  for (const StudentScores& own : scores) {
    points = std::max(points, static_cast<double>(own.scores.size()));
  }
  points = grades.points.value_or(points);

  const Quoting quoting =
      form.site == CourseSite::Blackboard ? Quoting::Always : Quoting::WhereNeeded;
  std::vector<std::string> cells = form.identityHeadings.empty()
                                       ? std::vector<std::string>{"student", "name"}
                                       : form.identityHeadings;
  cells.push_back(grades.heading);
  std::string csv = csvLine(cells, quoting);
  if (form.site == CourseSite::Canvas) {
    std::ranges::fill(cells, "");
    cells.front() = "    Points Possible";
    cells.back() = pointsCell(points);
    csv += csvLine(cells);
  }
  for (std::size_t index = 0; index < scores.size(); ++index) {
    const Student& student = assignment.students[index];
    const StudentScores& own = scores[index];
    cells = identityCells(student, form.identityHeadings);
    const std::string total = pointsCell(
        own.scores.empty() ? 0 : own.total() * points / static_cast<double>(own.scores.size()));
    // Moodle gives up the whole import at a student whom it does not know.
    const bool importable =
        form.site != CourseSite::Moodle && !std::ranges::all_of(cells, &std::string::empty);
    if (student.enrolled || (own.handedIn() && importable)) {
      cells.push_back(total);
      csv += csvLine(cells, quoting);
    } else if (own.handedIn()) {
      warnings.push_back(syntax::note(
          {}, fmt::format("{} scored {}, but has left the roster and is not in the gradebook",
                          headingFor(student), total)));
    }
  }
  return csv;
}

} // namespace intrados::homework
