#include "lang/homework/responses/answer_columns.hpp"

#include "lang/homework/spreadsheets/cell_text.hpp"

namespace intrados::homework {
namespace {

/// Without the word before it in `(in kN)`.
std::string unitIn(std::string_view brackets) {
  static const Headings prepositions = "in|en|em|unit|units";
  const std::string text = tidied(brackets);
  const std::size_t space = text.find(' ');
  return space != std::string::npos && prepositions.has(text.substr(0, space))
             ? text.substr(space + 1)
             : text;
}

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
          return AnswerColumn{.asked = found, .unit = unitIn(unit.substr(0, end))};
        }
      }
    }
  }
  return std::nullopt;
}

} // namespace

AnswerColumns answerColumnsOf(const Spreadsheet& sheet, std::span<const Asked> asked) {
  const bool oneProblem = !asked.empty() && asked.front().problem == asked.back().problem;
  AnswerColumns columns;
  for (std::size_t index = 0; index < sheet.readAs.size(); ++index) {
    const std::string& text = sheet.readAs[index];
    // A Google quiz adds the first two to each question, and a Canvas quiz its points.
    if (text.ends_with("[Score]") || text.ends_with("[Feedback]") || isPlainNumber(text)) {
      continue;
    }
    const AnswerHeading heading(text);
    std::optional<AnswerColumn> column =
        heading.problem ? answerColumn(asked, *heading.problem, heading.rest) : std::nullopt;
    if (!column && oneProblem) {
      column = answerColumn(asked, asked.front().problem, heading.problem ? text : heading.rest);
    }
    if (column) {
      columns.found.emplace_back(std::move(*column)).index = index;
    } else if (heading.problem) {
      columns.strays.push_back(index);
    }
  }
  return columns;
}

} // namespace intrados::homework
