#include "lang/homework/key.hpp"

#include "lang/homework/spreadsheets/csv.hpp"
#include "lang/report/typeset/notation.hpp"
#include "lang/report/typeset/output/code.hpp"
#include "solver/math/proof/assumptions.hpp"

#include <fmt/format.h>
#include <unordered_set>

namespace intrados::homework {

std::vector<const lower::Result*> askedResults(const lower::SolvedProblem& solved) {
  std::vector<const lower::Result*> asked;
  std::unordered_set<std::string_view> queries;
  for (const lower::Result& result : solved.results) {
    if (queries.insert(result.query).second) {
      asked.push_back(&result);
    }
  }
  return asked;
}

std::string spellValue(const Value& value, int digits) {
  if (value.isNumeric()) {
    return fmt::format("{:.{}g}", value.toDouble() + 0.0, digits); // Adding 0 turns −0 into 0.
  }
  return report::toCode(report::valueLabel(value, dim::number, {.digits = digits}));
}

std::string keyLines(std::string_view student, const lower::SolvedProblem& solved) {
  constexpr int keyDigits = 10;
  const Assumptions facts(solved.positives);
  std::string lines;
  for (const lower::Result* result : askedResults(solved)) {
    const bool numeric = result->number.isNumeric();
    std::string value = numeric ? spellValue(result->number, keyDigits)
                                : report::toCode(report::codeForm(result->quantity.value).value());
    if (!numeric && value.starts_with('-')) {
      value = fmt::format("({})", value); // A spreadsheet would take -w*l for a formula.
    }
    lines += csvLine({student, std::to_string(solved.number), result->query, value,
                      numeric ? result->unit.name : ""});
  }
  return lines;
}

} // namespace intrados::homework
