#include "lang/homework/tutor/exercise.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/homework/key.hpp"
#include "lang/report/document/report_context.hpp"
#include "lang/report/failures.hpp"
#include "solver/derivation/needed_lines.hpp"
#include "solver/math/order.hpp"

#include <algorithm>
#include <set>

namespace intrados::homework::tutor {
namespace {

lower::SolvedProblem solvedWith(const check::CheckedProblem& problem,
                                const check::Choices& choices) {
  lower::Outcome outcome =
      lower::solve(problem, {.choices = choices, .evaluateExpectations = false});
  if (!outcome.solved) {
    throw BadInput(report::diagnosticsOf(outcome), outcome.internalError);
  }
  return std::move(*outcome.solved);
}

const DiagramFigure* diagramIn(const Entry& entry) {
  const auto* figure = std::get_if<DiagramFigure>(std::get_if<Figure>(&entry));
  return figure != nullptr && figure->terms.empty() ? figure : nullptr;
}

bool isSameDiagram(const DiagramFigure& first, const DiagramFigure& second) {
  return first.kind == second.kind && first.name == second.name &&
         first.section == second.section &&
         std::ranges::equal(first.pieces, second.pieces, {}, &Piece::value, &Piece::value);
}

bool quotesAnswer(const Remark& remark, const Exercise& exercise) {
  return std::ranges::any_of(remark.details, [&](const Detail& detail) {
    const auto* quantity = std::get_if<Quantity>(&detail);
    return quantity != nullptr && exercise.isAnswer(*quantity);
  });
}

} // namespace

Exercise::Exercise(const check::CheckedProblem& problem, check::Choices choices, double tolerance)
    : problem_(&problem), choices_(std::move(choices)), solved_(solvedWith(problem, choices_)) {
  const Assumptions facts(solved_.positives);
  // A result that is only quoted, as a bar's force is from its table, has no formula to work from.
  for (lower::Result& result : solved_.results) {
    if (result.incidental && std::ranges::count(leavesIn(*result.incidental), Formula::Kind::Named,
                                                &Formula::kind) == 0) {
      result.incidental.reset();
    }
  }
  comparison_.emplace(solved_, tolerance);
  working_.emplace(solved_);
  frame_.emplace(solved_.derivation,
                 report::ReportContext(solved_.units, solved_.digits, solved_.symbols).notation);
  targetOfLine_.resize(working_->lines().size());
  askValues();
  askDiagrams();
  noteUnchecked();
  addMeans();
  // Until now the needs have been lines.
  for (std::size_t index = 0; index < targets_.size(); ++index) {
    targets_[index].needs = targetsFor(targets_[index].needs);
    std::erase(targets_[index].needs, index);
  }
}

const lower::Result* Exercise::resultFor(const Quantity& quantity, Sense sense) {
  const bool isAngleInSymbols = quantity.dimension == dim::angle && !quantity.value.isNumeric();
  const check::Unit unit =
      solved_.units.unitOf(isAngleInSymbols ? dim::radians : quantity.dimension);
  return &ownResults_.emplace_back(
      lower::Result{"", quantity, unit, solved_.units.inUnit(quantity.value, unit), sense});
}

void Exercise::askValues() {
  const std::vector<WorkedLine>& lines = working_->lines();
  for (const lower::Result* result : askedResults(solved_)) {
    const Quantity& quantity = result->quantity;
    Target target{.result = result, .question = questions_.size()};
    target.line = result->incidental ? std::nullopt : working_->lineOf(quantity);
    if (target.line) {
      target.needs = lines[*target.line].needs;
      targetOfLine_[*target.line] = targetOfLine_[*target.line].value_or(targets_.size());
    } else if (result->incidental) {
      target.needs = working_->needsOf(*result->incidental);
    } else if (!quantity.value.isZero() &&
               (!working_->isStated(quantity) || "x"_role.isOf(quantity.name))) {
      target.needs = working_->likelySources(lines.size());
    }
    questions_.push_back({{targets_.size()}});
    targets_.push_back(std::move(target));
  }
}

void Exercise::askDiagram(const Step& step, const DiagramFigure& figure) {
  const AskedDiagram& diagram = diagrams_.emplace_back(*frame_, figure, *working_);
  if (diagram.ordinates().empty()) {
    unchecked_.steps.push_back(&step);
    return;
  }
  const std::vector<WorkedLine>& lines = working_->lines();
  const auto linesSoFar = static_cast<std::size_t>(
      std::ranges::count_if(lines, [&](const WorkedLine& line) { return line.step <= &step; }));
  const bool isMoment = figure.dimension == dim::moment;
  Question question{.diagram = &diagram};
  for (const AskedOrdinate& ordinate : diagram.ordinates()) {
    const Quantity quantity{figure.name, ordinate.value, figure.dimension};
    Target target{.result = resultFor(quantity, isMoment ? Sense::Sagging : Sense::None),
                  .question = questions_.size(),
                  .ordinate = &ordinate};
    const auto own = std::ranges::find_if(lines, [&](const WorkedLine& line) {
      return diagram.isOrdinate(*line.result) && working_->areSameSize(*line.result, quantity) &&
             frame_->number(line.result->value) * ordinate.onPaper.value > 0;
    });
    const auto function = working_->lineOf({figure.name, ordinate.piece->value, figure.dimension});
    if (own != lines.end()) {
      target.line = static_cast<std::size_t>(own - lines.begin());
      target.needs = own->needs;
    } else if (!function) {
      target.needs = working_->likelySources(linesSoFar);
    }
    if (function && function != target.line) {
      target.needs.push_back(*function);
    }
    question.targets.push_back(targets_.size());
    targets_.push_back(std::move(target));
  }
  questions_.push_back(std::move(question));
}

void Exercise::askDiagrams() {
  for (const Step& step : solved_.derivation.steps) {
    if (step.role == Step::Role::Working) {
      continue;
    }
    if (std::ranges::none_of(step.entries, diagramIn)) {
      unchecked_.steps.push_back(&step);
    }
    for (const Entry& entry : step.entries) {
      const DiagramFigure* figure = diagramIn(entry);
      if (figure != nullptr && std::ranges::none_of(diagrams_, [&](const AskedDiagram& asked) {
            return isSameDiagram(asked.figure(), *figure);
          })) {
        askDiagram(step, *figure);
      }
    }
  }
}

void Exercise::noteUnchecked() {
  for (const PiecewiseAnswer& function : solved_.functions) {
    // The equations of an influence line come with it, and were not asked for by themselves.
    const auto drawsIt = [&](const AskedDiagram& diagram) {
      const DiagramFigure& figure = diagram.figure();
      return figure.kind == DiagramFigure::Kind::Influence && !function.parts.empty() &&
             std::ranges::count(figure.pieces, function.parts.front().value, &Piece::value) > 0;
    };
    if (std::ranges::none_of(diagrams_, drawsIt)) {
      unchecked_.functions.push_back(function.name);
    }
  }
  unchecked_.hasWords = std::ranges::any_of(solved_.remarks, [&](const Remark& remark) {
    return diagrams_.empty() || !quotesAnswer(remark, *this);
  });
}

void Exercise::addMeans() {
  const auto givesAway = [this](const Quantity& quantity) { return isAnswer(quantity); };
  for (std::size_t index = 0; index < working_->lines().size(); ++index) {
    const WorkedLine& worked = working_->lines()[index];
    if (targetOfLine_[index] || worked.result->name.empty()) {
      continue;
    }
    const auto spot = spotValueOf(*working_, index, solved_, givesAway);
    const Quantity& quantity = spot ? spot->result : *worked.result;
    if (!isTypable(quantity.value) || !unknownsIn(quantity.value, *working_).empty()) {
      continue;
    }
    const auto* line = std::get_if<Line>(&worked.entry());
    targetOfLine_[index] = targets_.size();
    targets_.push_back(
        {resultFor(quantity, line != nullptr ? line->sense : Sense::None), index, worked.needs});
    if (spot) {
      targets_.back().at = spot->at;
      ownResults_.back().incidental = spot->formula;
    }
  }
}

/// A line that cannot be asked for gives way to those that it needs.
std::vector<std::size_t> Exercise::targetsFor(std::span<const std::size_t> lines) const {
  std::set<std::size_t> waiting(lines.begin(), lines.end());
  std::vector<std::size_t> targets;
  while (!waiting.empty()) {
    const std::size_t last = waiting.extract(std::prev(waiting.end())).value();
    if (const std::optional<std::size_t>& target = targetOfLine_[last]) {
      targets.push_back(*target);
    } else {
      const std::vector<std::size_t>& needs = working_->lines()[last].needs;
      waiting.insert(needs.begin(), needs.end());
    }
  }
  std::ranges::reverse(targets);
  return targets;
}

bool Exercise::isAnswer(const Quantity& quantity) const {
  return std::ranges::any_of(targets_, [&](const Target& target) {
    return target.question && working_->areSameSize(target.result->quantity, quantity);
  });
}

const AskedDiagram* Exercise::diagramOf(const Target& target) const {
  return target.question ? questions_[*target.question].diagram : nullptr;
}

} // namespace intrados::homework::tutor
