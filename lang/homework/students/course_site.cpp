#include "lang/homework/students/course_site.hpp"

#include "lang/homework/spreadsheets/cell_content.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/local_number.hpp"
#include "lang/syntax/text/characters.hpp"

#include <algorithm>

namespace intrados::homework {
namespace {

/// `1,000` is a thousand points, and so is `1.000` where semicolons part the cells.
std::optional<double> pointsIn(std::string_view cell, char delimiter) {
  const Readings readings =
      readLocalNumbers(cell, delimiter == ';' ? DecimalMark::Comma : DecimalMark::Point);
  const std::optional<double> points = plainNumber(readings.other.value_or(readings.text));
  return points > 0 ? points : std::nullopt;
}

/// Blackboard writes `Week 3 [Total Pts: 10 Score] |123`, and Brightspace
/// `Week 3 Points Grade <Numeric MaxPoints:10>`.
std::string_view pointsInHeading(std::string_view heading) {
  const std::size_t maximum = syntax::lowered(heading).find("maxpoints:");
  const std::size_t colon = heading.find(':', std::min(maximum, heading.rfind(" [")));
  heading =
      syntax::trimmed(heading.substr(colon == std::string_view::npos ? heading.size() : colon + 1));
  return heading.substr(0, heading.find_first_of(" ]>"));
}

struct WorksheetColumns {
  std::size_t identifier = 0;
  std::size_t grade = 0;
  std::size_t maximum = 0;
};

/// Every row of a worksheet starts as in `Participant 41`, and has the same maximum after its
/// grade. In other languages the headings are no guide: in Portuguese the first is that of an ID
/// number.
std::optional<WorksheetColumns> worksheetColumnsOf(const Spreadsheet& sheet) {
  const auto identifier = sheet.columnHeaded("identifier");
  const auto grade = sheet.columnHeaded("grade");
  if (const auto maximum = sheet.columnHeaded("maximum grade"); identifier && grade && maximum) {
    return WorksheetColumns{*identifier, *grade, *maximum};
  }
  constexpr std::size_t fewestColumns = 6;
  if (sheet.rows.empty() || sheet.readAs.size() < fewestColumns) {
    return std::nullopt;
  }
  const auto isSameInAll = [&](auto part) {
    return std::ranges::all_of(
        sheet.rows, [&](const CsvRow& row) { return part(row) == part(sheet.rows.front()); });
  };
  const auto label = [](const CsvRow& row) {
    const std::string_view cell = row.cell(0);
    const std::size_t end = cell.find_last_not_of("0123456789") + 1;
    return cell.substr(0, end < cell.size() ? end : 0);
  };
  if (contentOf(label(sheet.rows.front())) == Content::Empty || !isSameInAll(label)) {
    return std::nullopt;
  }
  const bool isLabelled = label(sheet.rows.front()).size() > 3;
  for (std::size_t column = 2; isLabelled && column + 2 < sheet.readAs.size(); ++column) {
    const std::string_view cell = sheet.rows.front().cell(column);
    const bool looksSo = evidentDecimalMark(cell) && pointsIn(cell, sheet.delimiter) &&
                         !pointsIn(sheet.rows.front().cell(column + 1), sheet.delimiter);
    if (looksSo && isSameInAll([&](const CsvRow& row) { return row.cell(column); })) {
      return WorksheetColumns{0, column - 1, column};
    }
  }
  return std::nullopt;
}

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

/// All of the text before the last `mark`; nothing if it has none.
std::string_view before(std::string_view text, std::string_view mark) {
  const std::size_t at = text.rfind(mark);
  return text.substr(0, at == std::string_view::npos ? 0 : at);
}

} // namespace

std::string RosterForm::titleOf(const GradeColumn& column) const {
  const std::string heading = withPlainDigits(column.heading);
  switch (site) {
  case CourseSite::Canvas:
  case CourseSite::Moodle: {
    // Canvas adds ` (101)`; Moodle adds ` (Real)`, and `Assignment: ` to an activity's.
    const std::string_view bare = before(heading, "(");
    return tidied(bare.substr(site == CourseSite::Moodle ? bare.find(':') + 1 : 0));
  }
  case CourseSite::Blackboard:
    return tidied(before(heading, heading.find(" [") == std::string::npos ? " |" : " ["));
  case CourseSite::Brightspace:
    return tidied(heading.substr(0, before(syntax::lowered(heading), " points grade").size()));
  case CourseSite::MoodleWorksheet:
  case CourseSite::None:
    break;
  }
  return "";
}

std::vector<std::string> RosterForm::titles() const {
  std::vector<std::string> all;
  for (const GradeColumn& column : gradeColumns) {
    if (std::string title = titleOf(column);
        !title.empty() && std::ranges::count(all, title) == 0) {
      all.push_back(std::move(title));
    }
  }
  return all;
}

const GradeColumn* RosterForm::columnTitled(std::string_view title) const {
  const std::string key = titleKey(title);
  const auto found = std::ranges::find_if(gradeColumns, [&](const GradeColumn& each) {
    return site == CourseSite::MoodleWorksheet || each.heading == title ||
           (!key.empty() && (titleKey(titleOf(each)) == key || titleKey(each.heading) == key ||
                             titleKey(before(each.heading, " (")) == key));
  });
  return found == gradeColumns.end() ? nullptr : &*found;
}

CourseSite siteOf(const Spreadsheet& sheet) {
  using enum Identity::Kind;
  const auto has = [&](const Headings& headings) {
    return sheet.columnHeaded(headings).has_value();
  };
  // Canvas heads its gradebook in English whatever the user's language.
  if (sheet.columnHeaded("student|last name") == 0 && has("id") && has("section")) {
    return CourseSite::Canvas;
  }
  if (has("OrgDefinedId|End-of-Line Indicator")) {
    return CourseSite::Brightspace;
  }
  const bool hasBlackboardColumn = std::ranges::any_of(
      sheet.readAs, [](const std::string& each) { return each.find("] |") != std::string::npos; });
  // The Spanish headings are unconfirmed.
  if (has(headingsOf(Login).headings) &&
      (hasBlackboardColumn || has("last access|availability|último acceso|disponibilidad"))) {
    return CourseSite::Blackboard;
  }
  if (worksheetColumnsOf(sheet)) {
    return CourseSite::MoodleWorksheet;
  }
  const bool hasBothNames = has(headingsOf(FirstName).headings) ||
                            (has(headingsOf(Name).headings) && has(headingsOf(LastName).headings));
  return hasBothNames && has(headingsOf(Email).headings) &&
                 (has(moodleIdHeadings()) || has("last downloaded from this course"))
             ? CourseSite::Moodle
             : CourseSite::None;
}

std::vector<IdentityColumn> columnsToKeep(const Spreadsheet& sheet, CourseSite site) {
  std::vector<IdentityColumn> columns = identityColumnsOf(sheet);
  const bool isWorksheet = site == CourseSite::MoodleWorksheet;
  if (isWorksheet) {
    // The identifier is the worksheet's own, and names a student only where marking is anonymous.
    const std::size_t own = worksheetColumnsOf(sheet).value().identifier;
    std::erase_if(columns, [&](const IdentityColumn& column) { return column.index == own; });
    const auto kind = columns.empty() ? Identity::Kind::Id : Identity::Kind::Group;
    columns.push_back({own, sheet.header.cells[own], kind});
  }
  static const Headings ofCanvas = "root account|section";
  for (std::size_t index = 0; index < sheet.readAs.size(); ++index) {
    if (std::ranges::count(columns, index, &IdentityColumn::index) == 0 &&
        (isWorksheet || (site == CourseSite::Canvas && ofCanvas.has(sheet.readAs[index])))) {
      columns.push_back({index, sheet.header.cells[index], Identity::Kind::Group});
    }
  }
  return columns;
}

RosterForm formOf(const Spreadsheet& sheet, CourseSite site,
                  std::span<const IdentityColumn> columns) {
  RosterForm form{.site = site};
  const auto points =
      std::ranges::find_if(sheet.rows, [&, id = sheet.columnHeaded("id")](const CsvRow& row) {
        return site == CourseSite::Canvas && row.cell(id).empty() && !row.cell(0).empty();
      });
  for (std::size_t index = 0; index < sheet.header.cells.size(); ++index) {
    const std::string& heading = sheet.header.cells[index];
    if (const auto kept = std::ranges::find(columns, index, &IdentityColumn::index);
        kept != columns.end()) {
      form.identityHeadings.push_back(kept->heading);
    } else if (site != CourseSite::None) {
      form.gradeColumns.push_back(
          {heading,
           pointsIn(points == sheet.rows.end() ? pointsInHeading(heading) : points->cell(index),
                    sheet.delimiter)});
    }
  }
  if (site == CourseSite::MoodleWorksheet) {
    const WorksheetColumns own = worksheetColumnsOf(sheet).value();
    GradeColumn grades{sheet.header.cells[own.grade]};
    for (const CsvRow& row : sheet.rows) {
      grades.points =
          grades.points ? grades.points : pointsIn(row.cell(own.maximum), sheet.delimiter);
    }
    form.gradeColumns = {std::move(grades)};
  }
  return form;
}

} // namespace intrados::homework
