#include "solver/methods/checks/printed_check.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/needed_lines.hpp"
#include "solver/derivation/roles.hpp"

#include <algorithm>

namespace intrados {
namespace {

using Passage = std::span<const Entry>;

/// How near a check comes to what was asked.
enum class CheckReach : std::uint8_t { Unfit, Indirect, Thrust, Answer, Given };

void gatherNamed(const Formula& formula, std::vector<Quantity>& named) {
  if (formula.kind() == Formula::Kind::Named) {
    named.push_back(formula.quantity());
  }
  for (const Formula& operand : formula.operands()) {
    gatherNamed(operand, named);
  }
}

bool isSame(const Quantity& one, const Quantity& other) {
  return one.name.role() == other.name.role() && one.value == other.value;
}

bool works(Passage passage, const Quantity& quantity) {
  return std::ranges::any_of(passage, [&](const Entry& entry) {
    const Quantity* result = resultOf(entry);
    return result != nullptr && result->name == quantity.name && result->value == quantity.value;
  });
}

/// A check leans on none `before` it, since those are not printed.
CheckReach reachOf(Passage passage, Passage before, std::span<const Quantity> answers,
                   std::span<const Quantity> givens) {
  constexpr std::size_t mostLines = 3;
  constexpr std::size_t mostLeaves = 40;
  std::vector<Quantity> named;
  std::size_t lines = 0;
  std::size_t leaves = 0;
  for (const Entry& entry : passage) {
    const auto* line = std::get_if<Line>(&entry);
    const auto* check = std::get_if<Check>(&entry);
    if (line != nullptr || check != nullptr) {
      const Formula& formula = line != nullptr ? line->formula : check->formula;
      gatherNamed(formula, named);
      leaves += leavesOf(formula);
      // A bare difference only puts the tick on the line before it.
      lines += line != nullptr || leavesOf(formula) > 2 ? 1 : 0;
    } else if (const auto* integral = std::get_if<Integral>(&entry)) {
      // Of a load's two integrals, a sum of moments needs only one.
      lines += integral->result.dimension == dim::moment ? 1 : 0;
    } else if (!std::holds_alternative<Remark>(entry)) {
      return CheckReach::Unfit;
    }
  }
  const auto names = [&](const auto& holds) { return std::ranges::any_of(named, holds); };
  if (lines == 0 || lines > mostLines || leaves > mostLeaves ||
      names([&](const Quantity& each) { return works(before, each) && !works(passage, each); })) {
    return CheckReach::Unfit;
  }
  const auto isAmong = [](std::span<const Quantity> all) {
    return [all](const Quantity& each) {
      return std::ranges::any_of(all, [&](const Quantity& it) { return isSame(it, each); });
    };
  };
  // A result that is zero is named only by the sentence.
  const std::vector<Detail>& subjects = std::get<Remark>(passage.front()).details;
  const auto* subject = subjects.empty() ? nullptr : std::get_if<Quantity>(subjects.data());
  if (names(isAmong(givens)) || (subject != nullptr && isAmong(givens)(*subject))) {
    return CheckReach::Given;
  }
  if (std::get<Check>(passage.back()).isWeak) {
    return CheckReach::Indirect;
  }
  // The areas of an influence line hold all its ordinates, though by no name.
  if (std::get<Remark>(passage.front()).phrase == "check.areas"_phrase) {
    return answers.empty() ? CheckReach::Answer : CheckReach::Thrust;
  }
  const auto isAnswer = isAmong(answers);
  // The vertical reactions come first in any solution, so they vouch for little else.
  if (names([&](const Quantity& each) {
        return isAnswer(each) && !"vertical"_role.isOf(each.name);
      })) {
    return CheckReach::Answer;
  }
  if (names([](const Quantity& each) {
        return "thrust"_role.isOf(each.name) || "tie_force"_role.isOf(each.name);
      })) {
    return CheckReach::Thrust;
  }
  const bool namesReaction = names([](const Quantity& each) { return isReaction(each.name); });
  return namesReaction && !names(isAnswer) ? CheckReach::Unfit : CheckReach::Indirect;
}

} // namespace

std::vector<Entry> printedCheck(std::span<const Entry> offered, std::span<const Quantity> answers,
                                std::span<const Quantity> givens) {
  Passage best;
  CheckReach bestReach = CheckReach::Unfit;
  std::size_t start = 0;
  for (std::size_t index = 0; index < offered.size(); ++index) {
    if (std::holds_alternative<Check>(offered[index])) {
      const Passage passage = offered.subspan(start, index + 1 - start);
      const CheckReach reach = std::holds_alternative<Remark>(passage.front())
                                   ? reachOf(passage, offered.first(start), answers, givens)
                                   : CheckReach::Unfit;
      if (reach > bestReach) {
        best = passage;
        bestReach = reach;
      }
      start = index + 1;
    }
  }
  return {best.begin(), best.end()};
}

} // namespace intrados
