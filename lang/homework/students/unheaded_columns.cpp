#include "lang/homework/students/unheaded_columns.hpp"

#include "lang/homework/spreadsheets/cell_content.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <set>

namespace intrados::homework {
namespace {

using Indices = std::vector<std::size_t>;

/// Below this, a number may as well be a row's, a group's or a mark.
constexpr std::size_t shortestId = 4;

Indices unknownColumns(const Spreadsheet& sheet, std::span<const IdentityColumn> known) {
  Indices columns;
  for (std::size_t column = 0; column < sheet.readAs.size(); ++column) {
    if (!sheet.isChosen[column] && std::ranges::count(known, column, &IdentityColumn::index) == 0 &&
        !countsResponses(sheet, column)) {
      columns.push_back(column);
    }
  }
  return columns;
}

void takeFor(Identity::Kind kind, std::size_t column, Spreadsheet& sheet) {
  sheet.readAs[column] = headingsOf(kind).meaning;
  sheet.warnings.push_back(syntax::note(
      sheet.spanOf(sheet.header), fmt::format("{} is read as each student's {}, from what it holds",
                                              sheet.nameOf(column), sheet.readAs[column])));
}

[[noreturn]] void askWhich(const Spreadsheet& sheet, const Indices& candidates) {
  const std::string names =
      joined(candidates, " or ", [&](std::size_t column) { return sheet.nameOf(column); });
  throw UnclearColumns({{sheet.spanOf(sheet.header),
                         fmt::format("it is not clear whether {} holds the students' ids", names),
                         {"say which column does, or head it `Student ID`",
                          fmt::format("`--read {}=id` says so of {}", candidates.back() + 1,
                                      sheet.nameOf(candidates.back()))}}},
                       readingsOf(sheet, identityColumnsOf(sheet)));
}

std::size_t distinctCells(const Spreadsheet& sheet, std::size_t column) {
  std::set<std::string_view> cells;
  for (const CsvRow& row : sheet.rows) {
    cells.insert(row.cell(column));
  }
  cells.erase("");
  return cells.size();
}

bool isShort(const Spreadsheet& sheet, std::size_t column) {
  return std::ranges::all_of(sheet.rows, [&](const CsvRow& row) {
    return row.cell(column).size() < shortestId && contentOf(row.cell(column)) != Content::Words;
  });
}

void takeNames(Spreadsheet& sheet, const Indices& words) {
  if (words.size() > 1 && words[1] == words[0] + 1 && !hasSeveralWords(sheet.rows, words[0])) {
    takeFor(Identity::Kind::FirstName, words[0], sheet);
    takeFor(Identity::Kind::LastName, words[1], sheet);
  } else if (!words.empty()) {
    takeFor(Identity::Kind::Name, words[0], sheet);
  }
}

/// Enough to tell what a column holds.
std::span<const CsvRow> firstRows(const Spreadsheet& sheet) {
  constexpr std::size_t enough = 200;
  return std::span(sheet.rows).first(std::min(sheet.rows.size(), enough));
}

/// Of the first rows, those in which these columns name somebody.
std::size_t rowsNaming(const Spreadsheet& sheet, std::span<const IdentityColumn> columns,
                       const StudentIndex& students) {
  return static_cast<std::size_t>(std::ranges::count_if(firstRows(sheet), [&](const CsvRow& row) {
    return students.find(identitiesIn(row, columns)).kind != StudentMatch::Kind::Unknown;
  }));
}

/// A site's own ids, which the roster never had, would cast doubt on every row.
void ignoreForeignIds(Spreadsheet& sheet, std::span<const IdentityColumn> known,
                      const StudentIndex& students) {
  const auto rowsOf = [&](const IdentityColumn& column) {
    return column.kind == Identity::Kind::Id || column.kind == Identity::Kind::Email
               ? std::optional(rowsNaming(sheet, std::span(&column, 1), students))
               : std::nullopt;
  };
  const auto rows = mapped(known, rowsOf);
  if (std::ranges::any_of(rows, [](auto count) { return count > 2; }) ||
      sheet.columnHeaded("SIS id")) {
    for (std::size_t at = 0; at < known.size(); ++at) {
      if (rows[at] == 0 && !sheet.isChosen[known[at].index]) {
        sheet.readAs[known[at].index].clear();
      }
    }
  }
}

} // namespace

void findStudentsByLooks(Spreadsheet& sheet, std::size_t firstColumn) {
  using enum Identity::Kind;
  const std::vector<IdentityColumn> known = identityColumnsOf(sheet);
  const auto has = [&](Identity::Kind kind) {
    return std::ranges::count(known, kind, &IdentityColumn::kind) > 0;
  };
  const auto holding = [&, unknown = unknownColumns(sheet, known)](Content content) {
    Indices columns = unknown;
    std::erase_if(columns, [&](std::size_t column) {
      return column < firstColumn || usualContent(sheet.rows, column) != content ||
             2 * distinctCells(sheet, column) <= sheet.rows.size();
    });
    return columns;
  };
  const Indices addresses = has(Email) ? Indices() : holding(Content::Address);
  if (!addresses.empty()) {
    takeFor(Email, addresses.front(), sheet);
  }
  if (has(Id) || has(Login)) {
    return;
  }
  const bool hasNames = has(Name) || has(FirstName) || has(LastName);
  Indices words = hasNames ? Indices() : holding(Content::Words);
  // Names come before a known address; what follows it is as likely a remark.
  std::erase_if(words, [&](std::size_t column) { return has(Email) && column > known[0].index; });
  takeNames(sheet, words);

  Indices codes = holding(Content::Code);
  std::erase_if(codes, [&](std::size_t column) {
    return distinctCells(sheet, column) < sheet.rows.size() ||
           (isShort(sheet, column) && sheet.readAs.size() > 1);
  });
  if (codes.size() == 1) {
    // Beside names that are headed as such it may be a telephone number, so it names no files.
    takeFor(hasNames ? Login : Id, codes.front(), sheet);
  } else if (codes.size() > 1 && identityColumnsOf(sheet).empty()) {
    askWhich(sheet, codes);
  }
}

void findStudentsOfClass(Spreadsheet& sheet, const StudentIndex& students,
                         const std::vector<bool>& isTaken) {
  using enum Identity::Kind;
  const std::vector<IdentityColumn> known = identityColumnsOf(sheet);
  const std::size_t named = rowsNaming(sheet, known, students);
  ignoreForeignIds(sheet, known, students);
  if (named == firstRows(sheet).size()) {
    return;
  }
  const auto nameMost = [&](const std::vector<IdentityColumn>& columns) {
    return 2 * rowsNaming(sheet, columns, students) > firstRows(sheet).size();
  };
  Indices unknown = unknownColumns(sheet, known);
  std::erase_if(unknown, [&](std::size_t column) { return isTaken[column]; });
  Indices small;
  bool isFound = 2 * named > firstRows(sheet).size();
  for (const std::size_t column : unknown) {
    const Content content = usualContent(sheet.rows, column);
    const Identity::Kind kind = content == Content::Address ? Email
                                : content == Content::Words ? Name
                                                            : Id;
    const bool isAlone = nameMost({{column, "", kind}});
    if (isAlone && isShort(sheet, column)) {
      small.push_back(column);
    } else if (isAlone) {
      takeFor(kind, column, sheet);
      isFound = true;
    } else if (kind == Name && std::ranges::count(unknown, column + 1) > 0 &&
               usualContent(sheet.rows, column + 1) == Content::Words &&
               nameMost({{column, "", FirstName}, {column + 1, "", LastName}})) {
      takeNames(sheet, {column, column + 1});
      isFound = true;
    }
  }
  if (!isFound && !small.empty()) {
    askWhich(sheet, small);
  }
}

} // namespace intrados::homework
