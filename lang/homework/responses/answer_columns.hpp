#pragma once

#include "lang/homework/asked.hpp"
#include "lang/homework/spreadsheets/spreadsheet.hpp"

namespace intrados::homework {

struct AnswerColumn {
  std::size_t index = 0;
  const Asked* asked = nullptr;
  /// As the heading gives it; empty if it gives none.
  std::string unit;
};

struct AnswerColumns {
  std::vector<AnswerColumn> found;
  /// Those that are headed as answers, to nothing that was asked.
  std::vector<std::size_t> strays;
};

AnswerColumns answerColumnsOf(const Spreadsheet& sheet, std::span<const Asked> asked);

} // namespace intrados::homework
