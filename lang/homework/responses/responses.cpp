#include "lang/homework/responses/responses.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/responses/answer_columns.hpp"
#include "lang/homework/spreadsheets/cell_content.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/students/unheaded_columns.hpp"
#include "lang/syntax/text/characters.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::homework {
namespace {

/// Whoever types `Q(5 m, left)` into a text editor does not put quotation marks round it.
void rejoinQuery(CsvRow& row, std::size_t column) {
  constexpr int mostCommas = 4;
  for (int joined = 0; joined < mostCommas && column + 1 < row.cells.size(); ++joined) {
    std::string& query = row.cells[column];
    if (std::ranges::count(query, '(') <= std::ranges::count(query, ')')) {
      return;
    }
    query += ", " + row.cells[column + 1];
    row.cells.erase(row.cells.begin() + static_cast<std::ptrdiff_t>(column) + 1);
  }
}

const Headings problemHeadings = "problem|problem number|problem no|question";
const Headings queryHeadings = "query|quantity";
const Headings valueHeadings = "value|answer|response";
const Headings unitHeadings = "unit|units";

/// The one so headed; or else the last of the first run of dates, since a form may give the start
/// before the end.
std::optional<std::size_t> timeColumnOf(const Spreadsheet& sheet,
                                        const std::vector<bool>& isTaken) {
  std::optional<std::size_t> time = sheet.columnHeaded(timeHeadings());
  for (std::size_t column = 0; !time && column < isTaken.size(); ++column) {
    while (column < isTaken.size() && !isTaken[column] && !sheet.isChosen[column] &&
           usualContent(sheet.rows, column) == Content::Time) {
      time = column++;
    }
  }
  return time;
}

/// The mark that most of the unmistakable numbers use.
DecimalMark decimalMarkOf(const Spreadsheet& sheet, std::span<const std::size_t> columns) {
  std::ptrdiff_t commasOverPoints = 0;
  for (const CsvRow& row : sheet.rows) {
    for (const std::size_t column : columns) {
      if (const auto mark = evidentDecimalMark(row.cell(column))) {
        commasOverPoints += *mark == DecimalMark::Comma ? 1 : -1;
      }
    }
  }
  const bool comma = commasOverPoints == 0 ? sheet.delimiter == ';' : commasOverPoints > 0;
  return comma ? DecimalMark::Comma : DecimalMark::Point;
}

class ResponseReader {
public:
  ResponseReader(const std::string& name, std::string_view bytes, const Expected& expected)
      : sheet_(readSpreadsheet(name, bytes, responseHeadings(), expected.choices)),
        students_(expected.students), meanings_(sheet_.readAs.size()) {}

  [[nodiscard]] bool hasRowForEachAnswer() const {
    return sheet_.columnHeaded(queryHeadings) || sheet_.columnHeaded(valueHeadings);
  }

  Responses readRows() {
    const std::size_t problem = required(problemHeadings);
    const std::size_t query = required(queryHeadings);
    const std::size_t value = required(valueHeadings);
    const std::optional<std::size_t> unit = sheet_.columnHeaded(unitHeadings);
    if (unit) {
      meanings_[*unit] = "unit";
    }
    for (CsvRow& row : sheet_.rows) {
      if (sheet_.delimiter == ',') {
        rejoinQuery(row, query);
      }
    }
    const DecimalMark mark = decimalMarkOf(sheet_, std::span(&value, 1));
    Responses responses = findSenders();
    for (const CsvRow& row : sheet_.rows) {
      Response& response = responses.all.emplace_back(responseOf(row.cell(value), mark));
      response.sender = senderOf(row, false);
      response.problem = row.cell(problem);
      response.query = row.cell(query);
      response.unit = row.cell(unit);
      const bool split = unit ? isPlainNumber(response.unit) && response.unit != "1"
                              : row.cells.size() > sheet_.header.cells.size();
      if (sheet_.delimiter == ',' && isPlainNumber(response.value) && split) {
        response.fault = "mark.split_value"_phrase;
      } else if (row.hasOpenQuote) {
        response.fault = "mark.open_quote"_phrase;
      }
    }
    return responses;
  }

  Responses readColumns(std::span<const Asked> asked) {
    const AnswerColumns headed = answerColumnsOf(sheet_, asked);
    const std::vector<AnswerColumn>& columns = headed.found;
    for (const AnswerColumn& column : columns) {
      meanings_[column.index] = column.asked->heading();
    }
    judgeHeadings(headed, asked.empty() ? "1 H (kN)" : asked.front().heading());
    Responses responses = findSenders();
    responses.strayColumns = headed.strays.size();
    const auto header = std::make_shared<const syntax::Span>(sheet_.spanOf(sheet_.header));
    const std::vector<std::size_t> indices = mapped(columns, &AnswerColumn::index);
    const DecimalMark mark = decimalMarkOf(sheet_, indices);
    for (const CsvRow& row : sheet_.rows) {
      const std::shared_ptr<const Sender> sender = senderOf(row, true);
      // A row of the blank sheet that nobody filled in is no submission.
      const bool blank =
          std::ranges::all_of(indices, [&](std::size_t index) { return row.cell(index).empty(); });
      for (const AnswerColumn& column : blank ? std::span<const AnswerColumn>() : columns) {
        Response& response = responses.all.emplace_back(responseOf(row.cell(column.index), mark));
        response.sender = sender;
        response.problem = std::to_string(column.asked->problem + 1);
        response.query = column.asked->query;
        response.unit = column.unit;
        response.headingOfUnit = header;
        if (row.hasOpenQuote || row.cells.size() > sheet_.header.cells.size()) {
          response.fault = row.hasOpenQuote ? "mark.open_quote"_phrase : "mark.split_value"_phrase;
        }
      }
    }
    return responses;
  }

private:
  [[nodiscard]] std::vector<ColumnReading> readings() const {
    std::vector<ColumnReading> columns = readingsOf(sheet_, identityColumnsOf(sheet_));
    for (std::size_t index = 0; index < columns.size(); ++index) {
      columns[index].meaning = meanings_[index].empty() ? columns[index].meaning : meanings_[index];
    }
    return columns;
  }

  [[noreturn]] void refuseHeader(std::string message, std::vector<std::string> hints) const {
    throw UnclearColumns({{sheet_.spanOf(sheet_.header), std::move(message), std::move(hints)}},
                         readings());
  }

  std::size_t required(const Headings& headings) {
    const std::string& usual = headings.keys().front();
    if (const std::optional<std::size_t> column = sheet_.columnHeaded(headings)) {
      meanings_[*column] = usual;
      return *column;
    }
    refuseHeader(fmt::format("the answers have no column headed `{}`", usual),
                 {"the header must name student, problem, query, value and unit"});
  }

  /// Among the columns that hold no answers, finds who sent each row and when.
  Responses findSenders() {
    std::vector<bool> isTaken = mapped(meanings_, std::not_fn(&std::string::empty));
    time_ = timeColumnOf(sheet_, isTaken);
    if (time_) {
      meanings_[*time_] = "time";
      isTaken[*time_] = true;
    }
    if (!students_.empty()) {
      try {
        findStudentsOfClass(sheet_, StudentIndex(students_), isTaken);
      } catch (const UnclearColumns& unclear) {
        throw UnclearColumns(unclear.diagnostics(), readings());
      }
    }
    identities_ = identityColumnsOf(sheet_);
    if (identities_.empty()) {
      refuseHeader("the answers have no column headed `student`, and none holds the students of "
                   "this set",
                   {"say who sent each row in a column headed `student`, `id`, `email` or `name`",
                    "or say which column it is, as in `--read 2=id`"});
    }
    return {.warnings = sheet_.warnings, .columns = readings()};
  }

  [[nodiscard]] std::shared_ptr<const Sender> senderOf(const CsvRow& row, bool isWholeSheet) const {
    return std::make_shared<const Sender>(Sender{identitiesIn(row, identities_),
                                                 Timestamp(row.cell(time_)), sheet_.spanOf(row),
                                                 isWholeSheet});
  }

  void judgeHeadings(const AnswerColumns& columns, const std::string& example) {
    const auto foreign = std::ranges::find_if(columns.strays, [&](std::size_t index) {
      return AnswerHeading(sheet_.readAs[index]).namesResult();
    });
    if (columns.found.empty() && foreign != columns.strays.end()) {
      refuseHeader(fmt::format("these answers do not seem to belong to this set: they are to `{}`, "
                               "and it asks for `{}`",
                               sheet_.readAs[*foreign], example),
                   {"mark them against the set that their sheets came from"});
    }
    if (columns.found.empty()) {
      const bool listsStudents = siteOf(sheet_) != CourseSite::None ||
                                 (!identityColumnsOf(sheet_).empty() &&
                                  !timeColumnOf(sheet_, std::vector<bool>(meanings_.size())));
      refuseHeader(fmt::format("{} no column headed `{}`",
                               listsStudents
                                   ? "this seems to be a roster, and not the answers: it has"
                                   : "the answers have",
                               example),
                   {"head a column for each answer as in questions.txt; or give each answer a row, "
                    "under the headings student, problem, query, value and unit",
                    fmt::format("or say what a column holds, as in `--read \"3={}\"`", example)});
    }
    for (const std::size_t index : columns.strays) {
      sheet_.warnings.push_back(syntax::warning(
          sheet_.spanOf(sheet_.header),
          fmt::format("the column `{}` answers nothing that was asked", sheet_.readAs[index]),
          fmt::format("head it as in questions.txt: `{}`", example)));
    }
  }

  Spreadsheet sheet_;
  std::span<const Student> students_;
  /// Of each column that is known and is no identity.
  std::vector<std::string> meanings_;
  std::vector<IdentityColumn> identities_;
  std::optional<std::size_t> time_;
};

} // namespace

std::string Sender::typed() const {
  const bool byName = identities.empty() || !identities.front().belongsToOne();
  return byName ? nameAmong(identities) : identities.front().value;
}

Response responseOf(std::string_view typed, DecimalMark mark) {
  if (std::vector<std::string> guesses = readingsOfDate(typed); !guesses.empty()) {
    return {
        .value = std::string(typed), .fault = "mark.date"_phrase, .guesses = std::move(guesses)};
  }
  Readings readings = readLocalNumbers(typed, mark);
  return {.value = std::move(readings.text), .otherReading = std::move(readings.other)};
}

Responses readResponses(const std::string& name, std::string_view bytes, const Expected& expected) {
  ResponseReader reader(name, bytes, expected);
  return reader.hasRowForEachAnswer() || !expected.asked ? reader.readRows()
                                                         : reader.readColumns(expected.asked());
}

std::vector<Headings> responseHeadings() {
  std::vector<Headings> wanted = identityHeadings();
  wanted.insert(wanted.end(), {problemHeadings, queryHeadings, valueHeadings, unitHeadings});
  return wanted;
}

} // namespace intrados::homework
