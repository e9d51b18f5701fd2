#include "lang/homework/grades/gradebook.hpp"

#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/csv.hpp"
#include "lang/homework/spreadsheets/local_number.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace intrados::homework {
namespace {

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

using Warnings = std::vector<syntax::Diagnostic>;

GradeColumn columnFor(const RosterForm& form, const std::string& title, Warnings& warnings) {
  if (const GradeColumn* existing = form.columnTitled(title)) {
    return *existing;
  }
  if (const std::vector<std::string> titles = form.titles(); !titles.empty()) {
    warnings.push_back(syntax::warning(
        {}, fmt::format("the roster has no column `{}`, so the gradebook makes a new one", title),
        "if that is not meant, give one of its titles: " +
            joined(titles, ", ", [](const std::string& each) { return '`' + each + '`'; })));
  }
  return {form.site == CourseSite::Brightspace ? title + " Points Grade" : title};
}

double pointsFor(const GradeColumn& column, std::optional<double> given,
                 std::span<const StudentScores> scores, Warnings& warnings) {
  if (given && column.points && *given != *column.points) {
    warnings.push_back(syntax::warning(
        {}, fmt::format("the marks are out of {}, but the roster has this column out of {}", *given,
                        *column.points)));
  }
  if (given || column.points) {
    return given ? *given : *column.points;
  }
  std::size_t answers = 0;
  for (const StudentScores& own : scores) {
    answers = std::max(answers, own.scores.size());
  }
  warnings.push_back({{},
                      fmt::format("the marks are out of {}, one for each answer; if the course "
                                  "site has another maximum for them, give that as the points",
                                  answers),
                      {"`--points 100` makes them out of 100"},
                      syntax::Severity::Note});
  return static_cast<double>(answers);
}

/// The rows of one site's gradebook.
class GradebookLayout {
public:
  GradebookLayout(const RosterForm& form, std::string heading)
      : form_(&form), heading_(std::move(heading)) {}

  [[nodiscard]] std::string opening(double points) const {
    std::vector<std::string> cells = form_->identityHeadings.empty()
                                         ? std::vector<std::string>{"student", "name"}
                                         : form_->identityHeadings;
    std::string csv = line(cells, heading_, "End-of-Line Indicator");
    if (form_->site == CourseSite::Canvas) {
      std::ranges::fill(cells, "");
      cells.front() = "    Points Possible";
      csv += line(cells, pointsCell(points));
    }
    return csv;
  }

  [[nodiscard]] std::string line(std::vector<std::string> cells, const std::string& grade,
                                 const std::string& endOfLine = "#") const {
    const std::vector<std::string>& headings = form_->identityHeadings;
    const auto own = std::ranges::find(headings, heading_);
    if (form_->site == CourseSite::MoodleWorksheet && own != headings.end()) {
      cells[static_cast<std::size_t>(own - headings.begin())] = grade;
    } else {
      cells.push_back(grade);
    }
    if (form_->site == CourseSite::Brightspace) {
      cells.push_back(endOfLine);
    }
    return csvLine(cells,
                   form_->site == CourseSite::Blackboard ? Quoting::Always : Quoting::WhereNeeded);
  }

private:
  const RosterForm* form_;
  std::string heading_;
};

} // namespace

std::string gradebookOf(const Assignment& assignment, std::span<const StudentScores> scores,
                        const GradebookOrder& order, std::vector<syntax::Diagnostic>& warnings) {
  const RosterForm& form = assignment.form;
  const GradeColumn column = columnFor(form, order.title, warnings);
  const double points = pointsFor(column, order.points, scores, warnings);
  const GradebookLayout layout(form, column.heading);
  std::string csv = layout.opening(points);
  for (std::size_t index = 0; index < scores.size(); ++index) {
    const Student& student = assignment.students[index];
    const StudentScores& own = scores[index];
    const std::vector<std::string> cells = identityCells(student, form.identityHeadings);
    const std::string total = pointsCell(
        own.scores.empty() ? 0 : own.total() * points / static_cast<double>(own.scores.size()));
    // Moodle gives up the whole import at a student whom it does not know.
    const bool importable = form.site != CourseSite::Moodle &&
                            form.site != CourseSite::MoodleWorksheet &&
                            !std::ranges::all_of(cells, &std::string::empty);
    const auto excuse = std::ranges::find(student.excuses, column.heading, &Excuse::heading);
    if (student.enrolled && excuse != student.excuses.end()) {
      csv += layout.line(cells, excuse->cell);
      warnings.push_back(syntax::note(
          {}, fmt::format("{} has `{}` in the roster, which the gradebook keeps{}",
                          headingFor(student), excuse->cell,
                          own.handedIn() ? "; what they handed in scores " + total : "")));
    } else if (student.enrolled || (own.handedIn() && importable)) {
      csv += layout.line(cells, total);
    } else if (own.handedIn()) {
      warnings.push_back(syntax::note(
          {}, fmt::format("{} scored {}, but has left the roster and is not in the gradebook",
                          headingFor(student), total)));
    }
  }
  return csv;
}

std::optional<double> readPoints(std::string_view text) {
  constexpr double most = 1e6;
  const Readings readings = readLocalNumbers(tidied(text), DecimalMark::Point);
  const std::optional<double> points = plainNumber(readings.other.value_or(readings.text));
  return points > 0 && points <= most ? points : std::nullopt;
}

} // namespace intrados::homework
