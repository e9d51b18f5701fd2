#include "lang/homework/spreadsheets/responses.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/students/identity_columns.hpp"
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

const Headings problemHeadings{"problem", "problemnumber", "problemno", "question"};
const Headings queryHeadings{"query", "quantity"};
const Headings valueHeadings{"value", "answer", "response"};
const Headings unitHeadings{"unit", "units"};
const Headings timeHeadings{"completiontime", "timestamp",   "submitted",
                            "submittedat",    "submittedon", "datesubmitted"};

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

/// What the heading of a column of answers says: `Problem 1: V_A (kN) - the reaction`.
struct AnswerHeading {
  std::optional<std::size_t> problem;
  std::string_view rest;

  explicit AnswerHeading(std::string_view heading) : rest(heading) {
    const std::size_t digit = heading.find_first_of("0123456789");
    const std::string opening = headingKey(heading.substr(0, digit));
    const std::size_t end = heading.find_first_not_of("0123456789", digit);
    if (end != std::string_view::npos && end - digit < 6 &&
        (opening.empty() || opening == "problem" || opening == "question" || opening == "p" ||
         opening == "q")) {
      problem = std::stoul(std::string(heading.substr(digit, end - digit))) - 1;
      rest = heading.substr(std::min(heading.find_first_not_of(" .:)-_,", end), heading.size()));
    }
  }
};

struct AnswerColumn {
  std::size_t index = 0;
  const Asked* asked = nullptr;
  std::string unit;
};

std::optional<AnswerColumn> answerColumn(std::span<const Asked> asked, std::size_t problem,
                                         std::string_view text) {
  for (const std::string_view name :
       {text, text.substr(0, text.find(": ")), text.substr(0, text.find(" - "))}) {
    if (const Asked* found = askedAs(asked, problem, name)) {
      return AnswerColumn{.asked = found};
    }
    for (const std::string_view opening : {"(", "[", " in "}) {
      const std::size_t at = name.rfind(opening);
      if (const Asked* found = at == std::string_view::npos
                                   ? nullptr
                                   : askedAs(asked, problem, name.substr(0, at))) {
        const std::string_view unit = name.substr(at + opening.size());
        const std::size_t end = unit.find_first_of(")]");
        if (end == std::string_view::npos || end + 1 == unit.size()) {
          return AnswerColumn{.asked = found, .unit = tidied(unit.substr(0, end))};
        }
      }
    }
  }
  return std::nullopt;
}

class ResponseReader {
public:
  ResponseReader(const std::string& name, std::string_view bytes) {
    std::vector<Headings> wanted = identityHeadings();
    wanted.insert(wanted.end(), {problemHeadings, queryHeadings, valueHeadings, unitHeadings});
    sheet_ = readSpreadsheet(name, bytes, wanted);
    identities_ = identityColumnsOf(sheet_);
    time_ = sheet_.columnHeaded(timeHeadings);
    if (identities_.empty()) {
      refuseHeader("student",
                   "say who sent each row in a column headed `student`, `id`, `email` or `name`");
    }
  }

  [[nodiscard]] bool hasRowForEachAnswer() const {
    return sheet_.columnHeaded(queryHeadings) || sheet_.columnHeaded(valueHeadings);
  }

  Responses readRows() {
    const std::size_t problem = required(problemHeadings);
    const std::size_t query = required(queryHeadings);
    const std::size_t value = required(valueHeadings);
    const std::optional<std::size_t> unit = sheet_.columnHeaded(unitHeadings);
    for (CsvRow& row : sheet_.rows) {
      if (sheet_.delimiter == ',') {
        rejoinQuery(row, query);
      }
    }
    const DecimalMark mark = decimalMarkOf(sheet_, std::span(&value, 1));
    Responses responses;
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

  [[nodiscard]] Responses readColumns(std::span<const Asked> asked) const {
    Responses responses;
    const std::vector<AnswerColumn> columns = answerColumns(asked, responses.warnings);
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
        if (row.hasOpenQuote || row.cells.size() > sheet_.header.cells.size()) {
          response.fault = row.hasOpenQuote ? "mark.open_quote"_phrase : "mark.split_value"_phrase;
        }
      }
    }
    return responses;
  }

private:
  [[noreturn]] void refuseHeader(std::string_view heading, std::string hint) const {
    throw BadInput(sheet_.spanOf(sheet_.header),
                   fmt::format("the answers have no column headed `{}`", heading), std::move(hint));
  }

  [[nodiscard]] std::size_t required(const Headings& headings) const {
    if (const std::optional<std::size_t> column = sheet_.columnHeaded(headings)) {
      return *column;
    }
    refuseHeader(headings.front(), "the header must name student, problem, query, value and unit");
  }

  [[nodiscard]] std::shared_ptr<const Sender> senderOf(const CsvRow& row, bool isWholeSheet) const {
    return std::make_shared<const Sender>(Sender{identitiesIn(row, identities_),
                                                 Timestamp(row.cell(time_)), sheet_.spanOf(row),
                                                 isWholeSheet});
  }

  std::vector<AnswerColumn> answerColumns(std::span<const Asked> asked,
                                          std::vector<syntax::Diagnostic>& warnings) const {
    const bool oneProblem = !asked.empty() && asked.front().problem == asked.back().problem;
    const std::string example = asked.empty() ? "1 H (kN)" : asked.front().heading();
    std::vector<AnswerColumn> columns;
    for (std::size_t index = 0; index < sheet_.header.cells.size(); ++index) {
      const std::string& text = sheet_.header.cells[index];
      if (text.ends_with("[Score]") || text.ends_with("[Feedback]")) {
        continue; // A Google quiz adds these to each question.
      }
      const AnswerHeading heading(text);
      std::optional<AnswerColumn> column =
          heading.problem ? answerColumn(asked, *heading.problem, heading.rest) : std::nullopt;
      column = column || !oneProblem ? column : answerColumn(asked, asked.front().problem, text);
      if (column) {
        columns.emplace_back(std::move(*column)).index = index;
      } else if (heading.problem) {
        warnings.push_back(
            syntax::warning(sheet_.spanOf(sheet_.header),
                            fmt::format("the column `{}` answers nothing that was asked", text),
                            fmt::format("head it as in questions.txt: `{}`", example)));
      }
    }
    if (columns.empty()) {
      refuseHeader(example,
                   "head a column for each answer as in questions.txt; or give each answer a row, "
                   "under the headings student, problem, query, value and unit");
    }
    return columns;
  }

  Spreadsheet sheet_;
  std::vector<IdentityColumn> identities_;
  std::optional<std::size_t> time_;
};

} // namespace

std::string Sender::typed() const {
  const bool byName = identities.empty() || !identities.front().belongsToOne();
  return byName ? nameAmong(identities) : identities.front().value;
}

Response responseOf(std::string_view typed, DecimalMark mark) {
  Readings readings = readLocalNumbers(typed, mark);
  return {.value = std::move(readings.text), .otherReading = std::move(readings.other)};
}

Responses readResponses(const std::string& name, std::string_view bytes,
                        const std::function<std::span<const Asked>()>& asked) {
  ResponseReader reader(name, bytes);
  return reader.hasRowForEachAnswer() || !asked ? reader.readRows() : reader.readColumns(asked());
}

} // namespace intrados::homework
