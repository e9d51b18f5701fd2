#include "lang/homework/sheets/sheet_frame.hpp"

#include "lang/homework/key.hpp"
#include "lang/homework/marking/rounding.hpp"
#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/report/report.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/wording/wording.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::homework {
namespace {

using report::worded;

std::vector<report::Text> rowFor(const lower::Result& result, const lower::SolvedProblem& solved,
                                 bool isJoined) {
  report::Text question{fmt::format("{} ", solved.number)};
  const report::ResultName name = report::nameOf(result, solved);
  const std::optional<Phrase> way = positiveWay(result);
  if (isJoined) {
    report::append(question, worded("sheet.jump"_phrase,
                                    {{withoutSide(report::columnNameOf(result, solved))}}));
  } else {
    // What has no direction is seldom known by its letter.
    report::append(question, way || name.noun.empty()
                                 ? name.symbol
                                 : worded("sheet.named"_phrase, {name.symbol, name.noun}));
  }
  return {std::move(question),
          result.number.isNumeric() ? report::Text{replaceAll(result.unit.name, "*", "·")}
                                    : worded("sheet.formula"_phrase),
          way ? worded(*way) : report::Text(), worded("sheet.blank"_phrase)};
}

} // namespace

std::optional<Phrase> positiveWay(const lower::Result& result) {
  switch (result.sense) {
  case Sense::Upward:
    return "sense.upward"_phrase;
  case Sense::Downward:
    return "sense.downward"_phrase;
  case Sense::Inward:
    return "sense.inward"_phrase;
  case Sense::Rightward:
    return "sense.rightward"_phrase;
  case Sense::Sagging:
    return "sense.sagging"_phrase;
  case Sense::Compression:
    return "sense.compression"_phrase;
  case Sense::Tension:
    return "sense.tension"_phrase;
  case Sense::Clockwise:
    return "sense.clockwise"_phrase;
  case Sense::Counterclockwise:
    return "sense.counterclockwise"_phrase;
  case Sense::None:
    break;
  }
  const std::optional<Query>& query = result.solverQuery;
  if (!query || query->kind == Query::Kind::ArgMax || query->kind == Query::Kind::ArgMin) {
    return std::nullopt;
  }
  switch (query->effect.scalar) {
  case Scalar::Slope:
    return "sheet.slope"_phrase;
  case Scalar::Shear:
  case Scalar::BeamShear:
    return "sheet.shear"_phrase;
  case Scalar::Tension:
    return "sense.tension"_phrase;
  case Scalar::Height:
  case Scalar::ThrustLine:
    return "sense.upward"_phrase;
  default:
    return std::nullopt;
  }
}

report::Article sheetHead(const Assignment& assignment, const Student& student,
                          const std::string& title, double tolerance) {
  report::Article head{.heading = headingFor(student), .headline = title};
  const auto say = [&](report::Text text) {
    head.introduction.emplace_back(report::Paragraph{std::move(text)});
  };
  for (const std::string& paragraph : assignment.file.head.instructions) {
    say({paragraph});
  }
  report::Text rules = worded("sheet.identity"_phrase, {{student.id}, {assignment.label.code}});
  report::addSentence(rules, worded("sheet.hand_in"_phrase));
  report::addSentence(rules,
                      worded("sheet.accuracy"_phrase,
                             {{report::withDecimalMark(fmt::format("{:.6g}", 100 * tolerance))},
                              {std::to_string(figuresFor(tolerance))}}));
  say(std::move(rules));
  return head;
}

report::Article solutionHead(const Assignment& assignment, const Student& student,
                             const std::string& title) {
  return {.heading = report::wordedPlainly("sheet.heading"_phrase,
                                           {title, assignment.label.code, headingFor(student)})};
}

report::Article answerTable(std::span<const lower::SolvedProblem> solved,
                            std::span<const Asked> joined) {
  report::Grid grid;
  for (const Phrase heading : {"feedback.asked"_phrase, "sheet.unit"_phrase,
                               "sheet.positive"_phrase, "sheet.answer"_phrase}) {
    grid.columns.push_back({worded(heading), false});
  }
  for (const lower::SolvedProblem& problem : solved) {
    for (const lower::Result* result : askedResults(problem)) {
      const bool isJoined = std::ranges::any_of(joined, [&](const Asked& side) {
        return side.problem + 1 == problem.number && side.query == result->query;
      });
      if (!isJoined || result->solverQuery.value().effect.side == Side::Left) {
        grid.rows.push_back(rowFor(*result, problem, isJoined));
      }
    }
  }
  report::Article table{.headline = report::wordedPlainly("sheet.answers"_phrase)};
  const bool hasNone = grid.rows.empty();
  table.introduction.emplace_back(
      report::Paragraph{worded(hasNone ? "sheet.no_answers"_phrase : "sheet.answers_how"_phrase)});
  if (!hasNone) {
    table.introduction.emplace_back(std::move(grid));
  }
  return table;
}

} // namespace intrados::homework
