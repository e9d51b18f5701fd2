// A cell follows from its row, and a sum is that of its column.

#include "lang/report/wording/wording.hpp"
#include "tests/proofreading/reader/proofreader.hpp"
#include "tests/report/pocket_calculator.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>
#include <map>

namespace intrados::test {
namespace {

using report::Grid;
using report::wordedPlainly;

struct Rounded {
  double value = 0;
  double error = 0;
};

/// Values by their printed names, such as `M₀` and `sec θ`.
using Values = std::map<std::string, Rounded>;

std::optional<Rounded> numberIn(const report::Text& cell) {
  const std::string text = report::toUnicode(cell);
  const std::optional<double> value = calculate(text);
  if (!value || text.find_first_of("0123456789") == std::string::npos) {
    return std::nullopt;
  }
  return Rounded{*value, *value == 0 ? 0 : lastDigitOf(text) / 2};
}

/// Without its unit.
std::string headingOf(const Grid::Column& column) {
  report::Text heading = column.heading;
  if (heading.size() >= 3 && heading.back() == report::Text{")"}.front()) {
    heading.resize(heading.size() - 2);
    const std::string text = report::toUnicode(heading);
    return text.substr(0, text.size() - 2);
  }
  return report::toUnicode(heading);
}

/// The formula with each value in the place of its name; `raised` is taken at its greatest.
std::optional<double> keyedIn(const std::string& formula, const Values& values,
                              const std::string& raised = "") {
  std::string keys;
  for (std::size_t at = 0; at < formula.size();) {
    const Values::value_type* longest = nullptr;
    for (const auto& each : values) {
      const bool startsWord =
          at == 0 || std::isalpha(static_cast<unsigned char>(formula[at - 1])) == 0;
      longest = startsWord && std::string_view(formula).substr(at).starts_with(each.first)
                    ? &each
                    : longest;
    }
    if (longest == nullptr) {
      keys += formula[at++];
    } else {
      const auto& [name, number] = *longest;
      keys += fmt::format("({:.15f})", number.value + (name == raised ? number.error : 0));
      at += name.size();
    }
  }
  return calculate(keys);
}

void readRow(const Values& row, Values known, const std::map<std::string, std::string>& formulas,
             Breaches& breaches) {
  for (const auto& [name, number] : row) {
    known[name] = number;
  }
  for (const auto& [name, cell] : row) {
    Values others = known;
    others.erase(name);
    const auto given = formulas.find(name);
    const bool isProduct = name.find("·") != std::string::npos || name.ends_with("²");
    if (given == formulas.end() && !isProduct) {
      continue;
    }
    const std::string& formula = given == formulas.end() ? name : given->second;
    const std::optional<double> value = keyedIn(formula, others);
    double allowed = 2 * cell.error;
    for (const auto& other : others) {
      allowed += std::abs(keyedIn(formula, others, other.first).value_or(0) - value.value_or(0));
    }
    if (value && std::abs(*value - cell.value) > 1.01 * allowed + 1e-9) {
      breaches.push_back({"cell", fmt::format("{} is {}, not {}", formula, *value, cell.value)});
    }
  }
}

void readSums(const Grid& grid, Breaches& breaches) {
  for (std::size_t column = 1; column < grid.columns.size(); ++column) {
    const std::optional<Rounded> total = numberIn(grid.rows.back()[column]);
    Rounded rest = total.value_or(Rounded());
    for (std::size_t row = 0; total && row + 1 < grid.rows.size(); ++row) {
      const Rounded cell = numberIn(grid.rows[row][column]).value_or(Rounded());
      rest = {rest.value - cell.value, rest.error + cell.error};
    }
    if (std::abs(rest.value) > 1.01 * rest.error + 1e-9) {
      breaches.push_back({"sum", headingOf(grid.columns[column])});
    }
  }
}

} // namespace

void readTables(const Page& page, Breaches& breaches) {
  const std::map<std::string, std::string> byCustom{
      {wordedPlainly("column.moment"_phrase),
       wordedPlainly("column.down"_phrase) + "·" + wordedPlainly("column.arm"_phrase)}};
  std::map<std::string, std::string> formulas;
  Values known;
  for (const Passage& passage : page) {
    if (passage.block == nullptr) {
      formulas.clear();
    } else if (const auto* line = passage.as<report::Working>()) {
      const std::vector<report::Math> stages = chainOf(line->math);
      const std::string subject = report::toUnicode(stages.front());
      if (const auto result = statementOf(line->math) ? numberIn({stages.back()}) : std::nullopt) {
        known[subject] = *result;
      } else if (stages.size() == 2 && (subject == "N" || subject == "Q")) {
        formulas[subject] = report::toUnicode(stages.back());
      }
    } else if (const auto* grid = passage.as<Grid>(); grid != nullptr && !grid->rows.empty()) {
      const bool isSummed =
          report::toUnicode(grid->rows.back().front()) == wordedPlainly("row.sum"_phrase);
      std::map<std::string, std::string> here = formulas;
      if (std::ranges::count(grid->columns, wordedPlainly("column.right"_phrase), headingOf) == 0) {
        here.insert(byCustom.begin(), byCustom.end());
      }
      here[wordedPlainly("column.next_guess"_phrase)] =
          headingOf(grid->columns.front()) + " − f/f′";
      for (std::size_t index = 0; index + (isSummed ? 1 : 0) < grid->rows.size(); ++index) {
        Values row;
        Values others = known;
        for (std::size_t column = 0; column < grid->columns.size(); ++column) {
          others.erase(headingOf(grid->columns[column]));
          if (const auto number = numberIn(grid->rows[index][column])) {
            row[headingOf(grid->columns[column])] = *number;
          }
        }
        readRow(row, others, here, breaches);
      }
      if (isSummed) {
        readSums(*grid, breaches);
      }
    }
  }
}

} // namespace intrados::test
