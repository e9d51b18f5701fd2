#include "lang/homework/tutor/working_graph.hpp"

#include "lang/report/document/sentences.hpp"
#include "lang/report/figures/scene/sampling.hpp"
#include "solver/derivation/needed_lines.hpp"
#include "solver/math/calculus.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>
#include <cmath>

namespace intrados::homework::tutor {
namespace {

using report::drawing::numberOf;

bool agree(double first, double second) {
  return std::abs(first - second) <= 1e-9 * std::abs(first);
}

template <typename Matches>
std::optional<std::size_t> lastLine(const std::vector<WorkedLine>& lines, Matches matches) {
  for (std::size_t index = lines.size(); index-- > 0;) {
    if (matches(*lines[index].result)) {
      return index;
    }
  }
  return std::nullopt;
}

bool hasUnknown(const Equation& equation, const Name& name) {
  return std::ranges::any_of(leavesIn(equation.left - equation.right), [&](const Formula& leaf) {
    return leaf.kind() == Formula::Kind::Symbol && leaf.quantity().name == name;
  });
}

bool namesValues(const Formula& formula) {
  return std::ranges::count(leavesIn(formula), Formula::Kind::Named, &Formula::kind) > 0;
}

/// A coefficient of a book's formula, or a distance that can be read off the figure.
bool isPlainConstant(const Quantity& constant) {
  // The denominators of such fractions, and of lengths with three decimals, all divide this.
  constexpr int usualDenominators = 9 * 7 * 128'000;
  const Value& value = constant.value;
  const auto isSimple = [](const Value& number) {
    return (number * usualDenominators).toInteger();
  };
  return constant.dimension.force == 0 && !value.hasVariables() &&
         (value.isNumeric()
              ? isSimple(value) || isSimple(value / Value::pi()) || isSimple(value * value)
              : isShort(value));
}

std::vector<std::size_t> inOrder(std::vector<std::size_t> lines) {
  std::ranges::sort(lines);
  lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
  return lines;
}

} // namespace

std::vector<const Entry*> WorkedLine::equations() const {
  std::vector<const Entry*> found;
  bool isNextToIt = true;
  for (std::size_t index = place; index-- > 0;) {
    const Entry& earlier = step->entries[index];
    const auto* equation = std::get_if<Equation>(&earlier);
    const auto* remark = std::get_if<Remark>(&earlier);
    const bool isDisplayed = equation != nullptr || std::holds_alternative<Derivative>(earlier) ||
                             (remark != nullptr && report::isDisplayed(*remark));
    if ((isNextToIt && isDisplayed) ||
        (equation != nullptr && hasUnknown(*equation, result->name))) {
      found.insert(found.begin(), &earlier);
    }
    isNextToIt = isNextToIt && resultOf(earlier) == nullptr;
  }
  return found;
}

const Remark* WorkedLine::heading() const {
  for (std::size_t index = place; index-- > 0;) {
    const auto* remark = std::get_if<Remark>(&step->entries[index]);
    if (remark != nullptr && report::opensParagraph(*remark)) {
      return remark;
    }
  }
  return nullptr;
}

WorkingGraph::WorkingGraph(const lower::SolvedProblem& solved)
    : sample_(&solved.derivation.sample), answers_(solved.results) {
  noteStated(solved.question.statement);
  for (const Landmark& section : solved.question.problemFigure.sections) {
    stated_.push_back({{}, section.at.x, dim::length});
  }
  for (const Step& step : solved.derivation.steps) {
    for (std::size_t place = 0; place < step.entries.size() && !step.isCheck(); ++place) {
      if (const Quantity* result = resultOf(step.entries[place])) {
        WorkedLine line{&step, place, result};
        Needs needs = needsOf(line);
        // A function that has given one value may well give another, such as its slope there.
        const bool isValue =
            std::holds_alternative<Line>(line.entry()) && !result->value.hasVariables();
        for (const std::size_t need : needs.lines) {
          isNamed_[need] = isNamed_[need] || !isValue || !lines_[need].result->value.hasVariables();
        }
        if (needs.hasUnexplained) {
          std::ranges::copy(likelySources(lines_.size()), std::back_inserter(needs.lines));
        }
        line.needs = inOrder(std::move(needs.lines));
        isNamed_.push_back(false);
        lines_.push_back(std::move(line));
      }
    }
  }
}

void WorkingGraph::noteStated(const std::vector<Remark>& remarks) {
  for (const Remark& remark : remarks) {
    for (const Detail& detail : remark.details) {
      if (const auto* quantity = std::get_if<Quantity>(&detail)) {
        stated_.push_back(*quantity);
      } else if (const auto* inner = std::get_if<std::vector<Remark>>(&detail)) {
        noteStated(*inner);
      }
    }
  }
}

bool WorkingGraph::areSameSize(const Quantity& first, const Quantity& second) const {
  if (!first.dimension.matches(second.dimension) || first.value.isZero()) {
    return false;
  }
  if (first.value.hasVariables() || second.value.hasVariables()) {
    return first.value == second.value || first.value == -second.value;
  }
  const double size = std::abs(numberOf(first.value, *sample_));
  return size > 0 && first.value.hasSymbols() == second.value.hasSymbols() &&
         agree(size, std::abs(numberOf(second.value, *sample_)));
}

bool WorkingGraph::isStated(const Quantity& quantity) const {
  return std::ranges::any_of(stated_, [&](const Quantity& datum) {
    return (quantity.name.empty() || datum.name.empty() || quantity.name == datum.name) &&
           areSameSize(quantity, datum);
  });
}

std::optional<std::size_t> WorkingGraph::lineOf(const Quantity& quantity) const {
  const auto isIt = [&](const Quantity& result) {
    return result.name == quantity.name && result.value == quantity.value;
  };
  const auto isRenamed = [&](const Quantity& result) {
    return result.value == quantity.value && areSameSize(result, quantity);
  };
  const std::optional<std::size_t> named = lastLine(lines_, isIt);
  return named || isStated(quantity) ? named : lastLine(lines_, isRenamed);
}

std::optional<std::size_t> WorkingGraph::sourceOf(const Quantity& leaf) const {
  const Name& name = leaf.name;
  const auto isIt = [&](const Quantity& result) {
    return !name.empty() && result.name == name && result.value == leaf.value;
  };
  // A sine comes from the line that found the angle, or its tangent.
  const auto isSameAngle = [&](const Quantity& result) {
    return name.role() != nullptr && result.name.meansSameAs(name) &&
           result.name.ratio() != name.ratio() &&
           result.value.hasVariables() == leaf.value.hasVariables();
  };
  std::optional<std::size_t> source = lastLine(lines_, isIt);
  source = source ? source : lastLine(lines_, isSameAngle);
  if (source || isStated(leaf) || (leaf.dimension == dim::number && leaf.value.toInteger())) {
    return source;
  }
  return lastLine(lines_, [&](const Quantity& result) { return areSameSize(result, leaf); });
}

/// A name that no line gives at this value may be that of a function, at some place.
bool WorkingGraph::followFunctionsNamed(const Quantity& leaf, Needs& needs) const {
  const std::size_t before = needs.lines.size();
  for (std::size_t index = 0; index < lines_.size() && !leaf.name.empty() && !isStated(leaf);
       ++index) {
    if (lines_[index].result->name == leaf.name && lines_[index].result->value.hasVariables()) {
      needs.lines.push_back(index);
    }
  }
  return needs.lines.size() > before;
}

void WorkingGraph::follow(const Formula& formula, Needs& needs) const {
  for (const Formula& leaf : leavesIn(formula)) {
    const Quantity& quantity = leaf.quantity();
    if (leaf.kind() == Formula::Kind::Symbol) {
      continue;
    }
    if (const std::optional<std::size_t> source = sourceOf(quantity)) {
      needs.lines.push_back(*source);
    } else if (!followFunctionsNamed(quantity, needs) && !quantity.value.isZero() &&
               !quantity.value.symbolName() && !isStated(quantity)) {
      needs.hasUnexplained = needs.hasUnexplained || !isPlainConstant(quantity);
    }
  }
}

void WorkingGraph::follow(const Equation& equation, Needs& needs) const {
  const Value left = equation.left.evaluate();
  // A condition on an unknown sets the result of a line, written out, equal to what is given.
  const auto written = lastLine(lines_, [&](const Quantity& result) {
    return left.hasSymbols() && !left.symbolName() && result.value == left;
  });
  if (written) {
    needs.lines.push_back(*written);
    needs.hasFunction = true;
  }
  follow(equation.left, needs);
  follow(equation.right, needs);
  needs.hasUnexplained = needs.hasUnexplained || !namesValues(equation.left - equation.right);
}

void WorkingGraph::follow(const Derivative& slope, Needs& needs) const {
  const auto function = lastLine(lines_, [&](const Quantity& result) {
    return result.name == slope.of && result.value.hasVariables() &&
           derivative(result.value, slope.variable.value) == slope.value;
  });
  if (function) {
    needs.lines.push_back(*function);
  }
  needs.hasFunction = needs.hasFunction || function;
  needs.hasUnexplained = needs.hasUnexplained || !function;
}

/// The function that a line writes out with one of its own numbers in place of the variable.
std::optional<std::size_t> WorkingGraph::functionBehind(const Line& line) const {
  if (line.result.value.hasVariables() || line.result.value.isZero() || line.balance) {
    return std::nullopt;
  }
  const double wanted = std::abs(numberOf(line.result.value, *sample_));
  const std::vector<Formula> leaves = leavesIn(line.formula);
  const auto found = lastLine(lines_, [&](const Quantity& function) {
    const std::vector<Role> roles = function.dimension.matches(line.result.dimension)
                                        ? variablesOf(function.value)
                                        : std::vector<Role>();
    return roles.size() == 1 && std::ranges::any_of(leaves, [&](const Formula& leaf) {
             const Value& at = leaf.quantity().value;
             const Curve from{roles.front().variable().value, at, at + 1};
             return leaf.quantity().dimension.force == 0 && !at.hasVariables() &&
                    agree(wanted,
                          std::abs(report::drawing::AlongCurve(function.value, from, *sample_)(0)));
           });
  });
  // A line that has the function's own formula is worked from the data, as the function was.
  const auto* function = found ? std::get_if<Line>(&lines_[*found].entry()) : nullptr;
  const auto nameOf = [](const Formula& leaf) { return leaf.quantity().name.identifier; };
  const bool isRepeated =
      function != nullptr && lines_[*found].needs.empty() &&
      std::ranges::equal(leaves, leavesIn(function->formula), {}, nameOf, nameOf);
  return isRepeated ? std::nullopt : found;
}

WorkingGraph::Needs WorkingGraph::needsOf(const WorkedLine& line) const {
  Needs needs;
  try {
    const auto* own = std::get_if<Line>(&line.entry());
    if (own != nullptr) {
      follow(own->formula, needs);
    } else {
      const auto& integral = std::get<Integral>(line.entry());
      follow(integral.factor * integral.standard.value_or(integral.integrand), needs);
    }
    const bool namesForces = std::ranges::any_of(
        needs.lines, [&](std::size_t need) { return lines_[need].result->dimension.force != 0; });
    if (const auto function = own == nullptr || namesForces ? std::nullopt : functionBehind(*own)) {
      needs.lines.push_back(*function);
      needs.hasFunction = true;
    }
    for (const Entry* entry : line.equations()) {
      if (const auto* equation = std::get_if<Equation>(entry)) {
        follow(*equation, needs);
      } else if (const auto* slope = std::get_if<Derivative>(entry)) {
        follow(*slope, needs);
      }
    }
    needs.hasUnexplained =
        needs.hasUnexplained ||
        (own != nullptr && needs.lines.empty() && own->formula.kind() == Formula::Kind::Constant &&
         !own->result.value.isZero() && !isStated(own->result));
  } catch (const MathError&) {
    needs.hasUnexplained = true;
  }
  // A zero in the middle of a step has its reason in the line above.
  if (needs.lines.empty() && line.result->value.isZero() && !lines_.empty() &&
      lines_.back().step == line.step) {
    needs.lines.push_back(lines_.size() - 1);
  }
  const bool followsTable =
      line.place > 0 && std::holds_alternative<Table>(line.step->entries[line.place - 1]);
  needs.hasUnexplained = (needs.hasUnexplained && !needs.hasFunction) || followsTable;
  // Where V_B = V_A, a student may have taken either for the greater.
  for (std::size_t twin = 0; twin < lines_.size() && line.result->name.isIn(Case::Greatest);
       ++twin) {
    const auto* copy = std::get_if<Line>(&lines_[twin].entry());
    const std::vector<std::size_t>& copied = lines_[twin].needs;
    if (copy != nullptr && copy->formula.kind() == Formula::Kind::Named && copied.size() == 1 &&
        std::ranges::count(needs.lines, copied.front()) > 0) {
      needs.lines.push_back(twin);
    }
  }
  return needs;
}

std::vector<std::size_t> WorkingGraph::needsOf(const Formula& formula) const {
  Needs needs;
  follow(formula, needs);
  return inOrder(std::move(needs.lines));
}

std::vector<std::size_t> WorkingGraph::likelySources(std::size_t end) const {
  std::vector<std::size_t> ends;
  for (std::size_t index = 0; index < end; ++index) {
    const Quantity& result = *lines_[index].result;
    const auto isIt = [&](const lower::Result& answer) {
      return answer.quantity.name == result.name && answer.quantity.value == result.value;
    };
    const bool isForceOfSupport = isReaction(result.name) || result.name == "tie_force"_role;
    if (isForceOfSupport || (!isNamed_[index] && std::ranges::none_of(answers_, isIt))) {
      ends.push_back(index);
    }
  }
  return ends;
}

} // namespace intrados::homework::tutor
